"""The window, with a stacking window manager, a tiling one and none."""

import subprocess
import sys
from typing import Iterator

import pytest
from Xlib import X, Xutil

from harness import wait_for, wait_until
from harness.canvas import BLACK, RED, classic, draw
from harness.desktop import NO_DISPLAY
from harness.launcher import HERE
from harness.marks import x11_only
from harness.peer import Peer
from harness.processes import stop

MANAGERS = [False, True, "bspwm"]
SCREEN = (1600, 1200)
RED_XPM = '/* XPM */\nstatic char *red[] = {\n"2 1 1 1",\n"x c #ff0000",\n"xx"};\n'


@pytest.fixture
def openbox(servers):
    return servers(window_manager=True)


def place(terminal):
    return terminal.box()[:2]


def expect_grid_to_fill_window(terminal):
    def leftover():
        rows, columns, _, _ = terminal.puppet.size()
        (width, height), (across, down) = terminal.size(), terminal.cell_size()
        return (width - 4) // across - columns, (height - 4) // down - rows

    wait_for(leftover, (0, 0))


@pytest.mark.x11
def test_properties(launch):
    terminal = launch.puppet("-name", "one", "-class", "Two", "-xrm", "*windowRole: work")
    assert terminal.property("WM_CLASS") == b"one\0Two\0"
    assert terminal.property("WM_WINDOW_ROLE") == b"work"
    assert terminal.property("WM_CLIENT_LEADER") == [terminal.window.id]
    assert b"\0-name\0one\0" in terminal.property("WM_COMMAND")
    assert terminal.property("WM_LOCALE_NAME") == b"C.UTF-8"
    assert terminal.property("_NET_WM_ICON")[:2] == [16, 16]


@pytest.mark.x11
@pytest.mark.parametrize("options, title, icon", [
    ("-name x -T top", "top", b"x"), ("-n icon", "icon", b"icon"),
    ("-T top -e cat", "top", b"top"), ("-n icon -e /bin/cat", "cat", b"icon")])
def test_first_titles(launch, options, title, icon):
    terminal = launch.start(*options.split())
    assert (terminal.title(), terminal.property("WM_ICON_NAME")) == (title, icon)


def test_program_sets_and_restores_titles(terminal):
    terminal.puppet.sync("\033]0;größe 日本\a\033[22t\033]2;second\a")
    wait_for(terminal.title, "second")
    terminal.puppet.sync("\033[23t")
    wait_for(terminal.title, "größe 日本")


@pytest.mark.x11
def test_program_sets_the_icons_name_apart(terminal):
    terminal.puppet.sync("\033]0;größe 日本\a\033]2;second\a")
    wait_for(terminal.title, "second")
    assert terminal.property("_NET_WM_ICON_NAME").decode() == "größe 日本"


@pytest.mark.x11
@pytest.mark.parametrize("option, changes", [("-samename", 2), ("+samename", 3)])
def test_same_title_is_not_set_again(launch, server, option, changes):
    terminal = classic(launch, option)
    with Peer(server) as peer:
        window = peer.connection.create_resource_object("window", terminal.window.id)
        window.change_attributes(event_mask=X.PropertyChangeMask)
        peer.connection.sync()
        terminal.puppet.sync("\033]2;a\a\033]2;a\a\033]2;b\a\033]1;end\a")
        names: Iterator[int] = iter(lambda: peer.next_event(X.PropertyNotify).atom,
                                    server.atom("WM_ICON_NAME"))
        assert list(names).count(server.atom("WM_NAME")) == changes


@pytest.mark.x11
@pytest.mark.parametrize("quiet, report", [("false", b"\033[O\033[I"), ("true", b"")])
def test_quiet_grab(launch, server, quiet, report):
    terminal = classic(launch, resources=[f"quietGrab: {quiet}"])
    terminal.press("a")
    terminal.puppet.expect("a")
    terminal.puppet.ask("\033[?1004h")
    server.root.grab_keyboard(False, X.GrabModeAsync, X.GrabModeAsync, X.CurrentTime)
    server.connection.ungrab_keyboard(X.CurrentTime)
    terminal.press("Return")
    assert terminal.puppet.read_until("\r") == report


