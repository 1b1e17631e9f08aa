"""A seat: its keyboard, pointer, touch screen and input method."""
import struct
from enum import IntFlag
from typing import Any, Optional

from ..wayland.devices import CLICK_LENGTH, Keyboard, Pointer, now
from ..wayland.keymap import Keymap
from ..wayland.wire import Object
from .core import Resource
from .surfaces import Surface
from .transfers import Transfers

Capability = IntFlag("Capability", "POINTER KEYBOARD TOUCH")
ALL_DEVICES = Capability.POINTER | Capability.KEYBOARD | Capability.TOUCH
WHEEL, FINGER = 0, 1


class Attachment(Resource):
    """Any object that belongs to a seat."""

    def __init__(self, seat: "Seat", wire: Object) -> None:
        super().__init__(seat.compositor, wire)
        self.seat = seat


class SeatResource(Attachment):
    def _add(self, device: Capability) -> None:
        self.require(self.seat.ever_had & device, f"the seat has never had a {device!r}")

    def on_get_keyboard(self, made: Object) -> None:
        self._add(Capability.KEYBOARD)
        Attachment(self.seat, made)
        self.seat.introduce_keyboard(made)

    def on_get_pointer(self, made: Object) -> None:
        self._add(Capability.POINTER)
        PointerResource(self.seat, made)
        if self.seat.hovered and self.seat.hovered.wire.link is made.link:
            self.seat.enter_with_pointer(made)

    def on_get_touch(self, made: Object) -> None:
        self._add(Capability.TOUCH)
        Attachment(self.seat, made)


class PointerResource(Attachment):
    def on_set_cursor(self, serial: int, surface: Optional[Object], _x: int, _y: int) -> None:
        # Like other compositors, it heeds only the client that the pointer has last entered.
        if serial >= self.seat.enter_serial:
            self.seat.cursor = surface.owner if surface else None


class TextInputs(Resource):
    def on_get_text_input(self, made: Object, seat: Object) -> None:
        TextInput(seat.owner.seat, made)
        if (focus := seat.owner.seat.focus) and focus.wire.link is made.link:
            made.enter(focus.wire)


class TextInput(Attachment):
    def __init__(self, seat: "Seat", wire: Object) -> None:
        super().__init__(seat, wire)
        # The arguments of each request that is in effect, by its name.
        self.state: dict[str, list[Any]] = {}
        self.commits = 0

    def on_commit(self) -> None:
        self.commits += 1
        for request, arguments in self.wire.heard:
            earlier = {} if request in ("enable", "disable") else self.state
            self.state = {**earlier, request: arguments}
        self.wire.heard.clear()


