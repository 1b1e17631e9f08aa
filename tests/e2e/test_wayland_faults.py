"""Compositors that lack things, stall or die."""
import base64
import random
import resource

import pytest

from harness import Compositor, usage, wait_for, wait_until
from harness.canvas import BLUE, RED, draw
from harness.compositor.desktop import GLOBALS
from soak import NOISE, images, text
from test_menus import VT, choose, mode
from test_wayland_drawing import is_sharp, paint

pytestmark = [pytest.mark.wayland, pytest.mark.own_compositor]

NEEDED = ["wl_compositor", "wl_shm", "xdg_wm_base"]
OPTIONAL = [name for name, (version, _) in GLOBALS.items() if version and name not in NEEDED]
SELECTIONS = {"CLIPBOARD": "wl_data_device_manager",
              "PRIMARY": "zwp_primary_selection_device_manager_v1"}


def use_everything(launch, server, without=()):
    terminal = launch.puppet("-geometry", "30x6", "-pob", server=server,
                             env={"XDG_ACTIVATION_TOKEN": "token"})
    terminal.press("a")
    terminal.puppet.expect("a")
    assert draw(terminal, "word\a\033]2;title\a").ink()
    wait_for(terminal.title, "title")
    terminal.click((0, 1), times=2)
    terminal.press("ctrl+shift+c", "ctrl+shift+v", "shift+Insert")
    terminal.puppet.expect("wordword")
    for name, protocol in SELECTIONS.items():
        wait_for(lambda: server.selection(name), None if protocol in without else "word")
    choose(terminal, VT, "End")
    assert mode(terminal, 47)
    terminal.resize(columns=40, rows=9)
    paint(terminal, RED, (8, 39))
    terminal.request_close()
    assert (terminal.wait_for_exit(), terminal.errors()) == (0, "")


@pytest.mark.parametrize("without", [*([name] for name in OPTIONAL), OPTIONAL],
                         ids=[*OPTIONAL, "all"])
def test_a_missing_protocol_loses_only_its_feature(launch, desktops, without):
    use_everything(launch, desktops(Compositor, without=without), without)


@pytest.mark.parametrize("version", [1, 3])
def test_old_versions_of_the_protocols(launch, desktops, version):
    names = ["wl_compositor", "xdg_wm_base", "wl_seat", "wl_output", "wl_data_device_manager"]
    use_everything(launch, desktops(Compositor, versions=dict.fromkeys(names, version)))


@pytest.mark.parametrize("name", NEEDED)
def test_a_missing_protocol_that_is_needed_is_named(launch, desktops, name):
    terminal = launch.spawn("-ut", "-e", "cat", server=desktops(Compositor, without=[name]))
    assert terminal.wait_for_exit() == 1 and name in terminal.errors()


@pytest.mark.own_compositor(without=["wl_seat"])
def test_no_seat(terminal):
    terminal.puppet.sync("\033]52;c;" + base64.b64encode(b"text").decode() + "\a\a")
    paint(terminal, RED)


@pytest.mark.own_compositor(monitor=False)
def test_no_monitor_until_one_is_plugged_in(launch, server):
    terminal = launch.puppet(resources=["*allowWindowOps: true"])
    paint(terminal, RED)
    assert terminal.puppet.ask("\033[15t\033[19t\033[4;0;0t\033[8;24;80t").count(b"t") == 2
    choose(terminal, VT, "End")
    server.move_to(server.add_monitor(2))
    wait_for(terminal.puppet.size, (24, 80, 80 * 18, 24 * 35))
    wait_until(lambda: is_sharp(terminal.window))


@pytest.mark.parametrize("without", [[], ["wp_fractional_scale_manager_v1"]], ids=str)
def test_the_only_monitor_is_unplugged_and_comes_back(launch, desktops, without):
    server = desktops(Compositor, dpi=192, without=without)
    terminal = launch.puppet(server=server)
    size = terminal.puppet.size()
    server.unplug_monitor()
    wait_for(lambda: server.core.objects("wl_output"), [])
    terminal.puppet.ask("\033[15t\033[19t")
    server.move_to(server.add_monitor(2))
    paint(terminal, RED)
    wait_for(terminal.puppet.size, size)


