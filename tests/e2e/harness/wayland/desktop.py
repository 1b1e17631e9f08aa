"""What sway and the tests' own compositor have in common."""
import os
import select
import tempfile
import threading
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any, Optional, Protocol, Sequence

from ..desktop import Area, Box, base_environment
from ..processes import PATIENCE
from .devices import Keyboard, Pointer
from .keymap import keymap_named

UTF8_TEXT = "text/plain;charset=utf-8"


class Toplevel(Area, Protocol):
    """A window that is shown. Its measures are in the monitor's pixels, without decorations."""

    number: int
    pid: int
    title: str
    app_id: str
    tiled: bool

    def focus(self) -> None: ...
    def move(self, x: int, y: int) -> None: ...
    def resize(self, width: int, height: int) -> None: ...
    def request_close(self) -> None: ...


def read_to_end(descriptor: int) -> bytes:
    with open(descriptor, "rb", buffering=0) as pipe:
        pieces = [b"."]
        while pieces[-1]:
            assert select.select([pipe], [], [], PATIENCE)[0], "the selection's owner fell silent"
            pieces.append(pipe.read(1 << 16))
    return b"".join(pieces[1:])


def write_in_background(descriptor: int, data: bytes) -> None:
    def write() -> None:
        os.set_blocking(descriptor, True)
        with suppress(BrokenPipeError), open(descriptor, "wb") as pipe:
            pipe.write(data)
    threading.Thread(target=write, daemon=True).start()


class WaylandDesktop(ExitStack):
    """Has the methods of the X `Server` that do not depend on X."""

    name = "wayland-1"
    keyboard: Keyboard
    pointer: Pointer

    def __init__(self, size: str, dpi: float) -> None:
        super().__init__()
        self.folder = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="glassterm-")))
        self.screen = Box(0, 0, *map(int, size.split("x")))
        self.scale = dpi / 96
        # The launcher says where the user's files are.
        self.home = self.folder

    @property
    def environment(self) -> dict[str, str]:
        return {**base_environment(), "XDG_RUNTIME_DIR": str(self.folder),
                "WAYLAND_DISPLAY": self.name, "XCURSOR_PATH": str(self.folder / "cursors")}

    def reset(self) -> None:
        """Undoes what a test may have left behind."""
        self.keyboard.release_all()
        self.pointer.release_all()
        self.pointer.move(self.screen.width - 1, self.screen.height - 1)
        if self.keyboard.keymap is not keymap_named("us"):
            self.set_layout("us")

    def set_layout(self, layout: str, *options: str) -> None:
        """Takes setxkbmap's arguments, as in ("de", "-variant", "nodeadkeys")."""
        names = {name[1:]: value for name, value in zip(options[::2], options[1::2])}
        self.keyboard.set_keymap(keymap_named(layout, **names))

    def set_resources(self, text: str) -> None:
        """Writes the file that a session on X would give to xrdb."""
        (self.home / ".Xresources").write_text(text)

    def pointer_position(self) -> tuple[int, int]:
        return self.pointer.position

    def windows(self) -> Sequence[Toplevel]:
        """The lowest first."""
        raise NotImplementedError

    def window_of(self, pid: int) -> Any:
        return next((window for window in self.windows() if window.pid == pid), None)

    def selection_data(self, name: str, kind: str = UTF8_TEXT) -> Optional[bytes]:
        raise NotImplementedError

    def selection(self, name: str = "PRIMARY") -> Optional[str]:
        data = self.selection_data(name)
        return None if data is None else data.decode()