class Seat:
    """Its methods take places in the monitor's pixels."""

    def __init__(self, compositor: Any, devices: Capability = ALL_DEVICES) -> None:
        self.compositor, self._core = compositor, compositor.core
        self.devices = self.ever_had = devices
        self.focus: Optional[Surface] = None
        self.hovered: Optional[Surface] = None
        self.cursor: Optional[Surface] = None
        self.enter_serial = 0
        # The serials of its events, and of those that were a press.
        self.serials: set[int] = set()
        self.presses: set[int] = set()
        self.transfers = Transfers(self)
        self._repeat = (0, 600)
        self._modifiers = [0, 0, 0, 0]
        self._keys: set[int] = set()
        self._buttons: set[int] = set()
        self._place = (-10000, -10000)
        self._touched: Optional[Surface] = None
        self.keyboard, self.pointer = Keyboard(self), Pointer(self)
        self._name = self._core.add_global("wl_seat", 8, self._bind)

    def _bind(self, wire: Object) -> None:
        SeatResource(self, wire)
        wire.name(f"seat{wire.number}")
        wire.capabilities(self.devices)

    def objects(self, interface: str, surface: Optional[Surface]) -> list[Object]:
        """This seat's objects in the client that has the surface."""
        found = self._core.objects(interface, surface.wire.link) if surface else []
        return [each for each in found if each.owner.seat is self]

    def _all(self, interface: str) -> list[Object]:
        return [each for each in self._core.objects(interface) if each.owner.seat is self]

    def serial(self, press: bool = False) -> int:
        serial: int = next(self._core.serials)
        self.serials.add(serial)
        if press:
            self.presses.add(serial)
        return serial

    def set_devices(self, devices: Capability) -> None:
        with self._core.paused():
            self.devices = devices
            self.ever_had |= devices
            for wire in self._all("wl_seat"):
                wire.capabilities(devices)

    def remove(self) -> None:
        with self._core.paused():
            self.compositor.seats.remove(self)
            self._core.remove_global(self._name)

    def deliver(self) -> None:
        pass

    # The keyboard

    def introduce_keyboard(self, wire: Object) -> None:
        with self._keymap.as_file() as file:
            wire.keymap(*file)
        wire.repeat_info(*self._repeat)
        if self.focus and self.focus.wire.link is wire.link:
            self._enter_with_keyboard(wire, self.focus)

    def _enter_with_keyboard(self, wire: Object, surface: Surface) -> None:
        wire.enter(self.serial(), surface.wire, struct.pack(f"{len(self._keys)}I", *self._keys))
        wire.modifiers(self.serial(), *self._modifiers)

    def set_focus(self, surface: Optional[Surface]) -> None:
        if surface is self.focus:
            return
        before, self.focus = self.focus, surface
        if before and before.wire.alive:
            for wire in self.objects("wl_keyboard", before):
                wire.leave(self.serial(), before.wire)
            for wire in self.objects("zwp_text_input_v3", before):
                wire.leave(before.wire)
                wire.owner.state = {}
        if surface:
            if not before or before.wire.link is not surface.wire.link:
                self.transfers.announce()
            for wire in self.objects("wl_keyboard", surface):
                self._enter_with_keyboard(wire, surface)
            for wire in self.objects("zwp_text_input_v3", surface):
                wire.enter(surface.wire)

    def set_repeat(self, rate: int, delay: int) -> None:
        with self._core.paused():
            self._repeat = (rate, delay)
            for wire in self._all("wl_keyboard"):
                wire.repeat_info(rate, delay)

    def send_keymap(self, keymap: Keymap) -> None:
        with self._core.paused(), keymap.as_file() as file:
            self._keymap = keymap
            for wire in self._all("wl_keyboard"):
                wire.keymap(*file)

    def send_key(self, code: int, down: bool) -> None:
        with self._core.paused():
            (self._keys.add if down else self._keys.discard)(code)
            for wire in self.objects("wl_keyboard", self.focus):
                wire.key(self.serial(down), now(), code, down)

    def send_modifiers(self, modifiers: list[int]) -> None:
        with self._core.paused():
            self._modifiers = modifiers
            for wire in self.objects("wl_keyboard", self.focus):
                wire.modifiers(self.serial(), *modifiers)

    # The input method

    def text_input(self) -> dict[str, list[Any]]:
        """What the focused client has asked of it."""
        return next((wire.owner.state for wire in self.objects("zwp_text_input_v3", self.focus)),
                    {})

    def compose(self, preedit: Optional[str] = None, commit: Optional[str] = None,
                cursor: int = -1, late_by: int = 0) -> None:
        """`late_by` is how many of the client's commits the input method has yet to see."""
        with self._core.paused():
            [wire] = self.objects("zwp_text_input_v3", self.focus)
            if preedit is not None:
                wire.preedit_string(preedit, cursor, cursor)
            if commit is not None:
                wire.commit_string(commit)
            wire.done(wire.owner.commits - late_by)

    # The pointer

    def _to_pointers(self, *events: tuple[Any, ...]) -> None:
        for wire in self.objects("wl_pointer", self.hovered):
            for name, *arguments in events:
                getattr(wire, name)(*arguments)
            wire.frame()

    def _within(self, surface: Optional[Surface]) -> tuple[float, float]:
        place: tuple[float, float] = self.compositor.within(surface, *self._place)
        return place

    def enter_with_pointer(self, wire: Object) -> None:
        assert self.hovered
        self.enter_serial = self.serial()
        wire.enter(self.enter_serial, self.hovered.wire, *self._within(self.hovered))
        wire.frame()

    def find_hovered(self) -> None:
        """A button that is down keeps the pointer in its surface, unless a menu has opened."""
        held = self._buttons and self.hovered and self.hovered.pixels
        if held and not self.compositor.grabbing_menu():
            return
        surface = self.compositor.surface_at(*self._place)
        if surface is not self.hovered:
            if self.hovered and self.hovered.wire.alive:
                self._to_pointers(("leave", self.serial(), self.hovered.wire))
            self.hovered, self.cursor = surface, None
            for wire in self.objects("wl_pointer", surface):
                self.enter_with_pointer(wire)

    def send_motion(self, x: int, y: int) -> None:
        with self._core.paused():
            self._place = (x, y)
            self.find_hovered()
            if self.hovered:
                self._to_pointers(("motion", now(), *self._within(self.hovered)))

    def send_button(self, code: int, down: bool) -> None:
        with self._core.paused():
            if down and not self.hovered:
                self.compositor.dismiss_menus()
            (self._buttons.add if down else self._buttons.discard)(code)
            self._to_pointers(("button", self.serial(down), now(), code, down))
            self.find_hovered()

    def send_wheel(self, axis: int, clicks: float) -> None:
        """A fine wheel turns by parts of a click, which version 8 of the seat can tell."""
        with self._core.paused():
            for wire in self.objects("wl_pointer", self.hovered):
                wire.axis_source(WHEEL)
                if wire.version >= 8:
                    wire.axis_value120(axis, 120 * clicks)
                elif int(clicks):
                    wire.axis_discrete(axis, clicks)
            self._to_pointers(("axis", now(), axis, CLICK_LENGTH * clicks))

    def swipe(self, length: float, axis: int = 0) -> None:
        """Two fingers move on a touchpad, or leave it if the length is 0."""
        with self._core.paused():
            self._to_pointers(("axis_source", FINGER), ("axis", now(), axis, length) if length
                              else ("axis_stop", now(), axis))

    # The touch screen

    def _to_touch(self, event: str, *arguments: Any) -> None:
        for wire in self.objects("wl_touch", self._touched):
            getattr(wire, event)(*arguments)
            if event != "cancel":
                wire.frame()

    def touch(self, x: int, y: int, finger: int = 0) -> None:
        with self._core.paused():
            self._touched = self.compositor.surface_at(x, y)
            assert self._touched, "nothing is there"
            self._to_touch("down", self.serial(True), now(), self._touched.wire, finger,
                           *self.compositor.within(self._touched, x, y))

    def slide(self, x: int, y: int, finger: int = 0) -> None:
        with self._core.paused():
            self._to_touch("motion", now(), finger, *self.compositor.within(self._touched, x, y))

    def lift(self, finger: int = 0) -> None:
        with self._core.paused():
            self._to_touch("up", self.serial(), now(), finger)

    def cancel_touch(self) -> None:
        with self._core.paused():
            self._to_touch("cancel")
