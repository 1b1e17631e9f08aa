"""Real key and pointer events, through XTEST."""
from contextlib import contextmanager
from typing import Any, Iterator, Union

from Xlib import X, XK
from Xlib.ext import xtest

for group in ("xkb", "cyrillic", "greek", "latin2"):
    XK.load_keysym_group(group)

ALIASES = {"ctrl": "Control_L", "shift": "Shift_L", "alt": "Alt_L", "super": "Super_L",
           "altgr": "ISO_Level3_Shift", "\n": "Return", "\t": "Tab", "\033": "Escape"}

# The columns of the core keyboard mapping that belong to the first layout, and how to reach them.
LEVELS: dict[int, list[str]] = {0: [], 1: ["shift"], 4: ["altgr"], 5: ["altgr", "shift"]}

Key = Union[str, int]


class Device:
    """Something with keys or buttons, which remembers those that are down."""

    def __init__(self, connection: Any, press: int, release: int) -> None:
        self._connection = connection
        self._events = {True: press, False: release}
        self._down: set[int] = set()

    def set(self, code: int, down: bool) -> None:
        xtest.fake_input(self._connection, self._events[down], code)
        self._connection.sync()
        (self._down.add if down else self._down.discard)(code)

    def release_all(self) -> None:
        for code in list(self._down):
            self.set(code, False)


class Keyboard(Device):
    """Keys are keysym names with modifiers, as in "ctrl+shift+Up" and "alt+plus", or key codes."""

    def __init__(self, connection: Any) -> None:
        super().__init__(connection, X.KeyPress, X.KeyRelease)
        self.read_mapping()

    def read_mapping(self) -> None:
        rows = self._connection.get_keyboard_mapping(8, 248)
        self._places: dict[int, tuple[int, int]] = {}
        for level in LEVELS:
            for code, keysyms in enumerate(rows, 8):
                if level < len(keysyms) and keysyms[level]:
                    self._places.setdefault(keysyms[level], (code, level))

    def _codes(self, key: Key) -> list[int]:
        if isinstance(key, int):
            return [key]
        if len(key) > 1 and "+" in key:
            return [code for part in key.split("+") for code in self._codes(part)]
        name = ALIASES.get(key, key)
        keysym = ord(name) if len(name) == 1 else XK.string_to_keysym(name)
        assert keysym in self._places, f"the layout has no key for {key!r}"
        code, level = self._places[keysym]
        return [*(self._codes(modifier)[0] for modifier in LEVELS[level]), code]

    @contextmanager
    def holding(self, *keys: Key) -> Iterator[None]:
        codes = dict.fromkeys(code for key in keys for code in self._codes(key))
        pressed = [code for code in codes if code not in self._down]
        for code in pressed:
            self.set(code, True)
        try:
            yield
        finally:
            for code in reversed(pressed):
                self.set(code, False)

    def press(self, *keys: Key) -> None:
        """Presses and releases each in turn."""
        for key in keys:
            with self.holding(key):
                pass

    def release_all(self) -> None:
        super().release_all()
        locks = self._connection.screen().root.query_pointer().mask
        for mask, key in ((X.LockMask, "Caps_Lock"), (X.Mod2Mask, "Num_Lock")):
            if locks & mask:
                self.press(key)


class Pointer(Device):
    def __init__(self, connection: Any) -> None:
        super().__init__(connection, X.ButtonPress, X.ButtonRelease)

    def move(self, x: int, y: int) -> None:
        xtest.fake_input(self._connection, X.MotionNotify, x=x, y=y)
        self._connection.sync()

    def click(self, button: int = 1, times: int = 1) -> None:
        for _ in range(times):
            self.set(button, True)
            self.set(button, False)
