"""What the ICCCM, EWMH, XDND and start-up notification ask of a window."""

import socket
import tempfile

import pytest
from Xlib import X

from harness import wait_for, wait_until
from harness.canvas import classic
from harness.peer import Peer

pytestmark = pytest.mark.x11

LAUNCH = 'launcher "with a\\ long name"_TIME4242'


@pytest.fixture
def peer(server):
    with Peer(server) as client:
        yield client


def listen_to_root(peer, mask):
    peer.connection.screen().root.change_attributes(event_mask=mask)
    peer.connection.sync()


def test_ping_comes_back_unchanged(terminal, server, peer):
    listen_to_root(peer, X.SubstructureNotifyMask)
    ping = [server.atom("_NET_WM_PING"), 77, terminal.window.id, 3, 4]
    peer.tell(terminal.window, "WM_PROTOCOLS", ping)
    answer = peer.next_event(X.ClientMessage)
    assert (answer.window.id, list(answer.data[1])) == (server.root.id, ping)


@pytest.mark.parametrize("options, kind", [([], "NORMAL"), (["-transient", "root"], "DIALOG")])
def test_window_type(launch, server, options, kind):
    assert launch.start(*options).property("_NET_WM_WINDOW_TYPE") == [
        server.atom(f"_NET_WM_WINDOW_TYPE_{kind}")]


def test_launcher_hears_that_the_start_is_over(launch, server, peer, home):
    listen_to_root(peer, X.PropertyChangeMask)
    terminal = launch.puppet("-l", "-lf", "|env >env.new; mv env.new env",
                             env={"DESKTOP_STARTUP_ID": LAUNCH})
    pieces = [peer.next_event(X.ClientMessage) for _ in range(3)]
    assert [piece.client_type for piece in pieces] == [
        server.atom("_NET_STARTUP_INFO" + end) for end in ("_BEGIN", "", "")]
    assert b"".join(piece.data[1] for piece in pieces).rstrip(b"\0") == (
        rb'remove: ID=launcher\ \"with\ a\\\ long\ name\"_TIME4242')
    assert terminal.property("_NET_STARTUP_ID") == LAUNCH.encode()
    assert terminal.property("_NET_WM_USER_TIME") == [4242]
    terminal.puppet.sync()
    wait_until((home / "env").exists)
    assert "DESKTOP_STARTUP_ID" not in (home / "env").read_text()


def test_user_time_is_that_of_the_last_press(terminal, peer):
    assert terminal.property("_NET_WM_USER_TIME") is None
    window = peer.connection.create_resource_object("window", terminal.window.id)
    window.change_attributes(event_mask=X.KeyPressMask)
    peer.connection.sync()
    terminal.press("a")
    time = peer.next_event(X.KeyPress).time
    wait_for(lambda: terminal.property("_NET_WM_USER_TIME"), [time])


def test_window_that_another_program_maps_has_its_state(launch, servers):
    terminal = classic(launch, "-nomap", "-maximized", focus=False,
                       server=servers(window_manager=True))
    terminal.puppet.sync()
    terminal.window.map()
    wait_for(lambda: terminal.size()[0], 1600)


def test_withdrawn_window_can_be_maximised(launch, servers):
    terminal = classic(launch, "-nomap", resources=["allowWindowOps: true"], focus=False,
                       server=servers(window_manager=True))
    terminal.puppet.sync("\033[9;1t\033[1t")
    wait_for(lambda: terminal.size()[0], 1600)


def test_icon_from_output_replaces_the_built_in_one(launch, home):
    (home / "a.xpm").write_text('/* XPM */\nstatic char *a[] = {\n"1 1 1 1",\n"x c red",\n"x"};\n')
    terminal = classic(launch, resources=["allowWindowOps: true"])
    assert terminal.property("_NET_WM_ICON")
    terminal.puppet.sync(f"\033]I;{home}/a.xpm\a")
    wait_for(lambda: terminal.property("_NET_WM_ICON"), None)
    wait_for(lambda: terminal.window.get_wm_hints().icon_pixmap.get_geometry().width, 1)


def test_restarted_window_has_its_id_and_outlives_a_hung_session_manager(launch, peer):
    listen_to_root(peer, X.SubstructureRedirectMask)
    with socket.socket(socket.AF_UNIX) as manager:
        path = launch.enter_context(tempfile.TemporaryDirectory()) + "/manager"
        manager.bind(path)
        manager.listen()
        terminal = launch.puppet("-xtsessionID", "old", focus=False,
                                 env={"SESSION_MANAGER": f"unix/{socket.gethostname()}:{path}"})
        peer.next_event(X.MapRequest)
        assert terminal.property("SM_CLIENT_ID") == b"old"
        wait_until(lambda: "cannot reach the session manager" in terminal.errors())
        terminal.puppet.sync()


def drop(peer, terminal, kind, version=5):
    peer.tell(terminal.window, "XdndEnter", [peer.window.id, version << 24, peer.atom(kind)])
    peer.tell(terminal.window, "XdndDrop", [peer.window.id])


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8"])
def test_dropped_plain_text(terminal, peer, encoding):
    peer.own("XdndSelection")
    drop(peer, terminal, "text/plain")
    peer.serve({"text/plain": "café".encode(encoding)})
    terminal.puppet.expect("café")


def test_drop_of_a_later_version_is_ignored(terminal, peer):
    peer.own("XdndSelection")
    drop(peer, terminal, "STRING", version=6)
    peer.tell(terminal.window, "XdndEnter", [peer.window.id, 5 << 24])
    peer.tell(terminal.window, "XdndPosition", [peer.window.id])
    terminal.press("a")
    terminal.puppet.expect("a")
    terminal.puppet.sync()
    peer.connection.sync()
    assert peer.connection.next_event().client_type == peer.atom("XdndStatus")
    assert not peer.connection.pending_events()


def test_overtaken_drop_is_finished(terminal, server, peer):
    peer.own("XdndSelection")
    drop(peer, terminal, "STRING")
    with Peer(server) as second:
        drop(second, terminal, "STRING")
        answer = peer.next_event(X.ClientMessage)
    assert (answer.client_type, answer.data[1][1]) == (server.atom("XdndFinished"), 0)
