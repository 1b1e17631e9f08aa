"""The least that the X protocol promises of a server: requests of 16 KB, and no BIG-REQUESTS."""

import os
import socket
import struct
import threading
from contextlib import ExitStack, suppress

from .server import Server

WORDS = 4096
QUERY_EXTENSION = 98


def address(name: str) -> str:
    return f"\0/tmp/.X11-unix/X{name[1:]}"


def read(source: socket.socket, count: int) -> bytes:
    data = source.recv(count, socket.MSG_WAITALL) if count else b""
    if len(data) < count:
        raise ConnectionError
    return data


class NarrowDisplay(ExitStack):
    """Passes one client on to the server, and cuts it off at a request that is too long."""

    def __init__(self, server: Server) -> None:
        super().__init__()
        self.name = f":{10000 + os.getpid() % 50000}"
        self.longest = 0
        self._listener, self._server = (self.enter_context(socket.socket(socket.AF_UNIX))
                                        for _ in range(2))
        self._listener.bind(address(self.name))
        self._listener.listen()
        self._server.connect(address(server.name))
        threading.Thread(target=self._pass_requests, daemon=True).start()

    def _pass_requests(self) -> None:
        with suppress(OSError), self._listener.accept()[0] as client:
            threading.Thread(target=self._pass_answers, args=[client], daemon=True).start()
            self._server.sendall(read(client, 12))
            while 0 < (words := struct.unpack("2xH", request := read(client, 4))[0]) <= WORDS:
                self.longest = max(self.longest, 4 * words)
                request += read(client, 4 * words - 4)
                if request[0] == QUERY_EXTENSION:
                    request = request.replace(b"BIG-REQUESTS", b"NO-SUCH-NAME").replace(
                        b"MIT-SHM", b"NO-SUCH")
                self._server.sendall(request)
            client.shutdown(socket.SHUT_RDWR)

    def _pass_answers(self, client: socket.socket) -> None:
        with suppress(OSError):
            client.sendall(read(self._server, 28)[:26] + struct.pack("H", WORDS))
            while data := self._server.recv(65536):
                client.sendall(data)
