"""Another X client, which speaks the ICCCM and XDND by hand."""

from contextlib import ExitStack
from typing import Any, Mapping, Optional, Sequence, Union

from Xlib import X
from Xlib.protocol import event

from .processes import wait_until
from .server import Server, connect


class Peer(ExitStack):
    def __init__(self, server: Server) -> None:
        super().__init__()
        self.atom = server.atom
        self.connection = connect(server.name)
        self.callback(self.connection.close)
        self.window = self.connection.screen().root.create_window(0, 0, 400, 300, 0, 0)
        self.connection.sync()

    def next_event(self, kind: int) -> Any:
        def find() -> Optional[list[Any]]:
            while self.connection.pending_events():
                if (found := self.connection.next_event()).type == kind:
                    return [found]
            return None

        self.connection.flush()
        return wait_until(find, lambda: f"no event of type {kind}")[0]

    def own(self, selection: str) -> None:
        self.window.set_selection_owner(self.atom(selection), X.CurrentTime)
        self.connection.sync()

    def serve(self, offers: Mapping[str, bytes]) -> None:
        """Refuses requests until one is for a target on offer."""
        answers = {self.atom(name): data for name, data in offers.items()}
        data: Optional[bytes] = None
        while data is None:
            request = self.next_event(X.SelectionRequest)
            if (data := answers.get(request.target)) is not None:
                request.requestor.change_property(request.property, request.target, 8, data)
            request.requestor.send_event(event.SelectionNotify(
                time=request.time, requestor=request.requestor, selection=request.selection,
                target=request.target, property=X.NONE if data is None else request.property))
        self.connection.sync()

    def convert(self, target: str, selection: str = "PRIMARY") -> Optional[Any]:
        """The property that the owner answers with; the first one only, if it starts INCR."""
        self.window.convert_selection(self.atom(selection), self.atom(target), self.atom("ANSWER"),
                                      X.CurrentTime)
        return self.read("ANSWER") if self.next_event(X.SelectionNotify).property else None

    def read(self, name: str) -> Any:
        return self.window.get_full_property(self.atom(name), X.AnyPropertyType)

    def _send(self, window: Any, message: Any) -> None:
        self.connection.send_event(window.id, message)
        self.connection.sync()

    def tell(self, window: Any, kind: str, data: Union[bytes, Sequence[int]]) -> None:
        """Sends a client message."""
        items = (8, data.ljust(20, b"\0")) if isinstance(data, bytes) else (
            32, [*data, 0, 0, 0, 0][:5])
        self._send(window, event.ClientMessage(window=window.id, client_type=self.atom(kind),
                                               data=items))

    def forge_key(self, window: Any, character: str) -> None:
        self._send(window, event.KeyPress(
            detail=self.connection.keysym_to_keycode(ord(character)), window=window.id, time=0,
            root=0, child=0, root_x=0, root_y=0, event_x=0, event_y=0, state=0, same_screen=1))
