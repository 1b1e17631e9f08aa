"""How the mouse pointer looks, and when it is hidden."""

import struct

import pytest

from harness import wait_for, wait_until
from harness.canvas import classic
from harness.marks import x11_only

pytestmark = pytest.mark.own_compositor

# One is dark and one light, for a back end that gives a theme's pointer other colours.
THEMED = {0x120034, 0x56ff78}


def pointer_colours(server):
    return {pixel & 0xffffff for pixel in server.pointer_image() if pixel >> 24}


@pytest.fixture
def themes(home):
    """The environment in which the desktop's theme, "plain", has a square of those colours."""
    folder = home / "themes/plain/cursors"
    folder.mkdir(parents=True)
    image = 0xfffd0002
    (folder / "xterm").write_bytes(b"Xcur" + struct.pack(
        "<19I", 16, 0x10000, 1, image, 2, 28, 36, image, 2, 1, 2, 2, 0, 0, 0,
        *[0xff000000 | colour for colour in THEMED] * 2))
    return {"XCURSOR_PATH": str(home / "themes"), "XCURSOR_THEME": "plain"}


@pytest.mark.parametrize("options, colours", [
    ([], THEMED),
    (["-ms", "red", "-xrm", "*pointerColorBackground: blue"], {0xff0000, 0x0000ff}),
    (["-profile", "xterm", "-ms", "red"], {0xff0000, 0xffffff}),
    (["-profile", "xterm", "-xrm", "*cursorTheme: plain"], THEMED),
], ids=str)
def test_colours_and_themes(launch, server, themes, options, colours):
    launch.puppet(*options, env=themes).point_at((1, 1))
    wait_for(lambda: pointer_colours(server), colours)


def test_shape_follows_the_setting_and_the_program(launch, server):
    terminal = classic(launch, "-ms", "red", resources=["pointerShape: left_ptr"])
    terminal.point_at((1, 1))
    wait_until(lambda: 0xff0000 in pointer_colours(server))
    arrow = server.pointer_image()
    terminal.puppet.sync("\033]22;xterm\a")
    wait_until(lambda: server.pointer_image() != arrow)
    terminal.puppet.sync("\033]22;left_ptr\a")
    wait_for(lambda: server.pointer_image(), arrow)


@pytest.mark.parametrize("setting", ["pointerShape", x11_only("pointerFont")])
def test_missing_shape_and_font_are_named(launch, server, setting):
    terminal = classic(launch, "-ms", "red", resources=[f"{setting}: nosuch"])
    terminal.point_at((1, 1))
    wait_until(lambda: 0xff0000 in pointer_colours(server))
    assert "nosuch" in terminal.errors()


@pytest.mark.parametrize("mode, tracking, hidden", [
    (0, "l", False), (1, "l", True), (1, "h", False), (2, "h", True)])
def test_typing_hides_it_until_it_moves(launch, server, mode, tracking, hidden):
    terminal = classic(launch, "-ms", "red", resources=[f"pointerMode: {mode}"])
    terminal.puppet.sync(f"\033[?1000{tracking}")
    terminal.point_at((1, 1))
    wait_until(lambda: 0xff0000 in pointer_colours(server))
    terminal.press("a")
    terminal.puppet.expect("a")
    terminal.puppet.sync()
    wait_for(lambda: not pointer_colours(server), hidden)
    terminal.point_at((2, 2))
    wait_until(lambda: pointer_colours(server))


@pytest.mark.x11
@pytest.mark.parametrize("mode, hidden", [(2, False), (3, True)])
def test_window_that_comes_back_under_it(launch, server, mode, hidden):
    terminal = classic(launch, resources=[f"pointerMode: {mode}", "VT100.translations: #override "
                                          "<EnterWindow>: string(+)"])
    terminal.point_at((1, 1))
    terminal.press("a")
    terminal.puppet.expect("+a")
    wait_until(lambda: not pointer_colours(server))
    terminal.window.unmap()
    terminal.window.map()
    server.connection.sync()
    terminal.puppet.expect("+")
    terminal.puppet.sync()
    wait_for(lambda: not pointer_colours(server), hidden)
