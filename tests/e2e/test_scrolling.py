"""A large window scrolls in place, which must look the same as drawing it anew."""

import pytest

from harness import wait_for, wait_until
from harness.canvas import classic
from harness.peer import Peer

ROWS = 42
LINES = [f"\033[3{n % 7}m{n} " + chr(ord("a") + n % 26) * (180 - n % 3 * n) for n in range(51)]


def show(launch, lines, options):
    terminal = classic(launch, "-geometry", f"190x{ROWS}+0+0", "-fn", "6x13", *options)
    terminal.puppet.sync("\033[?25l" + "\r\n".join(lines) + "\033[48;2;1;2;3m \033[m")
    last = (ROWS - 1, len(lines[-1]) - len("\033[30m"))
    wait_until(terminal.is_mapped)
    wait_for(lambda: terminal.background(last), (1, 2, 3))
    terminal.puppet.sync("\b ")
    wait_for(lambda: terminal.background(last), (255, 255, 255))
    return terminal


def scroll_through(terminal, lines):
    def last_row():
        return terminal.screenshot().crop((0, terminal.cell_box((ROWS - 1, 0))[1], 90, 550))

    for line in lines:
        before = last_row()
        terminal.puppet.sync(f"\r\n{line}")
        wait_until(lambda: last_row() != before)


@pytest.mark.parametrize("covered", ["never", "afterwards", "meanwhile", "by a child"])
@pytest.mark.parametrize("options", [(), ("-sb", "-rightbar")])
def test_scrolling_equals_a_fresh_drawing(launch, server, covered, options):
    fresh = show(launch, LINES, options)
    wanted = fresh.screenshot()
    fresh.puppet.exit()
    fresh.wait_for_exit()

    terminal = show(launch, LINES[:ROWS], options)
    scroll_through(terminal, LINES[ROWS:-6])
    with Peer(server) as other:
        cover = other.window
        if covered == "by a child":
            cover.reparent(terminal.window.id, 0, 0)
        cover.configure(x=100, y=100)
        if covered in ("meanwhile", "by a child"):
            cover.map()
        other.connection.sync()
        scroll_through(terminal, LINES[-6:])
        if covered == "afterwards":
            cover.map()
        other.connection.sync()
    wait_for(lambda: terminal.screenshot() == wanted, True)
