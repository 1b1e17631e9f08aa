"""The clipboard, the primary selection, and drag and drop."""
import os
from typing import Any, Mapping, Optional, Union

from ..wayland.desktop import write_in_background
from ..wayland.devices import now
from ..wayland.wire import Object
from .core import Resource

DEVICES = {"CLIPBOARD": "wl_data_device", "PRIMARY": "zwp_primary_selection_device_v1"}
COPY, MOVE = 1, 2


class ClientSource(Resource):
    def __init__(self, compositor: Any, wire: Object) -> None:
        super().__init__(compositor, wire)
        self.types: list[str] = []
        self.serial = 0

    def on_offer(self, kind: str) -> None:
        self.types.append(kind)

    def send(self, kind: str, descriptor: int) -> None:
        self.wire.send(kind, descriptor)
        os.close(descriptor)

    def cancel(self) -> None:
        self.wire.cancelled()

    def gone(self) -> None:
        for seat in self.compositor.seats:
            for name, source in seat.transfers.selections.items():
                if source is self:
                    seat.transfers.select(name, None)


class Source:
    """Another program's data. For a type whose data is None, the test writes to the pipe."""

    def __init__(self, data: Mapping[str, Optional[bytes]]) -> None:
        self._data = data
        self.types = list(data)
        self.pipes: list[int] = []

    def send(self, kind: str, descriptor: int) -> None:
        if (data := self._data.get(kind, b"")) is None:
            self.pipes.append(descriptor)
        else:
            write_in_background(descriptor, data)

    def cancel(self) -> None:
        pass


AnySource = Union[ClientSource, Source]


class Offer(Resource):
    def __init__(self, device: Object, source: AnySource) -> None:
        super().__init__(device.owner.compositor, device.data_offer())
        self._device, self._source = device, source
        self.accepted: Optional[str] = None
        self.action = 0
        self.dropped = self.finished = False
        for kind in source.types:
            self.wire.offer(kind)

    def on_receive(self, kind: str, descriptor: int) -> None:
        self._source.send(kind, descriptor)

    def on_accept(self, _serial: int, kind: Optional[str]) -> None:
        self.accepted = kind

    def on_set_actions(self, actions: int, preferred: int) -> None:
        self.require(preferred & ~actions == 0, "the preferred action is not among its actions")
        self.action = preferred or actions & COPY
        self.wire.action(self.action)

    def on_finish(self) -> None:
        self.require(self.dropped and self.accepted and self.action and not self.finished,
                     "there is no drop to finish")
        self.finished = True

    def drop(self) -> None:
        with self.compositor.core.paused():
            self.dropped = True
            self._device.drop()
            self._device.leave()

    def leave(self) -> None:
        with self.compositor.core.paused():
            self._device.leave()


class Device(Resource):
    def __init__(self, seat: Any, wire: Object) -> None:
        super().__init__(seat.compositor, wire)
        self.seat = seat
        [self._name] = (name for name, each in DEVICES.items() if each == wire.interface)
        if seat.focus and seat.focus.wire.link is wire.link:
            self.announce()

    def announce(self) -> None:
        source = self.seat.transfers.selections[self._name]
        self.wire.selection(Offer(self.wire, source).wire if source else None)

    def on_set_selection(self, source: Optional[Object], serial: int) -> None:
        # As GNOME does, it wants a later event than that of the source which has the selection.
        held = self.seat.transfers.selections[self._name]
        if serial in self.seat.serials and not (isinstance(held, ClientSource)
                                                and serial <= held.serial):
            if source:
                source.owner.serial = serial
            self.seat.transfers.select(self._name, source.owner if source else None)
        elif source:
            source.cancelled()


class TransferManager(Resource):
    """Either of the two globals, which name the same requests differently."""

    def on_create_source(self, made: Object) -> None:
        ClientSource(self.compositor, made)

    def on_get_device(self, made: Object, seat: Object) -> None:
        Device(seat.owner.seat, made)

    on_create_data_source, on_get_data_device = on_create_source, on_get_device


class Transfers:
    def __init__(self, seat: Any) -> None:
        self._seat, self._core = seat, seat.compositor.core
        self.selections: dict[str, Optional[AnySource]] = dict.fromkeys(DEVICES)

    def announce(self, *names: str) -> None:
        for name in names or DEVICES:
            for device in self._seat.objects(DEVICES[name], self._seat.focus):
                device.owner.announce()

    def select(self, name: str, source: Optional[AnySource]) -> None:
        with self._core.paused():
            before, self.selections[name] = self.selections[name], source
            if before and before is not source:
                before.cancel()
            self.announce(name)

    def request(self, name: str, kind: str) -> Optional[int]:
        """The pipe that the owner writes to."""
        with self._core.paused():
            if not (source := self.selections[name]):
                return None
            reader, writer = os.pipe()
            source.send(kind, writer)
            return reader

    def drag(self, window: Any, source: Source) -> Offer:
        """Brings the data over the window."""
        with self._core.paused():
            [device] = self._seat.objects(DEVICES["CLIPBOARD"], window.surface)
            offer = Offer(device, source)
            offer.wire.source_actions(COPY | MOVE)
            device.enter(self._seat.serial(), window.surface.wire, 20, 20, offer.wire)
            device.motion(now(), 30, 30)
            return offer
