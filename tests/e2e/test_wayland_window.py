"""A window's names, states and size on Wayland, and events that come in odd orders."""
import pytest

from harness import Compositor, Sway, wait_for, wait_until
from harness.canvas import BLUE, classic, draw
from harness.compositor.shell import State, Window
from test_actions import bound, sent
from test_menus import MAIN, VT, mode, pop_up, wait_until_closed
from test_wayland_drawing import is_sharp, paint
from test_window import SCREEN, expect_grid_to_fill_window

pytestmark = [pytest.mark.wayland, pytest.mark.own_compositor]

TILED = [State.TILED_LEFT, State.TILED_RIGHT, State.TILED_TOP, State.TILED_BOTTOM]


@pytest.fixture
def sway(desktops):
    return desktops(Sway, tiling=False)


def grid(terminal):
    return terminal.puppet.size()[:2]


@pytest.mark.parametrize("options, title, app_id", [
    ("", "glassterm", "glassterm"), ("-T top -class Two", "top", "Two"),
    ("-name one", "one", "one"), ("-e /bin/cat", "cat", "glassterm")])
def test_title_and_app_id(launch, sway, options, title, app_id):
    window = launch.start(*options.split(), server=sway).window
    assert (window.title, window.app_id) == (title, app_id)


def test_a_title_too_long_for_a_message_is_cut_between_characters(launch):
    terminal = launch.puppet("-T", "日" * 9000, "-class", "x" * 9000)
    assert set(terminal.title()) == {"日"}
    terminal.puppet.sync(b"\033]2;a\xffb\a")
    wait_until(lambda: terminal.title().startswith("a"))


def test_a_flood_of_titles_is_thinned_out_and_the_last_one_stays(terminal, server):
    terminal.puppet.sync("".join(f"\033]2;{number}\a" for number in range(3000)))
    wait_for(terminal.title, "2999")
    assert len(server.requests("xdg_toplevel.set_title")) < 1000


def test_a_floating_window_is_resized_in_whole_cells(launch):
    terminal = classic(launch)
    terminal.window.configure(309, 140, [State.RESIZING, State.ACTIVATED])
    wait_for(terminal.size, (50 * 6 + 4, 10 * 13 + 4))
    terminal.window.configure(309, 140, [State.ACTIVATED])
    terminal.server.sync()
    paint(terminal, BLUE)
    assert (terminal.size(), grid(terminal)) == ((304, 134), (10, 50))


def test_resizing_by_pixels(launch):
    terminal = launch.puppet(resources=["*resizeByPixel: true"])
    terminal.window.configure(309, 140, [State.RESIZING])
    wait_for(terminal.size, (309, 140))


@pytest.mark.parametrize("states", [[State.MAXIMISED], [State.FULL_SCREEN], TILED, TILED[:1]],
                         ids=["maximised", "full screen", "tiled", "tiled left"])
def test_a_state_fixes_the_size_and_the_old_one_comes_back(launch, states):
    terminal = classic(launch, "-bg", "blue", resources=["allowWindowOps: true"])
    terminal.window.configure(701, 503, states)
    wait_for(terminal.size, (701, 503))
    assert terminal.screenshot().getpixel((700, 502)) == BLUE
    terminal.puppet.sync("\033[8;5;20t\033[?30h\033[?30l")
    paint(terminal, (1, 2, 3))
    assert terminal.size() == (701, 503)
    expect_grid_to_fill_window(terminal)
    terminal.window.configure(0, 0, [])
    wait_until(lambda: grid(terminal) in ((6, 30), (5, 20)))


@pytest.mark.own_compositor(size="400x300")
def test_a_program_maximises_and_hears_of_it(launch):
    terminal = classic(launch, resources=["allowWindowOps: true"])
    whole = f"\033[8;{(300 - 4) // 13};{(400 - 4) // 6}t".encode()
    for request in ("9", "10"):
        assert terminal.puppet.ask(f"\033[{request};1t\033[18t") == whole
        assert terminal.puppet.ask(f"\033[{request};0t\033[18t") == b"\033[8;6;30t"


