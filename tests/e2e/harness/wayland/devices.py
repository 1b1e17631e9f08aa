"""A keyboard and a pointer that are worked like X's, and give their events to a compositor."""
import time
from typing import Protocol

from .. import devices
from .keymap import Keymap, KeyState, keymap_named

# Linux's codes for X's buttons, and the axis and direction of those that are a wheel.
BUTTONS = {1: 0x110, 2: 0x112, 3: 0x111, 8: 0x113, 9: 0x114}
WHEEL = {4: (0, -1), 5: (0, 1), 6: (1, -1), 7: (1, 1)}
# How far libinput scrolls for a click of a wheel.
CLICK_LENGTH = 15
KEY_CODE_OFFSET = 8


def now() -> int:
    """The time of an event."""
    return time.monotonic_ns() // 1_000_000 % (1 << 32)


class Seat(Protocol):
    """Where the events go. They have reached their window when `deliver` returns."""

    def send_keymap(self, keymap: Keymap) -> None: ...
    def send_key(self, code: int, down: bool) -> None: ...
    def send_modifiers(self, modifiers: list[int]) -> None: ...
    def send_motion(self, x: int, y: int) -> None: ...
    def send_button(self, code: int, down: bool) -> None: ...
    def send_wheel(self, axis: int, clicks: int) -> None: ...
    def deliver(self) -> None: ...


class Keyboard(devices.Keyboard):
    def __init__(self, seat: Seat) -> None:
        self._seat = seat
        self._down = set()
        self.set_keymap(keymap_named("us"))

    def set_keymap(self, keymap: Keymap) -> None:
        self.keymap = keymap
        self._state = KeyState(keymap)
        columns = list(devices.LEVELS)
        self._places = {keysym: (code, columns[level])
                        for keysym, (code, level) in keymap.places.items()}
        self._seat.send_keymap(keymap)
        self._seat.send_modifiers(self._state.modifiers())
        self._seat.deliver()

    def queue(self, code: int, down: bool) -> None:
        """Like `set`, but it may be sent only with the next key."""
        self._seat.send_key(code - KEY_CODE_OFFSET, down)
        if self._state.update(code, down):
            self._seat.send_modifiers(self._state.modifiers())
        (self._down.add if down else self._down.discard)(code)

    def set(self, code: int, down: bool) -> None:
        self.queue(code, down)
        self._seat.deliver()

    def release_all(self) -> None:
        devices.Device.release_all(self)
        if any(self._state.modifiers()):
            self.set_keymap(self.keymap)


class Pointer(devices.Pointer):
    def __init__(self, seat: Seat) -> None:
        self._seat = seat
        self._down = set()
        self.position = (0, 0)

    def move(self, x: int, y: int) -> None:
        self.position = (x, y)
        self._seat.send_motion(x, y)
        self._seat.deliver()

    def set(self, code: int, down: bool) -> None:
        if code in BUTTONS:
            self._seat.send_button(BUTTONS[code], down)
            (self._down.add if down else self._down.discard)(code)
        elif down:
            self._seat.send_wheel(*WHEEL[code])
        self._seat.deliver()
