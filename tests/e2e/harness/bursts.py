"""Thousands of real key events at once. python-xlib packs them more slowly than they are served."""
import socket
import sys
from contextlib import contextmanager
from typing import Iterator, Union

from Xlib import X

from .compositor import Compositor
from .server import Server, connect
from .wayland.keymap import keymap_from_text


class Burst:
    """Key events by key code, which can be sent any number of times."""

    def __init__(self) -> None:
        self._events: list[tuple[int, bool]] = []

    def tap(self, *codes: int) -> None:
        self._events += [(code, down) for code in codes for down in (True, False)]

    @contextmanager
    def holding(self, *codes: int) -> Iterator[None]:
        self._events += [(code, True) for code in codes]
        yield
        self._events += [(code, False) for code in reversed(codes)]

    def send(self, server: Union[Server, Compositor]) -> None:
        """Not to sway, which drops a client that falls so far behind."""
        if isinstance(server, Server):
            self._send_to_x(server)
            return
        with server.core.paused():
            for code, down in self._events:
                server.keyboard.queue(code, down)

    def _send_to_x(self, server: Server) -> None:
        """Uses a connection of its own, as python-xlib counts the requests on the usual one."""
        opcode = server.connection.display.get_extension_major("XTEST")
        fake_input = bytes([opcode, 2]) + (9).to_bytes(2, sys.byteorder)
        requests = b"".join(
            fake_input + bytes([X.KeyPress if down else X.KeyRelease, code]) + bytes(30)
            for code, down in self._events)
        connection = connect(server.name)
        with connection.display.socket as link:
            link.setblocking(True)
            get_input_focus = bytes([43, 0]) + (1).to_bytes(2, sys.byteorder)
            link.sendall(requests + get_input_focus)
            while link.recv(32, socket.MSG_WAITALL)[0] != 1:
                pass  # An event, and not yet the reply.


def copy_keymap(source: Server, target: Compositor) -> None:
    target.keyboard.set_keymap(keymap_from_text(source.run("xkbcomp", "-w", "0", source.name, "-")))
