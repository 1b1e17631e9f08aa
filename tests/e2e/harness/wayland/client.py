"""The tests' own connection to a compositor."""
import socket
from pathlib import Path
from typing import Callable

from ..processes import PATIENCE
from .wire import Link, Object, ProtocolError


class Client(Link):
    """An event goes to its object's owner, which is a function, or else into its `heard`."""

    def __init__(self, path: Path) -> None:
        super().__init__(socket.socket(socket.AF_UNIX), serving=False)
        self.socket.settimeout(PATIENCE)
        self.socket.connect(str(path))
        self._registry = self.display.get_registry()
        self.sync()

    def bind(self, interface: str, version: int = 1) -> Object:
        """The first global that has the interface."""
        name = next(arguments[0] for event, arguments in self._registry.heard
                    if event == "global" and arguments[1] == interface)
        bound: Object = self._registry.bind(name, interface, version)
        return bound

    def dispatch_until(self, done: Callable[[], object]) -> None:
        while not done():
            self.flush()
            for target, message, arguments in self.receive():
                if message.name == "error":
                    raise ProtocolError(*arguments)
                if message.name == "delete_id":
                    self.free_numbers += arguments
                elif target.owner:
                    target.owner(message.name, *arguments)
                else:
                    target.heard.append((message.name, arguments))

    def sync(self) -> None:
        callback = self.display.sync()
        self.dispatch_until(lambda: callback.heard)
