"""Keyboard layouts and the state of their modifiers, from libxkbcommon."""
import os
from contextlib import contextmanager
from ctypes import CDLL, POINTER, byref, c_char_p, c_uint32, c_void_p, string_at
from functools import cache
from typing import Iterator

XKB = CDLL("libxkbcommon.so.0")
for maker in ("context_new", "keymap_new_from_names", "keymap_new_from_string",
              "keymap_get_as_string", "state_new"):
    getattr(XKB, f"xkb_{maker}").restype = c_void_p

TEXT_FORMAT = 1
DEPRESSED, LATCHED, LOCKED, EFFECTIVE_LAYOUT = 1, 2, 4, 128


class Keymap:
    """Key codes are X's, which are 8 more than Wayland's."""

    def __init__(self, handle: int) -> None:
        assert handle, "xkbcommon cannot compile the keymap"
        self.handle = c_void_p(handle)
        self.text = string_at(XKB.xkb_keymap_get_as_string(self.handle, TEXT_FORMAT))
        # The key and the level of each keysym of the first layout.
        self.places: dict[int, tuple[int, int]] = {}
        keysyms = POINTER(c_uint32)()
        for level in range(4):
            for code in range(8, 256):
                if XKB.xkb_keymap_key_get_syms_by_level(self.handle, code, 0, level,
                                                        byref(keysyms)):
                    self.places.setdefault(keysyms[0], (code, level))

    @contextmanager
    def as_file(self) -> Iterator[tuple[int, int, int]]:
        """The format, descriptor and size that a keymap is sent as."""
        with open(os.memfd_create("keymap"), "wb", buffering=0) as file:
            yield TEXT_FORMAT, file.fileno(), file.write(self.text + b"\0")


@cache
def _context() -> c_void_p:
    return c_void_p(XKB.xkb_context_new(0))


@cache
def keymap_named(layout: str, variant: str = "", option: str = "") -> Keymap:
    names = (c_char_p * 5)(*(word.encode() for word in ("evdev", "pc105", layout, variant, option)))
    return Keymap(XKB.xkb_keymap_new_from_names(_context(), names, 0))


def keymap_from_text(text: bytes) -> Keymap:
    return Keymap(XKB.xkb_keymap_new_from_string(_context(), text, TEXT_FORMAT, 0))


class KeyState:
    def __init__(self, keymap: Keymap) -> None:
        self._handle = c_void_p(XKB.xkb_state_new(keymap.handle))

    def update(self, code: int, down: bool) -> bool:
        """Returns whether the modifiers have changed."""
        return bool(XKB.xkb_state_update_key(self._handle, code, down))

    def modifiers(self) -> list[int]:
        """As wl_keyboard sends them."""
        return [*(XKB.xkb_state_serialize_mods(self._handle, part)
                  for part in (DEPRESSED, LATCHED, LOCKED)),
                XKB.xkb_state_serialize_layout(self._handle, EFFECTIVE_LAYOUT)]
