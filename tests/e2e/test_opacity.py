"""The background's opacity, with and without a compositor."""
import subprocess

import pytest
from Xlib import X

from harness import wait_for, wait_until
from harness.canvas import classic, draw
from harness.processes import stop


def on_screen(terminal, cell):
    """The colour at a cell's top left after compositing."""
    spot = terminal.server.root.translate_coords(terminal.window, *terminal.cell_box(cell)[:2])
    data = terminal.server.root.get_image(spot.x, spot.y, 1, 1, X.ZPixmap, 0xffffffff).data
    return tuple(bytes(data, "latin-1")[2::-1] if isinstance(data, str) else data[2::-1])


@pytest.mark.x11
def test_only_the_default_background_shows_what_is_behind(launch, server):
    below = launch.puppet("-bg", "#0000ff")
    assert below.window.get_geometry().depth == 24
    terminal = launch.puppet("-opacity", "0.5", "-bg", "#ff0000", "-fg", "#00ff00")
    terminal.puppet.write("\033[3H█ \033[48;2;255;0;0m \033[m")
    wait_for(lambda: on_screen(terminal, (2, 0)), (0, 255, 0))
    assert on_screen(terminal, (2, 1)) == (255, 0, 0)

    compositor = subprocess.Popen(["xcompmgr", "-n"], env=server.environment)
    try:
        wait_until(lambda: server.selection_owner("_NET_WM_CM_S0"))
        below.focus()
        terminal.focus()
        wait_for(lambda: on_screen(terminal, (2, 1)), (128, 0, 127))
        assert on_screen(terminal, (2, 0)) == (0, 255, 0)
        assert on_screen(terminal, (2, 2)) == (255, 0, 0)
    finally:
        stop(compositor)


def test_text_has_no_subpixels(launch):
    terminal = classic(launch, "-opacity", "0.5", "-fa", "monospace:rgba=rgb")
    assert all(red == blue for red, _, blue in draw(terminal, "W").colours())