@pytest.mark.parametrize("options, output", [(["-iconic"], ""), ([], "\033[2t")], ids=str)
def test_minimising(launch, server, options, output):
    terminal = classic(launch, *options, resources=["allowWindowOps: true"], focus=False)
    terminal.puppet.sync(output)
    wait_until(lambda: server.requests("xdg_toplevel.set_minimized"))


def test_size_limits(launch):
    terminal = classic(launch, "-min", "30x10", "-max", "50x12")
    assert terminal.window.least_size == (30 * 6 + 4, 10 * 13 + 4)
    assert terminal.window.greatest_size == (50 * 6 + 4, 12 * 13 + 4)
    assert terminal.puppet.ask("\033[8;2;99t\033[18t") == b"\033[8;10;50t"
    assert classic(launch).window.least_size == (6 + 4, 13 + 4)


def test_the_first_size_keeps_within_the_compositors_bounds(launch, server):
    def greet(window):
        window.wire.configure_bounds(400, 200)
        window.usual_greeting()
    server.greet = greet
    width, height = launch.puppet().size()
    assert 380 < width <= 400 and 180 < height <= 200


def test_the_launchers_token_is_handed_in(launch, server):
    launch.puppet(env={"XDG_ACTIVATION_TOKEN": "from the launcher"})
    wait_for(lambda: [token for token, _ in server.requests("xdg_activation_v1.activate")],
             ["from the launcher"])


def test_a_bell_makes_a_window_without_the_focus_urgent(launch, sway):
    terminal = launch.puppet(server=sway, resources=["*bellIsUrgent: true"])
    launch.puppet(server=sway)
    wait_until(lambda: terminal.puppet.sync("\a") or terminal.window.urgent)


@pytest.mark.parametrize("request_", ["\a", "\033[5t"], ids=["pop on bell", "raise"])
def test_raising_asks_for_activation(launch, request_):
    terminal = launch.puppet("-pob", resources=["*allowWindowOps: true"])
    launch.puppet()
    terminal.puppet.sync(request_)
    wait_until(lambda: terminal.window.urgent)


@pytest.mark.own_compositor(versions={"xdg_system_bell_v1": 1})
@pytest.mark.parametrize("option, rings", [("+vb", 1), ("-vb", 0)])
def test_the_bell_is_the_compositors(launch, server, option, rings):
    terminal = launch.puppet(option)
    terminal.puppet.sync("\a\033]2;after\a")
    wait_for(terminal.title, "after")
    server.sync()
    assert len(server.requests("xdg_system_bell_v1.ring")) == rings


def test_a_menu_that_the_compositor_dismisses_gives_the_keys_back(terminal, server):
    pop_up(terminal, MAIN)
    server.dismiss_menus()
    wait_until_closed(server)
    terminal.press("a")
    terminal.puppet.expect("a")
    pop_up(terminal, VT)
    terminal.press("End", "Return")
    wait_until(lambda: mode(terminal, 47))


