"""A terminal's window on Wayland."""
import fcntl
import os
import re
import struct
import termios
from contextlib import suppress
from pathlib import Path
from typing import Any, Optional

from ..desktop import Box
from ..processes import wait_for, wait_until
from ..terminal import FONT_BROWSER, TEKTRONIX, Terminal
from .desktop import Toplevel


class WaylandTerminal(Terminal):
    """Wayland has no size hints, so the size of a cell comes from the pty."""

    _number: Optional[int] = None
    # What the window has beside its cells.
    _margins: Optional[tuple[int, int]] = None

    def _is_mine(self, title: str) -> bool:
        return not title.endswith((TEKTRONIX, FONT_BROWSER))

    def _find(self) -> Optional[Toplevel]:
        windows = [each for each in self.server.windows() if each.pid == self.pid]
        known = next((each for each in windows if each.number == self._number), None)
        if known or not (new := next((w for w in windows if self._is_mine(w.title)), None)):
            return known
        self._number = new.number
        self._meet(new)
        return self._find()

    def _meet(self, window: Toplevel) -> None:
        self._place(window, r"-geom\w* \d*x?\d*")
        if self._margins is None:
            _, _, width, height = self._pty_size()
            # A tiled window has room to spare, and one without a pty says nothing of its cells.
            self._margins = ((4, 4) if window.tiled or not width else
                             (window.box().width - width, window.box().height - height))

    def _place(self, window: Toplevel, option: str) -> None:
        """A client cannot choose its place, so the one in the test's options is given here."""
        arguments: Any = self.process.args
        places = re.findall(option + r"\+(\d+)\+(\d+)", " ".join(map(str, arguments)))
        if places and not window.tiled:
            window.move(*map(int, places[-1]))

    def _pty_size(self) -> Any:
        with suppress(OSError):
            if hasattr(self, "puppet"):
                return self.puppet.size()
        for info in Path(f"/proc/{self.pid}/fdinfo").iterdir():
            with suppress(OSError):
                if index := re.search(r"tty-index:\s*(\d+)", info.read_text()):
                    descriptor = os.open(f"/dev/pts/{index[1]}", os.O_RDONLY | os.O_NOCTTY)
                    with open(descriptor, "rb", buffering=0) as line:
                        return struct.unpack("4H", fcntl.ioctl(line, termios.TIOCGWINSZ, bytes(8)))
        return 24, 80, 0, 0

    @property
    def window(self) -> Any:
        """The `Toplevel`, once it is shown."""
        def find() -> Optional[Toplevel]:
            self.assert_running()
            return self._find()
        return wait_until(find, lambda: "no window is shown")

    def is_mapped(self) -> bool:
        return self._find() is not None

    def is_above(self, other: Terminal) -> bool:
        order = [each.number for each in self.server.windows()]
        return bool(order.index(self.window.number) > order.index(other.window.number))

    def is_dialog_of(self, owner: Terminal) -> bool:
        """Only the tests' own compositor tells."""
        return self.window.parent is owner.window

    def focus(self) -> None:
        self.window.focus()

    def raise_window(self) -> None:
        self.focus()

    def title(self) -> str:
        # A window that is closing has none, and that is no reason to wait.
        wait_until(lambda: self._number is not None or self.window)
        window = self._find()
        return window.title if window else ""

    def box(self) -> Box:
        box: Box = self.window.box()
        return box

    def cell_size(self) -> tuple[int, int]:
        width, height = self.size()
        rows, columns, text_width, text_height = self._pty_size()
        return (text_width or width) // columns, (text_height or height) // rows

    def margins(self) -> tuple[int, int]:
        assert self.window and self._margins
        return self._margins

    def resize(self, *, columns: int, rows: int) -> None:
        """Waits for the effect, since sway may put the event off and let keys overtake it."""
        size = self.size_for(columns, rows)
        self.resize_to(*size)

        def grid() -> Any:
            # sway takes a late answer to the last resize for the window's own wish.
            if self.size() != size:
                self.resize_to(*size)
            return self._pty_size()[:2]
        wait_for(grid, (rows, columns))

    def resize_to(self, width: int, height: int) -> None:
        self.window.resize(width, height)

    def request_close(self) -> None:
        self.window.request_close()

    def screenshot(self) -> Any:
        return self.window.screenshot()

    def other_window(self, ending: str) -> Optional[Terminal]:
        self.assert_running()
        other = _OtherWindow(self, ending)
        return other if other.is_mapped() else None


class _OtherWindow(WaylandTerminal):
    """A window without cells."""

    def __init__(self, main: WaylandTerminal, ending: str) -> None:
        super().__init__(main.server, main.process, main.folder)
        self._ending = ending
        self._margins = (0, 0)

    def _is_mine(self, title: str) -> bool:
        return title.endswith(self._ending)

    def _meet(self, window: Toplevel) -> None:
        if self._ending == TEKTRONIX:
            self._place(window, r"%\d+x\d+")

    def cell_size(self) -> tuple[int, int]:
        return 1, 1
