"""Plays the same bytes in glassterm and xterm, and tells how the screens they end on differ.

Text is read back through Media Copy, and each cell's attributes through XTREPORTSGR."""
import re
from typing import NamedTuple, Optional

from .launcher import XTERM, Launcher
from .terminal import Terminal

RESOURCES = ["*bellOnReset: false", "*utf8: 2", "*precompose: true"]
# Each code that is not a colour's argument.
SGR_CODE = re.compile(r"[34]8[;:]5[;:]\d+|[34]8[;:]2[;:]+\d+[;:]\d+[;:]\d+|\d+")


class Screen(NamedTuple):
    cursor: tuple[int, int]
    lines: list[str]
    # The SGR codes of each cell, for the rows that hold text.
    pens: list[list[str]]


def pen_of(report: str) -> str:
    codes = {re.sub("[;:]+", ":", code) for code in SGR_CODE.findall(report)}
    return " ".join(sorted(codes - {"0"}))


def screen_after(terminal: Terminal, data: bytes) -> Screen:
    puppet = terminal.puppet
    puppet.ask(b"\033[?1049l\033c" + data + b"\030")
    cursor = puppet.cursor()
    puppet.write("\033[?6l\033[?19h")
    lines = terminal.lines()
    columns = puppet.size()[1]

    def pens(row: int) -> list[str]:
        reports = puppet.ask("".join(f"\033[{row};{column};{row};{column}#|"
                                     for column in range(1, columns + 1)))
        return [pen_of(report) for report in re.findall(r"\[([\d;:]*)m", reports.decode())]
    return Screen(cursor, lines, [pens(row) if line else [] for row, line in enumerate(lines, 1)])


def first_difference(wanted: Screen, got: Screen) -> Optional[str]:
    if wanted.cursor != got.cursor:
        return f"cursor: xterm has {wanted.cursor}, not {got.cursor}"
    for row, (theirs, ours) in enumerate(zip(wanted.lines, got.lines)):
        if theirs != ours:
            return f"row {row}: xterm has {theirs!r}, not {ours!r}"
    for row, pens in enumerate(zip(wanted.pens, got.pens)):
        for column, (theirs, ours) in enumerate(zip(*pens)):
            if theirs != ours:
                return f"cell {row, column}: xterm has SGR {theirs!r}, not {ours!r}"
    return None if wanted == got else "another number of rows or of reports"


class Comparison:
    """One terminal of each kind, which is reset for each case."""

    def __init__(self, launch: Launcher, columns: int = 80, rows: int = 24) -> None:
        options = ["-geometry", f"{columns}x{rows}"]
        self._xterm = launch.puppet(*options, resources=RESOURCES, program=XTERM)
        self._ours = launch.puppet(*options, resources=RESOURCES)

    def difference(self, data: bytes) -> Optional[str]:
        return first_difference(screen_after(self._xterm, data), screen_after(self._ours, data))

    def shortened(self, steps: list[str]) -> list[str]:
        """Leaves out the steps that a difference does not need."""
        for index in reversed(range(len(steps))):
            fewer = steps[:index] + steps[index + 1:]
            if self.difference("".join(fewer).encode()):
                steps = fewer
        return steps
