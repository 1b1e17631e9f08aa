"""Thousands of real key events at once. python-xlib packs them more slowly than they are served."""
import socket
import sys
from contextlib import contextmanager
from typing import Iterator

from Xlib import X

from .server import Server, connect


class Burst:
    """Key events for one server, by key code, which can be sent any number of times."""

    def __init__(self, server: Server) -> None:
        self._server = server
        opcode = server.connection.display.get_extension_major("XTEST")
        self._fake_input = bytes([opcode, 2]) + (9).to_bytes(2, sys.byteorder)
        self._requests = bytearray()

    def _add(self, kind: int, code: int) -> None:
        self._requests += self._fake_input + bytes([kind, code]) + bytes(30)

    def tap(self, *codes: int) -> None:
        for code in codes:
            self._add(X.KeyPress, code)
            self._add(X.KeyRelease, code)

    @contextmanager
    def holding(self, *codes: int) -> Iterator[None]:
        for code in codes:
            self._add(X.KeyPress, code)
        yield
        for code in reversed(codes):
            self._add(X.KeyRelease, code)

    def send(self) -> None:
        """Uses a connection of its own, as python-xlib counts the requests on the usual one."""
        connection = connect(self._server.name)
        with connection.display.socket as link:
            link.setblocking(True)
            get_input_focus = bytes([43, 0]) + (1).to_bytes(2, sys.byteorder)
            link.sendall(self._requests + get_input_focus)
            while link.recv(32, socket.MSG_WAITALL)[0] != 1:
                pass  # An event, and not yet the reply.
