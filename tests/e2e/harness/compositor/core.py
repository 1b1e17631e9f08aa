"""Clients, globals and the thread that serves them."""
import itertools
import select
import socket
import struct
import threading
import traceback
from collections import defaultdict
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable, Iterator, Mapping, NamedTuple, Optional

from ..wayland.devices import now
from ..wayland.wire import Link, Object

FRAME_SECONDS = 0.008


class Resource:
    """Stands for a client's object. A request calls the method `on_REQUEST`, if there is one."""

    def __init__(self, compositor: Any, wire: Object) -> None:
        self.compositor, self.wire = compositor, wire
        wire.owner = self

    def require(self, rule: object, complaint: str) -> None:
        if not rule:
            self.compositor.core.faults.append(f"{self.wire}: {complaint}")

    def gone(self) -> None:
        """The object has been destroyed, or its client has left."""


class Global(NamedTuple):
    interface: str
    version: int
    bind: Callable[[Object], object]
    removed: bool = False


def pid_of(link: Link) -> int:
    return int(struct.unpack("3i", link.socket.getsockopt(socket.SOL_SOCKET, socket.SO_PEERCRED,
                                                          12))[0])


class Core:
    def __init__(self, path: Path, versions: Mapping[str, int]) -> None:
        # How clients have broken the protocols' rules.
        self.faults: list[str] = []
        # The arguments of each request so far, by "interface.request".
        self.requests: dict[str, list[list[Any]]] = defaultdict(list)
        self.clients: list[Link] = []
        self.serials = itertools.count(1000)
        self.frame_callbacks: list[Object] = []
        self.withholds_frames = False
        self._versions = versions
        self._globals: list[Global] = []
        self._lock = threading.RLock()
        self._listener = socket.socket(socket.AF_UNIX)
        self._listener.bind(str(path))
        self._listener.listen()
        self._ending, self._end = socket.socketpair()
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    def close(self) -> None:
        if self._thread.is_alive():
            self._end.close()
            self._thread.join()
            self._listener.close()
            self._ending.close()
            for client in self.clients:
                client.close()

    def hang_up(self) -> None:
        """To its clients, it has died."""
        with self._lock:
            for client in self.clients:
                client.socket.shutdown(socket.SHUT_RDWR)

    @contextmanager
    def paused(self) -> Iterator[None]:
        """No request is read meanwhile. Events that are sent arrive together, at the end."""
        with self._lock:
            yield
            for client in self.clients:
                client.flush()

    def objects(self, interface: str, client: Optional[Link] = None) -> list[Object]:
        with self._lock:
            return [each for link in ([client] if client else self.clients)
                    for each in link.objects.values() if each.interface == interface]

    def add_global(self, interface: str, version: int, bind: Callable[[Object], object]) -> int:
        """Returns its name. One that the test wants in version 0 is not offered."""
        version = self._versions.get(interface, version)
        with self.paused():
            self._globals.append(Global(interface, version, bind, removed=not version))
            for registry in self.objects("wl_registry"):
                self._announce(registry, len(self._globals))
        return len(self._globals)

    def remove_global(self, name: int) -> None:
        with self.paused():
            self._globals[name - 1] = self._globals[name - 1]._replace(removed=True)
            for registry in self.objects("wl_registry"):
                registry.global_remove(name)

    def _announce(self, registry: Object, name: int) -> None:
        if not (offered := self._globals[name - 1]).removed:
            getattr(registry, "global")(name, offered.interface, offered.version)

    def finish(self, callback: Object, value: int) -> None:
        callback.done(value)
        if callback.alive:
            callback.link.forget(callback)

    def show_frame(self) -> None:
        while self.frame_callbacks:
            self.finish(self.frame_callbacks.pop(0), now())

    def _serve(self) -> None:
        last_frame = now()
        while True:
            due = self.frame_callbacks and not self.withholds_frames
            sockets = {client.socket: client for client in self.clients}
            watched: list[Any] = [self._ending, self._listener, *sockets]
            ready = select.select(watched, [], [], FRAME_SECONDS if due else None)[0]
            if self._ending in ready:
                return
            with self.paused():
                for each in ready:
                    if each is self._listener:
                        self.clients.append(Link(self._listener.accept()[0], serving=True))
                    else:
                        self._read(sockets[each])
                if not self.withholds_frames and now() - last_frame >= 1000 * FRAME_SECONDS:
                    last_frame = now()
                    self.show_frame()

    def _read(self, client: Link) -> None:
        try:
            for target, message, arguments in client.receive():
                self.requests[f"{target.interface}.{message.name}"].append(arguments)
                self._handle(target, message.name, arguments)
                if message.destroys:
                    client.forget(target)
                    if target.owner:
                        target.owner.gone()
        except ConnectionError:
            self._drop(client)
        except Exception:
            self.faults.append(traceback.format_exc())
            self._drop(client)

    def _handle(self, target: Object, request: str, arguments: list[Any]) -> None:
        if request == "sync":
            self.finish(arguments[0], 0)
        elif request == "get_registry":
            for name in range(1, len(self._globals) + 1):
                self._announce(arguments[0], name)
        elif request == "bind":
            name, interface, version, made = arguments
            offered = self._globals[name - 1]
            assert interface == offered.interface and 0 < version <= offered.version, arguments
            offered.bind(made)
        elif handler := getattr(target.owner, f"on_{request}", None):
            handler(*arguments)
        else:
            target.heard.append((request, arguments))

    def _drop(self, client: Link) -> None:
        self.clients.remove(client)
        for each in client.objects.values():
            each.alive = False
        for each in client.objects.values():
            if each.owner:
                each.owner.gone()
        client.close()
