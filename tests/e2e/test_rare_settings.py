"""Settings and actions that the tests of their topics use only by default, if at all."""
import pytest

from harness import wait_for, wait_until
from harness.canvas import classic
from test_actions import bound
from test_images import RED, WHITE, sixel_block
from test_links import control_click, marked
from test_tektronix import ENTER, SQUARE, open_tek, tek_window, text_at, wait_for_ink
from test_xwsh import xwsh


def test_the_text_window_has_a_geometry_of_its_own(launch):
    terminal = launch.puppet(resources=["*VT100.geometry: 33x7"])
    assert terminal.puppet.size()[:2] == (7, 33)


@pytest.mark.parametrize("allowed, reply", [("true", b"\033_Gi=1;OK\033\\"), ("false", b"")])
def test_kitty_graphics_can_be_turned_off(launch, allowed, reply):
    terminal = launch.puppet(resources=[f"*kittyGraphics: {allowed}"])
    assert terminal.puppet.ask("\033_Gi=1,a=q,s=1,v=1,f=24;AAAA\033\\") == reply


def test_an_image_is_clipped_to_the_largest_size(launch):
    terminal = classic(launch, "-fn", "10x20", "-ti", "340", resources=["maxGraphicSize: 20x40"])
    terminal.puppet.sync("\033[?25l" + sixel_block(terminal, 4, 4))
    wait_for(lambda: [terminal.background(cell) for cell in ((1, 1), (1, 2), (2, 1))],
             [RED, WHITE, WHITE])


def test_only_the_listed_schemes_are_links(launch, home):
    terminal = launch.puppet(resources=[
        "*linkSchemes: gopher", f"*linkCommand: >> '{home}/opened' printf '%s\\\\n'"])
    terminal.puppet.sync(marked("https://example.invalid", "a refused link")
                         + "\r\ngopher://example.invalid")
    control_click(terminal, (0, 9))
    control_click(terminal, (1, 9))
    wait_until((home / "opened").exists)
    wait_for((home / "opened").read_text, "gopher://example.invalid\n")


def test_the_tektronix_window_has_colours_of_its_own(launch):
    terminal = launch.puppet("%1024x785", resources=[
        "*tek4014.foreground: red", "*tek4014.background: blue"])
    terminal.puppet.write(ENTER + SQUARE)
    tek = tek_window(terminal)
    wait_for(lambda: {colour for _, colour in tek.screenshot().getcolors(1 << 16)} >= {
        RED, (0, 0, 255)}, True)


@pytest.mark.parametrize("font, choice", [
    ("*tek4014.font2: 10x20", "\0339"), ("*tek4014.font3: 10x20", "\033:")])
def test_the_middle_tektronix_fonts(launch, font, choice):
    _, tek = open_tek(launch, choice + text_at((100, 380), "H") + "\035", resources=[font])
    wait_for_ink(tek, (101, 386, 109, 399), slack=1)


def test_xwsh_is_a_vt100_by_its_resource(launch):
    terminal = xwsh(launch, resources=["vt100: true"])
    assert terminal.puppet.ask("\033[c", vt100=True) == b"\033[?1;2c"


def test_smaller_vt_font(launch):
    terminal = bound(launch, "smaller-vt-font()", options=["-fn", "10x20"],
                     resources=["*font5: 9x15"])
    terminal.press("F1")
    wait_for(terminal.cell_size, (9, 15))


def test_select_extend(launch, server):
    terminal = bound(launch, "<Btn2Down>: select-start()", "<Btn2Motion>: select-extend()",
                     "<Btn2Up>: select-set(PRIMARY)")
    terminal.puppet.sync("one two three")
    terminal.drag((0, 0), (0, 7), button=2)
    wait_for(server.selection, "one two")


def test_fullscreen(launch, servers):
    terminal = bound(launch, "fullscreen()", server=servers(window_manager=True))
    size = terminal.size()
    terminal.press("F1")
    wait_until(lambda: terminal.size()[0] > 4 * size[0])
    terminal.press("F1")
    wait_for(terminal.size, size)