@pytest.mark.x11
@pytest.mark.parametrize("options, corner, size, steps", [
    (["-geometry", "40x10+30+50"], (31, 51), (244, 134), (6, 13)),
    (["-geometry", "40x10-0-0", "-bw", "5", "-b", "0"], (1355, 1065), (240, 130), (6, 13)),
    (["-xrm", "*resizeByPixel: true"], (1, 1), (184, 82), (1, 1)),
], ids=str)
def test_geometry_and_size_hints(launch, options, corner, size, steps):
    terminal = classic(launch, *options)
    hints = terminal.window.get_wm_normal_hints()
    assert (place(terminal), terminal.size(), terminal.cell_size()) == (corner, size, steps)
    assert (hints.min_width - hints.base_width, hints.min_height - hints.base_height) == (6, 13)


@pytest.mark.x11
def test_monitors(launch, servers):
    server = servers(size="1200x600")
    for name, left, height in (("left", 0, 600), ("right", 600, 400)):
        server.add_monitor(name, (left, 0, 600, height))
    server.pointer.move(700, 10)
    for geometry, corner in (("-0-0@0", (416, 518)), ("+5+5@1", (605, 5)), ("-0-0@c", (1016, 318))):
        terminal = classic(launch, "-bw", "0", "-geometry", f"30x6{geometry}", server=server)
        assert place(terminal) == corner
    terminal.press("alt+Return")
    wait_for(lambda: (place(terminal), terminal.size()), ((600, 0), (600, 400)))


@pytest.mark.parametrize("manager", MANAGERS)
def test_a_days_use(launch, servers, manager):
    server = servers(window_manager=manager)
    terminal = launch.puppet(server=server)
    terminal.type("hi")
    terminal.puppet.expect("hi")
    expect_grid_to_fill_window(terminal)
    draw(terminal, "some words")
    terminal.drag((0, 5), (0, 10))
    wait_for(server.selection, "words")

    before = terminal.size(), terminal.puppet.size()
    terminal.press("alt+Return")
    wait_until(lambda: terminal.size()[0] >= SCREEN[0] - 2 and terminal.puppet.size() != before[1])
    terminal.press("alt+Return")
    wait_for(lambda: (terminal.size(), terminal.puppet.size()), before)

    cell = terminal.cell_size()
    terminal.press("ctrl+equal")
    wait_until(lambda: terminal.cell_size() > cell)
    expect_grid_to_fill_window(terminal)
    terminal.puppet.sync("\033[8;10;50t")
    expect_grid_to_fill_window(terminal)
    assert (terminal.puppet.size()[:2] == (10, 50)) == (manager != "bspwm")

    other = launch.puppet(server=server)
    expect_grid_to_fill_window(terminal)
    other.request_close()
    assert other.wait_for_exit() == 0
    expect_grid_to_fill_window(terminal)


@pytest.mark.parametrize("manager, option", [
    x11_only(False, "-maximized"), (False, "-fullscreen"), (True, "-maximized"),
    (True, "-fullscreen")])
def test_starting_large(launch, servers, manager, option):
    terminal = classic(launch, option, server=servers(window_manager=manager))
    wait_until(lambda: terminal.puppet.size()[1] > 260 and terminal.puppet.size()[0] > 85)


def test_actions_maximise_and_restore(launch, openbox):
    terminal = classic(launch, server=openbox, resources=[
        "fullscreen: never",
        "VT100.translations: #override <Key>F1: maximize()\\n<Key>F2: restore()"])
    terminal.press("F1")
    wait_for(lambda: terminal.size()[0], SCREEN[0])
    terminal.press("alt+Return", "F2")
    wait_for(terminal.size, (184, 82))


