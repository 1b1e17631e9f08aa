"""The test's hold on the program's side of the pty."""
import fcntl
import os
import re
import select
import socket
import struct
import termios
import tty
from typing import Union

from .processes import PATIENCE

Data = Union[str, bytes]

# DECRQM of a mode that no terminal has. The answer follows all earlier ones, and resembles none.
SYNC_REQUEST = b"\033[?31999$p"
SYNC_REPORT = b"\033[?31999;0$y"
STATUS_REQUEST = b"\033[5n"
STATUS_REPORT = b"\033[0n"


def as_bytes(data: Data) -> bytes:
    return data.encode() if isinstance(data, str) else data


class Puppet:
    """Stands in for the program in the terminal. The line is raw, so a new line is "\\r\\n"."""

    def __init__(self, link: socket.socket) -> None:
        self._link = link
        self.descriptor = socket.recv_fds(link, 1, 1)[1][0]
        os.set_blocking(self.descriptor, False)
        tty.setraw(self.descriptor, termios.TCSANOW)
        self._received = bytearray()

    def exit(self) -> None:
        """Ends the terminal's child."""
        if self._link.fileno() >= 0:
            os.close(self.descriptor)
            self._link.close()

    def size(self) -> tuple[int, int, int, int]:
        """Rows, columns, width and height, as the pty has them."""
        packed = fcntl.ioctl(self.descriptor, termios.TIOCGWINSZ, bytes(8))
        rows, columns, width, height = struct.unpack("4H", packed)
        return rows, columns, width, height

    def _exchange(self, pending: memoryview = memoryview(b"")) -> int:
        __tracebackhide__ = True
        line = [self.descriptor]
        readable, writable, _ = select.select(line, line if pending else [], [], PATIENCE)
        assert readable or writable, f"the terminal fell silent after {self._received[-200:]!r}"
        if readable:
            data = os.read(self.descriptor, 65536)
            assert data, "the terminal hung up"
            self._received += data
        return os.write(self.descriptor, pending[:4096]) if writable else 0

    def write(self, data: Data) -> None:
        """Sends output to the terminal, without waiting for it to take effect."""
        pending = memoryview(as_bytes(data))
        while pending:
            pending = pending[self._exchange(pending):]

    def read(self, count: int) -> bytes:
        """Waits for exactly so many bytes from the terminal."""
        while len(self._received) < count:
            self._exchange()
        data = bytes(self._received[:count])
        del self._received[:count]
        return data

    def read_until(self, end: Data) -> bytes:
        """Waits for the ending, and returns all that came before it."""
        ending = as_bytes(end)
        return self.read(self._find(ending) + len(ending))[:-len(ending)]

    def _find(self, wanted: bytes) -> int:
        start = 0
        while (found := self._received.find(wanted, start)) < 0:
            start = max(len(self._received) - len(wanted), 0)
            self._exchange()
        return found

    def expect(self, data: Data) -> None:
        """Waits for as many bytes, which must be these."""
        __tracebackhide__ = True
        expected = as_bytes(data)
        received = self.read(len(expected))
        assert received == expected, f"expected {expected[:200]!r}, got {received[:200]!r}"

    def sync(self, data: Data = b"", *, vt100: bool = False) -> None:
        """Writes, and waits until all output has been parsed. Input stays there to be read.

        Needs 7-bit replies; `vt100` is for emulations below the VT320, which lack DECRQM."""
        request, report = (STATUS_REQUEST, STATUS_REPORT) if vt100 else (SYNC_REQUEST, SYNC_REPORT)
        self.write(as_bytes(data) + request)
        found = self._find(report)
        del self._received[found:found + len(report)]

    def ask(self, request: Data = b"", *, vt100: bool = False) -> bytes:
        """Writes, and returns all that the terminal has sent by then, which may be nothing."""
        self.sync(request, vt100=vt100)
        return self.read(len(self._received))

    def cursor(self) -> tuple[int, int]:
        """Row and column, from 0."""
        row, column = re.findall(rb"\033\[(\d+);(\d+)R", self.ask("\033[6n"))[-1]
        return int(row) - 1, int(column) - 1
