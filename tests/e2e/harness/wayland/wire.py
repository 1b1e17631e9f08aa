"""Wayland's wire format, for either end of a connection."""
import itertools
import os
import socket
import struct
from collections import deque
from functools import partial
from typing import Any, Callable, Iterator, Optional

from .protocols import Message, interfaces

FIRST_SERVER_ID = 0xff000000


class ProtocolError(Exception):
    pass


class Object:
    """Calling a method sends the message of that name, and returns the object that it makes."""

    def __init__(self, link: "Link", number: int, interface: str, version: int) -> None:
        self.link, self.number, self.interface, self.version = link, number, interface, version
        requests, events = interfaces()[interface]
        self.incoming, self.outgoing = (requests, events) if link.serving else (events, requests)
        # Whatever stands for the object at this end.
        self.owner: Any = None
        self.heard: list[tuple[str, list[Any]]] = []
        self.alive = True

    def __getattr__(self, name: str) -> Callable[..., Any]:
        for opcode, message in enumerate(self.outgoing):
            if message.name == name:
                return partial(self.link.send, self, opcode, message)
        raise AttributeError(f"{self.interface} has no {name}")

    def __repr__(self) -> str:
        return f"{self.interface}@{self.number}"

    def last(self, name: str) -> Optional[list[Any]]:
        """The arguments of the latest message of that name."""
        return next((arguments for each, arguments in reversed(self.heard) if each == name), None)


def _counted(data: bytes) -> bytes:
    return struct.pack("I", len(data)) + data + bytes(-len(data) % 4)


class Link:
    def __init__(self, connection: socket.socket, serving: bool) -> None:
        self.socket, self.serving = connection, serving
        self.objects: dict[int, Object] = {}
        self.display = self._add(1, "wl_display", 1)
        self._unused = itertools.count(FIRST_SERVER_ID if serving else 2)
        self.free_numbers: list[int] = []
        self._input, self._output = bytearray(), bytearray()
        self._descriptors: deque[int] = deque()

    def close(self) -> None:
        self.socket.close()
        while self._descriptors:
            os.close(self._descriptors.pop())

    def _add(self, number: int, interface: str, version: int) -> Object:
        self.objects[number] = Object(self, number, interface, version)
        return self.objects[number]

    def send(self, sender: Object, opcode: int, message: Message, *given: Any) -> Optional[Object]:
        """Leaves out what the other end is too old for, or no longer has the object for."""
        if message.since > sender.version or not sender.alive:
            return None
        values, body, made, descriptors = iter(given), b"", None, []
        for kind, interface in message.arguments:
            if kind == "new_id":
                number = self.free_numbers.pop() if self.free_numbers else next(self._unused)
                made = self._add(number, *((interface, sender.version) if interface else given[1:]))
                body += struct.pack("I", number)
                continue
            value = next(values)
            if kind == "fd":
                descriptors.append(value)
            elif kind == "string":
                body += _counted(b"" if value is None else value.encode() + b"\0")
            elif kind == "array":
                body += _counted(value)
            elif kind == "object":
                body += struct.pack("I", value.number if value else 0)
            else:
                body += struct.pack("I", round(value * (256 if kind == "fixed" else 1)) % (1 << 32))
        self._output += struct.pack("2I", sender.number, len(body) + 8 << 16 | opcode) + body
        if descriptors:
            self.flush(descriptors)
        if message.destroys:
            self.forget(sender)
        return made

    def forget(self, gone: Object) -> None:
        gone.alive = False
        if self.serving:
            del self.objects[gone.number]
            if gone.number < FIRST_SERVER_ID:
                self.display.delete_id(gone.number)

    def flush(self, descriptors: list[int] = []) -> None:
        data, self._output = bytes(self._output), bytearray()
        try:
            sent = socket.send_fds(self.socket, [data], descriptors) if descriptors else 0
            if data[sent:]:
                self.socket.sendall(data[sent:])
        except ConnectionError:
            # A client may leave at any time, which the next read shows.
            if not self.serving:
                raise

    def receive(self) -> Iterator[tuple[Object, Message, list[Any]]]:
        """Reads once, and gives the messages that are then whole."""
        data, descriptors, _, _ = socket.recv_fds(self.socket, 1 << 16, 64)
        if not data:
            raise ConnectionResetError("the other end has hung up")
        self._input += data
        self._descriptors += descriptors
        while len(self._input) >= 8:
            number, opcode, size = struct.unpack_from("I2H", self._input)
            if len(self._input) < size:
                return
            body = bytes(self._input[8:size])
            del self._input[:size]
            target = self._find(number)
            message = target.incoming[opcode]
            if message.since > target.version:
                raise ProtocolError(f"{target} of version {target.version} has no {message.name}")
            yield target, message, self._unpack(target, message, body)

    def _find(self, number: int) -> Object:
        if number not in self.objects:
            raise ProtocolError(f"there is no object {number}")
        return self.objects[number]

    def _unpack(self, target: Object, message: Message, body: bytes) -> list[Any]:
        values: list[Any] = []
        at = 0
        for kind, interface in message.arguments:
            if kind == "fd":
                values.append(self._descriptors.popleft())
                continue
            [word] = struct.unpack_from("i" if kind in ("int", "fixed") else "I", body, at)
            at += 4
            if kind in ("string", "array"):
                data = body[at:at + word]
                at += word + -word % 4
                values.append(data if kind == "array" else data[:-1].decode() if word else None)
            elif kind == "object":
                values.append(self._find(word) if word else None)
            elif kind == "new_id":
                values.append(self._add(
                    word, *((interface, target.version) if interface else values[-2:])))
            else:
                values.append(word / 256 if kind == "fixed" else word)
        return values