@pytest.mark.parametrize("gravity, rows", [("SouthWest", "def"), ("NorthWest", "abc")])
def test_resize_gravity(launch, gravity, rows):
    terminal = classic(launch, resources=[f"resizeGravity: {gravity}"])
    terminal.puppet.sync("\r\n".join("abcdef"))
    terminal.resize(columns=30, rows=3)
    wait_for(terminal.lines, list(rows))


@pytest.mark.x11
def test_nomap_waits_for_another_program(launch, server):
    terminal = classic(launch, "-nomap", focus=False)
    terminal.puppet.sync()
    assert not terminal.is_mapped()
    terminal.window.map()
    terminal.focus()
    assert draw(terminal, "x").ink()


@pytest.mark.x11
def test_iconic_window_tells_of_output(launch, openbox):
    terminal = classic(launch, "-iconic", "-n", "job", "-ziconbeep", "1", "#+10+20", focus=False,
                       server=openbox, resources=["zIconTitleFormat: [%s]"])
    wait_for(lambda: (terminal.property("WM_STATE") or [0])[0], Xutil.IconicState)
    hints = terminal.window.get_wm_hints()
    assert (hints.icon_x, hints.icon_y) == (10, 20)

    def name_after_output():
        terminal.puppet.sync("x")
        return terminal.property("WM_ICON_NAME")

    wait_for(name_after_output, b"[job]")
    terminal.window.map()
    wait_for(lambda: terminal.property("WM_ICON_NAME"), b"job")


@pytest.mark.x11
def test_icon_from_a_file_or_none(launch, home):
    (home / "red.xpm").write_text(RED_XPM)
    terminal = classic(launch, "-report-icons", resources=[f"iconHint: {home}/red.xpm"])
    assert terminal.window.get_wm_hints().icon_pixmap.get_geometry().width == 2
    assert "red.xpm" in terminal.output()
    terminal = classic(launch, resources=["iconHint: none"])
    assert not terminal.window.get_wm_hints().flags & Xutil.IconPixmapHint
    assert terminal.property("_NET_WM_ICON") is None


def icon_window(terminal):
    hints = terminal.window.get_wm_hints()
    return hints.icon_window if hints.flags & Xutil.IconWindowHint else None


@pytest.mark.x11
def test_active_icon_shows_output_and_takes_keys(launch, server):
    terminal = classic(launch, "+ai", "-fi", "5x7", resources=[
        "iconBorderWidth: 3", "iconBorderColor: red",
        "VT100.translations: #override <Key>F1: set-active-icon(toggle)"])
    icon = icon_window(terminal)
    shape = icon.get_geometry()
    assert (shape.width, shape.height, shape.border_width) == (154, 46, 3)

    def colour_at(x, y):
        return tuple(server.root.get_image(x, y, 1, 1, X.ZPixmap, 0xffffff).data[2::-1])

    terminal.window.unmap()
    icon.map()
    icon.set_input_focus(X.RevertToPointerRoot, X.CurrentTime)
    terminal.press("a")
    terminal.puppet.expect("a")
    terminal.puppet.sync("\033[2;2H\033[7m \033[0;101m \033[m\r")
    wait_for(lambda: [colour_at(1, 1), colour_at(12, 15), colour_at(17, 15)], [RED, BLACK, RED])
    terminal.press("F1")
    wait_for(lambda: icon_window(terminal), None)


@pytest.mark.x11
def test_active_icon_is_on_by_default_under_fvwm(launch, server):
    check = server.atom("_NET_SUPPORTING_WM_CHECK")
    with Peer(server) as manager:
        manager.window.change_property(server.atom("_NET_WM_NAME"), server.atom("UTF8_STRING"), 8,
                                       b"FVWM")
        manager.connection.sync()
        server.root.change_property(check, server.atom("WINDOW"), 32, [manager.window.id])
        manager.callback(server.root.delete_property, check)
        server.connection.sync()
        refusing, usual = classic(launch, "-ai"), classic(launch)
        wait_until(lambda: icon_window(usual))
        assert icon_window(usual).get_geometry().width == 34
        assert icon_window(refusing) is None


