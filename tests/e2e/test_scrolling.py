"""Scrolling in place, and floods sent as pixels, must look the same as drawing anew."""

import itertools

import pytest

from harness import wait_for, wait_until
from harness.canvas import classic
from harness.peer import Peer
from harness.usage import shares_memory

pytestmark = pytest.mark.x11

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


@pytest.mark.parametrize("covered", [False, True])
@pytest.mark.parametrize("options, settings", [
    ((), []), (("-sb",), []), ((), ["Xft.rgba: rgb"])], ids=["grey", "scrollbar", "subpixel"])
def test_a_flood_equals_a_fresh_drawing(launch, server, covered, options, settings):
    def page(number):
        return "\033[H" + "\r\n".join(
            f"\033[0;3{(number + row) % 7};{(1, 3, 4, 44)[row % 4]}m"
            + f"{number * row} Wg─漢😀e\u0301 " * (2 + (number + row) % 4) + "\033[m\033[K"
            for row in range(20))

    def start():
        terminal = launch.puppet("-geometry", "90x20+0+0", "-fa", "DejaVu Sans Mono", *options,
                                 *(word for each in settings for word in ("-xrm", each)))
        wait_until(terminal.is_mapped)
        terminal.puppet.sync("\033[?25l")
        return terminal

    last_page = page(0) + "\033[20;90H\033[48;2;1;2;3m \033[m"
    fresh = start()
    fresh.puppet.sync(last_page)
    wait_for(lambda: fresh.background((19, 89)), (1, 2, 3))
    wanted = fresh.screenshot()
    assert not shares_memory(fresh)
    fresh.puppet.exit()
    fresh.wait_for_exit()

    terminal = start()
    pages = itertools.count(1)

    def flooded():
        terminal.puppet.sync(page(next(pages)))
        return shares_memory(terminal)

    wait_until(flooded)
    terminal.puppet.sync(last_page)
    wait_for(lambda: terminal.screenshot() == wanted, True)
    if covered:
        with Peer(server) as other:
            other.window.configure(x=100, y=100)
            other.window.map()
            other.connection.sync()
        wait_for(lambda: terminal.screenshot() == wanted, True)
    wait_for(lambda: shares_memory(terminal), False)