@pytest.mark.parametrize("flood", [
    "\033]2;{0:02000}\a", "\033[48;5;{1}m\033[2J", "\033]52;c;{0:08}\a", "\033[8;{2};40t",
    "\033[9;{3}t\033[10;2t", "\033[2t\033[1t\033[5t\a", "\033]22;watch\a\033]22;xterm\a",
    "\033[?38h\033\003", "\033[?30h\033[?30l"], ids=ascii)
def test_a_compositor_that_stops_reading_holds_up_no_output(launch, server, flood):
    terminal = launch.puppet("-geometry", "40x6", resources=["*allowWindowOps: true"])
    terminal.point_at((1, 1))
    terminal.press("a")
    terminal.puppet.expect("a")
    with server.core.paused():
        terminal.puppet.sync("".join(flood.format(count, count % 256, 5 + count % 9, count % 2)
                                     for count in range(300)))
    terminal.puppet.sync("\033]2;after\a")
    paint(terminal, BLUE)
    wait_for(terminal.title, "after")


def test_the_compositor_dies(launch, server, home):
    terminal = launch.puppet(resources=["*printFileOnXError: saved"])
    terminal.puppet.sync("last words")
    server.core.hang_up()
    assert terminal.wait_for_exit() == 84 and "lost the connection" in terminal.errors()
    [saved] = home.glob("saved.*")
    assert "last words" in saved.read_text()


def test_the_compositor_dies_while_the_terminal_starts(launch, server):
    server.greet = lambda window: server.core.hang_up()
    terminal = launch.spawn("-ut", "-e", "cat")
    assert terminal.wait_for_exit() == 84 and "lost the connection" in terminal.errors()


def test_a_protocol_error_is_named_and_the_screen_is_saved(launch, server, home):
    terminal = launch.puppet(resources=["*printFileOnXError: saved"])
    with server.core.paused():
        wire = terminal.window.wire
        wire.link.display.error(wire, 2, "made up by the test")
    assert terminal.wait_for_exit() == 83 and "made up by the test" in terminal.errors()
    assert list(home.glob("saved.*"))


def test_no_descriptor_is_left_for_a_buffer(terminal):
    paint(terminal, RED)
    limits = resource.prlimit(terminal.pid, resource.RLIMIT_NOFILE)
    resource.prlimit(terminal.pid, resource.RLIMIT_NOFILE, (usage.descriptors(terminal), limits[1]))
    terminal.resize(columns=50, rows=10)
    wait_until(lambda: "Too many open files" in terminal.errors())
    resource.prlimit(terminal.pid, resource.RLIMIT_NOFILE, limits)
    paint(terminal, BLUE, (9, 49))


def test_nothing_grows(launch, server):
    terminal = launch.puppet("-sl", "100", "-geometry", "40x10")
    chance = random.Random(1)
    samples = []
    for turn in range(10):
        terminal.puppet.sync(text(chance, 30) + images(chance) + "\033]52;c;dGV4dA==\a\033[2J\a")
        terminal.resize(columns=chance.randint(20, 90), rows=chance.randint(5, 30))
        choose(terminal, VT, "End")
        server.offer_selection(b"pasted", "CLIPBOARD")
        terminal.press("ctrl+shift+v")
        terminal.puppet.expect("pasted")
        server.set_layout("de" if turn % 2 else "us")
        server.add_seat().remove()
        terminal.resize(columns=40, rows=10)
        paint(terminal, (turn, 0, 0))
        server.sync()
        samples.append((len(terminal.window.wire.link.objects), usage.descriptors(terminal),
                        usage.kilobytes(terminal)))
    for values, noise in zip(zip(*samples), (3, 1, 2 * NOISE["memory KB"])):
        assert min(values[-3:]) <= max(values[1:4]) + noise, values