@pytest.mark.x11
def test_bell_draws_attention(launch, server):
    terminal = classic(launch, "-pob", resources=["bellIsUrgent: true", "bellSuppressTime: 0"])
    cover = classic(launch)

    def urgent():
        return bool(terminal.window.get_wm_hints().flags & Xutil.UrgencyHint)

    def urgent_after_bell():
        terminal.puppet.sync("\a")
        return urgent()

    wait_until(urgent_after_bell)
    stack = server.root.query_tree().children
    assert stack.index(terminal.window) > stack.index(cover.window)
    terminal.focus()
    wait_for(urgent, False)


def test_a_resize_to_the_display_stays_within_it(launch):
    terminal = classic(launch, resources=["allowWindowOps: true"])
    terminal.puppet.sync("\033[4;0;0t")
    wait_for(terminal.size, SCREEN)


@pytest.mark.x11
def test_embedding(launch, server):
    embedded, activate, request_focus, focus_in = 0, 1, 3, 4
    with Peer(server) as host:
        focus_proxy = host.window.create_window(-1, -1, 1, 1, 0, 0)
        focus_proxy.map()
        host.window.map()
        host.connection.sync()
        terminal = classic(launch, "-into", str(host.window.id), focus=False)
        wait_until(terminal.is_mapped)
        assert terminal.window.query_tree().parent.id == host.window.id
        assert terminal.property("_XEMBED_INFO") == [0, 1]
        focus_proxy.set_input_focus(X.RevertToPointerRoot, X.CurrentTime)
        terminal.puppet.sync("\033[?1004h")
        for message in (embedded, activate, focus_in):
            host.tell(terminal.window, "_XEMBED", [0, message, 0, host.window.id])
        terminal.puppet.read_until("\033[I")
        host.tell(terminal.window, "_XEMBED", [0, focus_in + 1])
        terminal.puppet.read_until("\033[O")
        terminal.click((1, 1))
        assert host.next_event(X.ClientMessage).data[1][1] == request_focus
        terminal.resize(columns=50, rows=9)
        wait_for(lambda: terminal.puppet.size()[:2], (9, 50))
    assert terminal.wait_for_exit() == 0


@pytest.mark.x11
def test_session_manager_saves_and_ends_it(launch):
    manager = launch.enter_context(subprocess.Popen(
        [sys.executable, "-I", HERE / "session_manager.py"], stdout=subprocess.PIPE, text=True))
    launch.callback(stop, manager)
    terminal = launch.spawn("-xtsessionID", "old", "-e", "cat",
                            env={"SESSION_MANAGER": manager.stdout.readline().strip()})
    assert terminal.wait_for_exit() == 0
    assert f"RestartCommand {terminal.process.args[0]} -xtsessionID old -e cat\n" in manager.stdout


@pytest.mark.parametrize("arguments, env, named", [
    ([], NO_DISPLAY, "DISPLAY"),
    (["-display", "nonsense"], {}, "nonsense"),
    (["-fulscreen"], {}, "-fulscreen"),
    (["-fn"], {}, "-fn"),
    (["-profile", "nosuch"], {}, "nosuch"),
    x11_only(["-into", "12345"], {}, "12345"),
], ids=str)
def test_cause_of_a_failed_start_is_named(launch, arguments, env, named):
    terminal = launch.spawn(*arguments, env=env)
    assert terminal.wait_for_exit() != 0
    assert named in terminal.errors()


@pytest.mark.parametrize("option", ["-fa", "-fn", "-bg", "-geometry"])
def test_bad_value_is_named_and_the_terminal_opens(launch, option):
    terminal = launch.puppet(option, "nosuch")
    assert draw(terminal, "x").ink()
    assert "nosuch" in terminal.errors()