def test_a_menu_stays_on_the_monitor_though_the_window_does_not_know_its_place(terminal, server):
    terminal.window.move(1500, 1100)
    box = pop_up(terminal, VT, (2, 5)).box()
    assert (box.x + box.width, box.y + box.height) == SCREEN
    server.pointer.move(box.x + box.width // 2, box.y + box.height - 12)
    server.pointer.click()
    wait_until(lambda: mode(terminal, 47))


@pytest.mark.own_compositor(size="1600x900")
def test_a_menu_opens_at_the_pointer_wherever_there_is_room(launch, server):
    terminal = launch.puppet("-geometry", "40x6+0+100")
    box = pop_up(terminal, VT, (2, 5)).box()
    assert box.y + box.height < 900
    assert box[:2] == pytest.approx(server.pointer_position(), abs=10)


def test_a_menu_is_opened_by_a_key(launch, server):
    terminal = bound(launch, "popup-menu(vtMenu)")
    terminal.press("F1")
    wait_until(server.menus)
    terminal.press("End", "Return")
    wait_until(lambda: mode(terminal, 47))
    assert sent(terminal) == ""


def test_a_window_ends_with_its_menu_open(terminal):
    pop_up(terminal, MAIN)
    terminal.request_close()
    assert terminal.wait_for_exit() == 0


def test_a_window_outlives_the_one_that_it_was_detached_from(launch, server):
    terminal = bound(launch, "new-tab(cat)", "detach-pane()", "browse-fonts()")
    terminal.puppet.sync("word")
    terminal.press("F1")
    terminal.press("F2")
    wait_for(lambda: len(server.windows()), 2)
    terminal.focus()
    terminal.click((0, 1), times=2)
    terminal.press("F3")
    wait_for(lambda: len(server.windows()), 3)
    terminal.puppet.exit()
    wait_for(lambda: len(server.windows()), 1)
    assert server.selection() == "word"
    server.set_scale(2)
    wait_until(lambda: is_sharp(server.windows()[0]))
    terminal.press("ctrl+d")
    assert terminal.wait_for_exit() == 0


def twice(window):
    window.configure(100, 100, [State.MAXIMISED])
    window.configure(0, 0, [])


def focus_first(window):
    window.compositor.seat.set_focus(window.surface)
    window.usual_greeting()


def only_the_width(window):
    window.configure(30 * 6 + 4, 0)


def unknown_states(window):
    window.configure(0, 0, [77, 1 << 31])


def nothing_for_the_toplevel(window):
    window.shell.configure(((0, 0), set()))


@pytest.mark.parametrize("greet", [twice, focus_first, only_the_width, unknown_states,
                                   nothing_for_the_toplevel])
def test_odd_first_events(launch, server, greet):
    server.greet = greet
    terminal = classic(launch)
    terminal.press("a")
    terminal.puppet.expect("a")
    assert draw(terminal, "x").ink() and grid(terminal) == (6, 30)


def test_output_is_parsed_before_the_first_configure(launch, server):
    waiting: list[Window] = []
    server.greet = waiting.append
    terminal = launch.puppet(focus=False)
    terminal.puppet.sync("\033]11;blue\a")
    wait_until(lambda: waiting)[0].configure(500, 300, TILED)
    wait_for(lambda: terminal.screenshot().getpixel((50, 50)), BLUE)
    assert terminal.size() == (500, 300)


def test_closing_before_the_first_configure(launch, server):
    server.greet = lambda window: window.request_close()
    assert launch.spawn("-ut", "-e", "cat").wait_for_exit() == 0


def test_a_storm_of_sizes_ends_at_the_last(launch, server):
    terminal = classic(launch)
    with server.core.paused():
        for size in [(1, 1), (20000, 3), *((300 + step, 200 + step) for step in range(300))]:
            terminal.window.configure(*size, TILED)
    wait_for(terminal.size, (599, 499))
    assert not terminal.window.shell.unanswered
    assert len(terminal.window.surface.frames) < 50


@pytest.mark.parametrize("size", [(1, 1), (3, 5000)])
def test_a_size_that_holds_no_cell(launch, size):
    terminal = classic(launch)
    terminal.window.configure(*size, [State.MAXIMISED])
    wait_for(terminal.size, size)
    terminal.window.configure(0, 0, [])
    wait_for(lambda: grid(terminal), (6, 30))


def test_a_resize_is_answered_while_no_frame_is_shown(launch, server):
    terminal = classic(launch)
    with server.withholding_frames():
        terminal.puppet.sync("x")
        terminal.window.configure(400, 300, TILED)
        wait_for(terminal.size, (400, 300))


def test_a_resize_is_answered_in_the_middle_of_a_synchronised_update(launch):
    terminal = classic(launch)
    terminal.window.configure(400, 300, TILED)

    def size_during_update():
        terminal.puppet.sync("\033[?2026h")
        return terminal.size()
    wait_for(size_during_update, (400, 300))


@pytest.mark.parametrize("dpi", [120, 144, 192])
def test_odd_sizes_at_a_scale(launch, desktops, dpi):
    terminal = launch.puppet(server=desktops(Compositor, dpi=dpi))
    window = terminal.window
    for size in ((301, 203), (302, 205), (303, 206)):
        window.configure(*size, [State.MAXIMISED])
        wait_for(lambda: window.surface.size, size)
        assert window.surface.pixels.size == window.box()[2:]
