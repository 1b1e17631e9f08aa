"""An XIM server for one client, which does only what the test tells it to."""

import struct
from typing import Any, Sequence

from Xlib import X, Xatom
from Xlib.protocol import event

from .peer import Peer
from .server import Server

CONNECT, DISCONNECT, OPEN, TRIGGER_KEYS, TRIGGER, EVENT_MASK, ENCODINGS = 1, 3, 30, 34, 35, 37, 38
ERROR, GET_VALUES, CREATE, SET_VALUES, FOCUS, UNFOCUS = 20, 44, 50, 54, 58, 59
FORWARD, SYNC, SYNC_REPLY, COMMIT = 60, 61, 62, 63
OVER_THE_SPOT, ROOT = 0x404, 0x408
# The numbers of the method and of the context, with which most messages start.
IDS = struct.pack("2H", 7, 9)
ATTRIBUTES = ["inputStyle", "clientWindow", "focusWindow", "preeditAttributes", "spotLocation",
              "fontSet"]


def padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


def counted(data: bytes) -> bytes:
    return struct.pack("H", len(data)) + data


def attributes_in(data: bytes) -> dict[str, bytes]:
    """Nested ones are flattened."""
    found: dict[str, bytes] = {}
    while data:
        number, size = struct.unpack_from("2H", data)
        name, value = ATTRIBUTES[number], data[4:4 + size]
        found.update(attributes_in(value) if name == "preeditAttributes" else {name: value})
        data = data[4 + len(padded(value)):]
    return found


class InputServer(Peer):
    """With `pieces`, long messages go in several events, and not through properties."""

    def __init__(self, server: Server, name: str = "mock", pieces: bool = False) -> None:
        super().__init__(server)
        self.pieces = pieces
        self.client: Any = None
        self.name = f"@server={name}"
        # Xlib asks for these only if they exist.
        for target in ("LOCALES", "TRANSPORT"):
            self.atom(target)
        self.own(self.name)
        self.announce()

    def announce(self) -> None:
        self.connection.screen().root.change_property(self.atom("XIM_SERVERS"), Xatom.ATOM, 32,
                                                      [self.atom(self.name)])
        self.connection.sync()

    def refuse(self) -> None:
        request = self.next_event(X.SelectionRequest)
        self._send(request.requestor, event.SelectionNotify(
            time=request.time, requestor=request.requestor, selection=request.selection,
            target=request.target, property=X.NONE))

    def answer_ping(self) -> None:
        self.serve({"TRANSPORT": b"@transport=local/elsewhere,X/"})

    def accept(self, styles: Sequence[int] = (ROOT, OVER_THE_SPOT)) -> dict[str, bytes]:
        """Returns the locale, and the values that the context is created with."""
        self.serve({"LOCALES": b"@locale=ko,en_US,en"})
        self.answer_ping()
        self.client = self.connection.create_resource_object(
            "window", self.next_event(X.ClientMessage).data[1][0])
        self.tell(self.client, "_XIM_XCONNECT", [self.window.id, 0, int(self.pieces)])
        self.answer(CONNECT, struct.pack("2H", 1, 0))
        names = b"".join(padded(struct.pack("2H", number, 0) + counted(name.encode()))
                         for number, name in enumerate(ATTRIBUTES))
        locale = self.answer(OPEN, IDS[:2] + counted(padded(b"\5\0\0\0" + counted(
            b"queryInputStyle"))) + struct.pack("2H", len(names), 0) + names)
        assert b"COMPOUND_TEXT" in self.answer(ENCODINGS, IDS[:2] + bytes(6))
        offer = struct.pack(f"2H{len(styles)}I", len(styles), 0, *styles)
        self.answer(GET_VALUES, IDS[:2] + counted(b"\5\0" + counted(offer)))
        return {"locale": locale[1:1 + locale[0]], **attributes_in(self.expect(CREATE)[4:])}

    def begin(self, forwarded: int = X.KeyPressMask, synchronous: int = 0) -> None:
        """Follows `accept`."""
        self.select(forwarded, synchronous)
        self.send(CREATE + 1, IDS)

    def select(self, forwarded: int, synchronous: int = 0) -> None:
        self.send(EVENT_MASK, IDS + struct.pack("2I", forwarded, synchronous))

    def send(self, opcode: int, body: bytes) -> None:
        data = struct.pack("2BH", opcode, 0, len(padded(body)) // 4) + padded(body)
        if len(data) > 20 and not self.pieces:
            name = self.atom("_server")
            self.client.change_property(name, Xatom.STRING, 8, data, X.PropModeAppend)
            self.tell(self.client, "_XIM_PROTOCOL", [len(data), name])
            return
        for start in range(0, len(data), 20):
            self.tell(self.client, "_XIM_MOREDATA" if data[start + 20:] else "_XIM_PROTOCOL",
                      data[start:start + 20])

    def receive(self) -> tuple[int, bytes]:
        data = b""
        while True:
            message = self.next_event(X.ClientMessage)
            size, items = message.data
            data += bytes(items if size == 8 else self.window.get_property(
                items[1], X.AnyPropertyType, 0, items[0] // 4, True).value)
            if message.client_type == self.atom("_XIM_PROTOCOL"):
                return data[0], data[4:4 + 4 * struct.unpack_from("H", data, 2)[0]]

    def expect(self, wanted: int) -> bytes:
        """Passes over news of the focus and the spot, unless that is what is wanted."""
        while (message := self.receive())[0] != wanted:
            assert message[0] in (FOCUS, UNFOCUS, SET_VALUES), message
        return message[1]

    def answer(self, request: int, reply: bytes) -> bytes:
        body = self.expect(request)
        self.send(request + 1, reply)
        return body

    def commit(self, text: str) -> None:
        """As a synchronous request, in compound text."""
        self.send(COMMIT, IDS + b"\3\0" + counted(b"\033%G" + text.encode() + b"\033%@"))
        assert self.expect(SYNC_REPLY) == IDS
