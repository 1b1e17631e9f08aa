"""Looking at what a terminal draws for some output."""

from typing import Any, Sequence

from .launcher import PROGRAM, XTERM, Launcher
from .processes import wait_until
from .terminal import Cell, Colour, Terminal

BLACK, WHITE = (0, 0, 0), (255, 255, 255)
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


def classic(launch: Launcher, *options: str, resources: Sequence[str] = (),
            **start: Any) -> Terminal:
    """A small terminal in the xterm profile, with a puppet. Resources need no leading "*"."""
    profile = [] if PROGRAM == XTERM else ["-profile", "xterm"]
    return launch.puppet(*profile, "-geometry", "30x6", *options,
                         resources=[f"*{line}" for line in resources], **start)


class Picture:
    """One screenshot, read by cells."""

    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        self.image = terminal.screenshot()

    def cell(self, cell: Cell = (0, 0), columns: int = 1, rows: int = 1) -> Any:
        corner = self._terminal.cell_box((cell[0] + rows - 1, cell[1] + columns - 1))[2:]
        return self.image.crop((*self._terminal.cell_box(cell)[:2], *corner))

    def colours(self, cell: Cell = (0, 0)) -> list[Colour]:
        """The commonest first."""
        return [colour for _, colour in sorted(self.cell(cell).getcolors(1 << 16), reverse=True)]

    def ink(self, cell: Cell = (0, 0), columns: int = 1, rows: int = 1) -> set[tuple[int, int]]:
        """The pixels there that differ from the window's corner."""
        part, paper = self.cell(cell, columns, rows), self.image.getpixel((0, 0))
        return {(x, y) for x in range(part.width) for y in range(part.height)
                if part.getpixel((x, y)) != paper}


def draw(terminal: Terminal, output: str) -> Picture:
    """Shows just this, without a cursor. The last row is used to tell when it has been drawn."""
    last = terminal.puppet.size()[0] - 1
    mark = (last, 2 if Picture(terminal).ink((last, 0)) else 0)
    terminal.puppet.sync(f"\033[?25l\033[H\033[2J{output}\033[m\033[{last + 1};{mark[1] + 1}H#")
    wait_until(lambda: Picture(terminal).ink(mark), lambda: "the output was not drawn")
    return Picture(terminal)
