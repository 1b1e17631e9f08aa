"""The title bar and the edges that a window draws when the compositor does not."""
import pytest

from harness import Compositor, wait_for, wait_until
from harness.canvas import RED, classic
from harness.compositor.shell import CLIENT_SIDE, SERVER_SIDE, State
from harness.desktop import Box
from test_menus import VT, mode, point_at_last_entry, pop_up
from test_wayland_drawing import paint
from test_wayland_input import MOUSE, typed
from test_window import SCREEN

DECORATIONS = "zxdg_decoration_manager_v1"
pytestmark = [pytest.mark.wayland, pytest.mark.own_compositor(without=[DECORATIONS])]

BAR = 36
TOP, BOTTOM, LEFT, RIGHT = 1, 2, 4, 8


def bar_height(terminal):
    return terminal.window.geometry().height - terminal.window.surface.size[1]


def picture_of_bar(terminal):
    return terminal.server.screenshot(Box(0, -BAR, terminal.size()[0], BAR))


def click_button(terminal, place):
    """They are counted from the right: close, maximise, minimise."""
    terminal.point(terminal.size()[0] - place * BAR - BAR // 2, -BAR // 2)
    terminal.server.pointer.click()


def test_the_compositor_decorates_if_it_will_and_may_change_its_mind(launch, desktops):
    server = desktops(Compositor)
    terminal = classic(launch, server=server)
    assert server.requests("zxdg_toplevel_decoration_v1.set_mode") == [[SERVER_SIDE]]
    assert not server.requests("wl_subcompositor.get_subsurface")
    for server.decoration_mode, height in ((CLIENT_SIDE, BAR), (SERVER_SIDE, 0)):
        terminal.window.configure(0, 0)
        wait_for(lambda: (bar_height(terminal), len(server.surfaces()) > 1), (height, height > 0))
        assert terminal.puppet.size()[:2] == (6, 30)


def test_the_bar_shows_the_title_and_the_focus(terminal, server):
    assert bar_height(terminal) == BAR and terminal.puppet.size()[:2] == (24, 80)
    seen = []
    for change in (lambda: terminal.puppet.sync("\033]2;one\a"),
                   lambda: terminal.puppet.sync("\033]2;" + "long 日本 " * 99 + "\a"),
                   lambda: server.set_focus(None), lambda: terminal.puppet.sync("\033]11;white\a")):
        seen.append(picture_of_bar(terminal))
        change()
        wait_until(lambda: picture_of_bar(terminal) not in seen)


def test_the_three_buttons(terminal, server):
    size = terminal.size()
    click_button(terminal, 2)
    wait_until(lambda: terminal.window.minimised)
    click_button(terminal, 1)
    wait_for(terminal.size, (SCREEN[0], SCREEN[1] - BAR))
    click_button(terminal, 1)
    wait_for(terminal.size, size)
    click_button(terminal, 0)
    assert terminal.wait_for_exit() == 0


def test_a_button_that_is_left_before_the_release_does_nothing(terminal, server):
    terminal.puppet.sync(MOUSE)
    terminal.point(terminal.size()[0] - BAR // 2, -BAR // 2)
    server.pointer.set(1, True)
    terminal.point_at((5, 5))
    server.pointer.set(1, False)
    terminal.press("a")
    assert typed(terminal) == "a"


def test_the_bar_moves_maximises_and_has_the_compositors_menu(terminal, server):
    terminal.point(100, -10)
    server.pointer.set(1, True)
    terminal.point(130, -10)
    wait_for(lambda: {serial for _, serial in server.requests("xdg_toplevel.move")},
             server.seat.presses)
    server.pointer.set(1, False)
    server.pointer.click(3)
    wait_until(lambda: server.requests("xdg_toplevel.show_window_menu"))
    with server.core.paused():
        server.pointer.click(1, times=2)
    wait_until(lambda: State.MAXIMISED in terminal.window.states)


def test_a_finger_moves_and_closes_it(terminal, server):
    server.seat.touch(100, -10)
    server.seat.slide(130, -10)
    wait_until(lambda: server.requests("xdg_toplevel.move"))
    server.seat.cancel_touch()
    server.seat.touch(terminal.size()[0] - BAR // 2, -BAR // 2)
    server.seat.lift()
    assert terminal.wait_for_exit() == 0


def test_each_edge_and_corner_resizes(terminal, server):
    width, height = terminal.size()
    columns = {LEFT: -3, 0: width // 2, RIGHT: width + 3}
    rows = {TOP: -BAR - 3, 0: height // 2, BOTTOM: height + 3}
    edges = [(across, down) for across in columns for down in rows if across | down]
    for across, down in edges:
        terminal.point(columns[across], rows[down])
        server.pointer.click()
    wait_for(lambda: [edge for *_, edge in server.requests("xdg_toplevel.resize")],
             [across | down for across, down in edges])
    assert server.surface_at(-20, height // 2) is None, "the shadow takes clicks"


def test_sizes_include_the_bar_and_the_full_screen_has_none(launch):
    terminal = classic(launch)
    assert terminal.window.least_size == (6 + 4, 13 + 4 + BAR)
    terminal.resize(columns=50, rows=10)
    terminal.press("alt+Return")
    wait_for(lambda: (terminal.size(), len(terminal.server.surfaces())), (SCREEN, 1))
    terminal.press("alt+Return")
    wait_for(lambda: (terminal.puppet.size()[:2], bar_height(terminal)), ((10, 50), BAR))


def test_a_menu_opens_at_the_pointer(terminal, server):
    terminal.window.move(100, 100)
    menu = pop_up(terminal, VT, (3, 10))
    assert menu.box()[:2] == pytest.approx(server.pointer_position(), abs=10)
    point_at_last_entry(server, menu)
    server.pointer.click()
    wait_until(lambda: mode(terminal, 47))


def test_output_does_not_redraw_it(terminal, server):
    def frames():
        return sum(len(child.surface.frames) for child in terminal.window.surface.children)
    terminal.puppet.sync("\033]2;title\a")
    wait_until(lambda: len(picture_of_bar(terminal).crop((300, 9, 400, 27)).getcolors()) > 5)
    before = frames()
    for number in range(20):
        paint(terminal, (number, 0, 0))
    assert frames() - before <= 5


@pytest.mark.parametrize("dpi", [120, 144, 192])
def test_it_is_sharp_and_has_no_seams_at_a_scale(launch, desktops, dpi):
    server = desktops(Compositor, dpi=dpi, without=[DECORATIONS])
    terminal = launch.puppet("-geometry", "31x7", server=server)
    for surface, box in server.surfaces():
        assert surface.pixels.size == tuple(map(server.to_pixels, box[2:]))
    width, height = terminal.size()
    top = server.to_pixels(BAR)
    picture = server.screenshot(Box(0, -top, width, top + height), ground=RED)
    # Only the round corners show what is behind.
    inside = picture.crop((0, top // 2, width, top + height))
    assert all(red < green + 60 for red, green, _ in inside.getdata())
