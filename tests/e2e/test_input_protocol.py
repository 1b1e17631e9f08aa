"""The Input Method Protocol, with a server that the test plays."""

import struct

import pytest
from Xlib import X, XK

from harness import wait_until
from harness.canvas import classic, draw
from harness.input_server import (COMMIT, DISCONNECT, ERROR, FOCUS, FORWARD, IDS, OVER_THE_SPOT,
                                  ROOT, SET_VALUES, SYNC, SYNC_REPLY, TRIGGER, TRIGGER_KEYS,
                                  InputServer, attributes_in, counted)
from harness.peer import Peer

pytestmark = pytest.mark.x11

MOCK = {"XMODIFIERS": "@im=mock"}


@pytest.fixture
def method(server):
    with InputServer(server) as made:
        yield made


def connect(launch, method, *options, forwarded=X.KeyPressMask, synchronous=0, **start):
    terminal = classic(launch, *options, env=MOCK, **start)
    method.accept()
    method.begin(forwarded, synchronous)
    method.expect(FOCUS)
    return terminal


@pytest.mark.parametrize("options, style, font", [
    ([], OVER_THE_SPOT, b"*"),
    (["-fx", "-misc-fixed-*,-*-gothic-*"], OVER_THE_SPOT, b"-misc-fixed-*,-*-gothic-*"),
    (["-xrm", "*preeditType: OffTheSpot,Root"], ROOT, None),
], ids=str)
def test_context_has_the_style_and_font_of_the_settings(launch, method, options, style, font):
    terminal = classic(launch, *options, env=MOCK)
    values = method.accept()
    assert values["locale"] == b"en_US"
    assert values["inputStyle"] == struct.pack("I", style)
    assert values["clientWindow"] == values["focusWindow"] == struct.pack("I", terminal.window.id)
    assert values.get("fontSet") == (font and counted(font))


@pytest.mark.parametrize("pieces", [False, True])
def test_keys_and_text_come_back_in_order(launch, method, pieces):
    method.pieces = pieces
    terminal = connect(launch, method)
    terminal.press("a", "b", "c")
    first, _, last = (method.expect(FORWARD) for _ in range(3))
    method.send(FORWARD, first)
    method.commit("한글 and more than an event holds")
    method.send(COMMIT, IDS + struct.pack("2HI", 4, 0, XK.XK_Up))
    method.send(FORWARD, last)
    terminal.puppet.expect("a한글 and more than an event holds\033[Ac")
    method.send(SYNC, IDS)
    assert method.expect(SYNC_REPLY) == IDS


def test_spot_is_the_left_end_of_the_baseline(launch, method):
    terminal = connect(launch, method)
    terminal.puppet.sync("\033[?25l\033[3;5H\033[41m \b")
    wait_until(lambda: (205, 0, 0) in terminal.cell_colours((2, 4)))
    terminal.press("a")
    assert attributes_in(method.expect(SET_VALUES)[8:]) == {
        "spotLocation": struct.pack("2h", 2 + 4 * 6, 2 + 2 * 13 + 11)}


def test_synchronous_key_holds_back_the_next_but_no_output(launch, method):
    terminal = connect(launch, method, synchronous=X.KeyPressMask)
    terminal.press("a", "b")
    assert method.expect(FORWARD)[4] == 1
    terminal.puppet.sync("output")
    method.commit("first")
    method.send(SYNC_REPLY, IDS)
    method.send(FORWARD, IDS + b"\0\0" + method.expect(FORWARD)[6:])
    terminal.puppet.expect("firstb")


def test_trigger_keys_turn_forwarding_on_and_off(launch, method):
    terminal = connect(launch, method, forwarded=0)
    keys = struct.pack("4I", 12, XK.XK_space, X.ControlMask, X.ControlMask)
    method.send(TRIGGER_KEYS, IDS + keys + keys)
    method.commit(">")
    terminal.press("space", "ctrl+space", "a")
    assert method.expect(TRIGGER)[4] == 0
    method.select(X.KeyPressMask)
    method.send(TRIGGER + 1, IDS)
    method.expect(FORWARD)
    method.commit("あ")
    terminal.press("ctrl+space", "b")
    method.expect(FORWARD)
    assert method.expect(TRIGGER)[4] == 1
    method.select(0)
    method.send(TRIGGER + 1, IDS)
    terminal.puppet.expect("> あb")


def test_only_keys_that_a_hung_server_has_not_read_are_typed(launch, method):
    terminal = connect(launch, method)
    terminal.press("a")
    method.expect(FORWARD)
    method.answer_ping()
    terminal.type("more keys than are ever sent ahead")
    terminal.puppet.expect("more keys than are ever sent ahead")
    assert "mock does not answer" in terminal.errors()
    while method.receive()[0] != DISCONNECT:
        pass
    method.accept()
    method.begin()
    method.commit("back")
    terminal.puppet.expect("back")


def test_server_that_hangs_from_the_start_holds_up_nothing(launch, method):
    terminal = classic(launch, env=MOCK)
    terminal.press("a")
    assert draw(terminal, "x").ink()
    terminal.puppet.expect("a")


@pytest.mark.parametrize("retries", [0, 2])
def test_server_that_refused_is_tried_again_with_the_focus(launch, server, method, retries):
    terminal = classic(launch, resources=[f"retryInputMethod: {retries}"], env=MOCK)

    def refocus():
        terminal.press("a")
        terminal.puppet.expect("a")
        server.connection.set_input_focus(X.NONE, X.RevertToNone, X.CurrentTime)
        terminal.focus()

    for _ in range(1 + retries):
        method.refuse()
        refocus()
    refocus()
    method.connection.sync()
    assert not method.connection.pending_events()
    method.announce()
    method.accept()


def test_servers_are_tried_in_turn(launch, server, method):
    with InputServer(server, "first") as first:
        terminal = classic(launch, resources=["inputMethod: absent,first"], env=MOCK)
        first.serve({"LOCALES": b"@locale=en"})
        first.refuse()
        method.accept()
        method.send(ERROR, IDS + bytes(8))
        wait_until(lambda: "mock refuses" in terminal.errors())
        terminal.press("a")
        terminal.puppet.expect("a")


def test_forged_key_does_not_get_in_by_way_of_the_server(launch, server, method):
    terminal = connect(launch, method)
    with Peer(server) as peer:
        peer.forge_key(terminal.window, "x")
    terminal.press("a")
    method.send(FORWARD, method.expect(FORWARD))
    terminal.puppet.expect("a")
