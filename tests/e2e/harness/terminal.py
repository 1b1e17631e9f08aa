"""A running terminal, seen from outside. Cells are (row, column), counted from 0."""
import subprocess
from functools import cached_property
from pathlib import Path
from typing import Any

from PIL import Image
from Xlib import X
from Xlib.error import BadMatch
from Xlib.protocol import event

from .devices import Key
from .processes import PATIENCE, wait_until
from .puppet import Puppet
from .server import Server, read_property

Cell = tuple[int, int]
Colour = tuple[int, int, int]

# A modifier would change the state of the keys that tests compare, so this key needs none.
PRINT_KEY = "Pause"


def printing_resources(folder: Path) -> list[str]:
    """Make the printer a file, which both Media Copy and a key print the page to."""
    return [f"*printerCommand: cat >> '{folder}/printed'", "*printAttributes: 0",
            "*printerFormFeed: true", "*printerExtent: true", "*printerNewLine: true",
            "*printerAutoClose: true", f"*VT100.translations: #override <Key>{PRINT_KEY}: print()"]


class Terminal:
    puppet: Puppet

    def __init__(self, server: Server, process: "subprocess.Popen[bytes]", folder: Path) -> None:
        self.server = server
        self.process = process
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
        status = self.process.poll()
        assert status is None, f"the terminal ended with status {status}: {self.errors()}"

    # The window

    @cached_property
    def window(self) -> Any:
        """The top-level window, as an Xlib object."""
        def find() -> Any:
            self.assert_running()
            return self.server.window_of(self.process.pid)
        return wait_until(find, lambda: "no window with _NET_WM_PID and size hints")

    def is_mapped(self) -> bool:
        return bool(self.window.get_attributes().map_state == X.IsViewable)

    def focus(self) -> None:
        wait_until(self.is_mapped, lambda: "the window is not mapped")
        self.window.set_input_focus(X.RevertToPointerRoot, X.CurrentTime)
        self.server.connection.sync()

    def property(self, name: str) -> Any:
        return read_property(self.window, self.server.atom(name))

    def title(self) -> str:
        modern = self.property("_NET_WM_NAME")
        return str(modern.decode() if modern else self.property("WM_NAME").decode("latin-1"))

    def size(self) -> tuple[int, int]:
        """Width and height in pixels."""
        geometry = self.window.get_geometry()
        return geometry.width, geometry.height

    def cell_size(self) -> tuple[int, int]:
        hints = self.window.get_wm_normal_hints()
        return hints.width_inc, hints.height_inc

    def resize(self, *, columns: int, rows: int) -> None:
        hints = self.window.get_wm_normal_hints()
        self.window.configure(width=hints.base_width + columns * hints.width_inc,
                              height=hints.base_height + rows * hints.height_inc)
        self.server.connection.sync()

    def request_close(self) -> None:
        """Does what a window manager's close button does."""
        self.window.send_event(event.ClientMessage(
            window=self.window, client_type=self.server.atom("WM_PROTOCOLS"),
            data=(32, [self.server.atom("WM_DELETE_WINDOW"), X.CurrentTime, 0, 0, 0])))
        self.server.connection.sync()

    # Keys and the pointer

    def press(self, *keys: Key) -> None:
        self.server.keyboard.press(*keys)

    def type(self, text: str) -> None:
        self.press(*text)

    def point_at(self, cell: Cell) -> None:
        """Left of the middle, so that a selection from here includes the cell."""
        left, top, right, bottom = self.cell_box(cell)
        spot = self.server.root.translate_coords(
            self.window, left + (right - left) // 4, (top + bottom) // 2)
        self.server.pointer.move(spot.x, spot.y)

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
        hints = self.window.get_wm_normal_hints()
        border = min(hints.base_width, hints.base_height) // 2
        return border, border

    def cell_box(self, cell: Cell) -> tuple[int, int, int, int]:
        width, height = self.cell_size()
        left, top = self.margin[0] + cell[1] * width, self.margin[1] + cell[0] * height
        return left, top, left + width, top + height

    def screenshot(self) -> Any:
        """The window as a PIL image."""
        size = self.size()
        try:
            image = self.window.get_image(0, 0, *size, X.ZPixmap, 0xffffffff)
        except BadMatch:
            if self.size() == size:
                raise
            return self.screenshot()  # It shrank after it was measured.
        layout = "BGR;16" if image.depth == 16 else "BGRX"
        return Image.frombytes("RGB", size, image.data, "raw", layout, len(image.data) // size[1])

    def cell_colours(self, cell: Cell) -> list[Colour]:
        """The colours in a cell, the commonest first."""
        counts = self.screenshot().crop(self.cell_box(cell)).getcolors(1 << 16)
        return [colour for _, colour in sorted(counts, reverse=True)]

    def background(self, cell: Cell) -> Colour:
        return self.cell_colours(cell)[0]
