"""A running terminal, seen from outside. Cells are (row, column), counted from 0."""
import subprocess
from abc import ABC, abstractmethod
from functools import cached_property
from pathlib import Path
from typing import Any, Optional

from .desktop import Box
from .devices import Key
from .processes import PATIENCE, wait_until
from .puppet import Puppet

Cell = tuple[int, int]
Colour = tuple[int, int, int]

# A modifier would change the state of the keys that tests compare, so this key needs none.
PRINT_KEY = "Pause"
# How the titles of a terminal's other windows end.
TEKTRONIX, FONT_BROWSER = "(Tek)", "Font Browser"


def printing_resources(folder: Path) -> list[str]:
    """Make the printer a file, which both Media Copy and a key print the page to."""
    return [f"*printerCommand: cat >> '{folder}/printed'", "*printAttributes: 0",
            "*printerFormFeed: true", "*printerExtent: true", "*printerNewLine: true",
            "*printerAutoClose: true", f"*VT100.translations: #override <Key>{PRINT_KEY}: print()"]


class Terminal(ABC):
    puppet: Puppet
    # The top-level window, as the window system has it.
    window: Any

    def __init__(self, server: Any, process: "subprocess.Popen[bytes]", folder: Path) -> None:
        self.server = server
        self.process = process
        self.pid = process.pid
        self.folder = folder

    def errors(self) -> str:
        """What it has written to standard error."""
        return (self.folder / "stderr").read_text(errors="replace")

    def output(self) -> str:
        """What it has written to standard output."""
        return (self.folder / "stdout").read_text(errors="replace")

    def wait_for_exit(self) -> int:
        return self.process.wait(PATIENCE)

    def assert_running(self) -> None:
        status = self.process.poll() if self.pid == self.process.pid else None
        assert status is None, f"the terminal ended with status {status}: {self.errors()}"

    def of_process(self, pid: int) -> "Terminal":
        """The window of a terminal that this one has started."""
        other = type(self)(self.server, self.process, self.folder)
        other.pid = pid
        return other

    # The window. Its measures are in the monitor's pixels.

    @abstractmethod
    def is_mapped(self) -> bool: ...

    @abstractmethod
    def is_above(self, other: "Terminal") -> bool: ...

    @abstractmethod
    def is_dialog_of(self, owner: "Terminal") -> bool: ...

    @abstractmethod
    def focus(self) -> None: ...

    @abstractmethod
    def raise_window(self) -> None: ...

    @abstractmethod
    def title(self) -> str: ...

    @abstractmethod
    def box(self) -> Box: ...

    @abstractmethod
    def cell_size(self) -> tuple[int, int]: ...

    @abstractmethod
    def margins(self) -> tuple[int, int]:
        """The width and the height that are not cells."""

    @abstractmethod
    def resize_to(self, width: int, height: int) -> None: ...

    @abstractmethod
    def request_close(self) -> None:
        """Does what a window manager's close button does."""

    @abstractmethod
    def screenshot(self) -> Any:
        """The window as a PIL image."""

    @abstractmethod
    def other_window(self, ending: str) -> Optional["Terminal"]:
        """The process's window whose title ends so, if it is shown. It is used like the first."""

    def property(self, name: str) -> Any:
        raise NotImplementedError("only X has properties, so the test needs the mark x11")

    def size(self) -> tuple[int, int]:
        box = self.box()
        return box.width, box.height

    def size_for(self, columns: int, rows: int) -> tuple[int, int]:
        (across, down), (width, height) = self.margins(), self.cell_size()
        return across + columns * width, down + rows * height

    def resize(self, *, columns: int, rows: int) -> None:
        self.resize_to(*self.size_for(columns, rows))

    # Keys and the pointer

    def press(self, *keys: Key) -> None:
        self.server.keyboard.press(*keys)

    def type(self, text: str) -> None:
        self.press(*text)

    def point(self, x: int, y: int) -> None:
        """Moves the pointer to a pixel of the window."""
        box = self.box()
        self.server.pointer.move(box.x + x, box.y + y)

    def spot(self, cell: Cell) -> tuple[int, int]:
        """Left of the middle, so that a selection from here includes the cell."""
        left, top, right, bottom = self.cell_box(cell)
        return left + (right - left) // 4, (top + bottom) // 2

    def point_at(self, cell: Cell) -> None:
        self.point(*self.spot(cell))

    def click(self, cell: Cell, button: int = 1, times: int = 1) -> None:
        """Buttons 4 and 5 are the wheel. For modifiers, use `server.keyboard.holding`."""
        self.point_at(cell)
        self.server.pointer.click(button, times)

    def drag(self, start: Cell, end: Cell, button: int = 1) -> None:
        self.point_at(start)
        self.server.pointer.set(button, True)
        self.point_at(end)
        self.server.pointer.set(button, False)

    # Text

    def lines(self) -> list[str]:
        """The rows of the page, without trailing blanks."""
        printed = self.folder / "printed"
        printed.write_bytes(b"")
        if hasattr(self, "puppet"):
            self.puppet.write("\033[i")
        else:
            self.press(PRINT_KEY)
        wait_until(lambda: printed.read_bytes().endswith(b"\f"),
                   lambda: f"the page was not printed. {self.errors()}")
        # xterm prints U+FFFF for the second half of a wide character.
        page = printed.read_text("utf-8", "replace").replace("\uffff", "")
        return [line.rstrip(" \r") for line in page.split("\n")[:-1]]

    def text(self) -> str:
        return "\n".join(self.lines()).rstrip("\n")

    def wait_for_text(self, wanted: str) -> Cell:
        """Waits until some row holds the text. Returns the row and the text's index in it."""
        __tracebackhide__ = True
        return wait_until(
            lambda: next(((row, line.index(wanted)) for row, line in enumerate(self.lines())
                          if wanted in line), None),
            lambda: f"no {wanted!r} in\n{self.text()}")

    # Pixels. Drawing lags behind parsing, so poll these with `wait_for` or `wait_until`.

    @cached_property
    def margin(self) -> tuple[int, int]:
        """Where cell (0, 0) starts in the window. A test with a bar before it sets this."""
        border = min(self.margins()) // 2
        return border, border

    def cell_box(self, cell: Cell) -> tuple[int, int, int, int]:
        width, height = self.cell_size()
        left, top = self.margin[0] + cell[1] * width, self.margin[1] + cell[0] * height
        return left, top, left + width, top + height

    def cell_colours(self, cell: Cell) -> list[Colour]:
        """The colours in a cell, the commonest first."""
        counts = self.screenshot().crop(self.cell_box(cell)).getcolors(1 << 16)
        return [colour for _, colour in sorted(counts, reverse=True)]

    def background(self, cell: Cell) -> Colour:
        return self.cell_colours(cell)[0]
