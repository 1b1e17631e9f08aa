"""Selecting with the pointer and keys, and exchanging text with other clients."""

import subprocess

import pytest
from Xlib import X, Xatom

from harness import XTERM, wait_for, wait_until
from harness.canvas import BLACK, WHITE, classic
from harness.marks import x11_only
from harness.peer import Peer

TEXT = "ls /usr/my-dir   \r\nsecond line\r\n\r\nlast"
# Gestures in one test are each a first click.
NO_REPEATS = "on2Clicks: none"


@pytest.fixture
def peer(server):
    with Peer(server) as client:
        yield client


def selecting(launch, *resources, text=TEXT, **start):
    terminal = classic(launch, resources=["multiClickTime: 10000", *resources], **start)
    terminal.puppet.sync(text)
    return terminal


def bound(keys):
    return "VT100.translations: #override " + "\\n".join(
        f"<Key>{key}: {action}" for key, action in keys.items())


@pytest.mark.parametrize("resources, clicks, selected", [
    ([], 2, "my"),
    (["charClass: 45-47:48"], 2, "/usr/my-dir"),
    ([], 3, "ls /usr/my-dir   \n"),
    (["trimSelection: true", "cutNewline: false"], 3, "ls /usr/my-dir"),
    (["cutToBeginningOfLine: false"], 3, "my-dir   \n"),
    (["on2Clicks: regex [a-z]+-[a-z]+"], 2, "my-dir"),
    (["on3Clicks: group"], 3, "ls /usr/my-dir   \nsecond line\n"),
    (["on4Clicks: word", "on5Clicks: all"], 5, "ls /usr/my-dir   \nsecond line\n\nlast\n"),
], ids=str)
def test_clicks(launch, server, resources, clicks, selected):
    selecting(launch, *resources).click((0, 8), times=clicks)
    wait_for(server.selection, selected)


def test_drag_extend_and_rectangle(launch, server):
    terminal = selecting(launch, NO_REPEATS)
    terminal.drag((1, 3), (0, 12))
    wait_for(server.selection, "ir   \nsec")
    terminal.click((1, 6), button=3)
    wait_for(server.selection, "ir   \nsecond")
    with server.keyboard.holding("alt"):
        terminal.drag((0, 1), (1, 5))
    wait_for(server.selection, "s /u\necon")


def test_wrapped_and_wide_text_is_copied_whole(launch, server):
    line = "x" * 29 + "日本 e\u0301\u0323"
    selecting(launch, "precompose: false", text=line + "\r\n").click((1, 1), times=3)
    wait_for(server.selection, line + "\n")


@pytest.mark.parametrize("name", ["CLIPBOARD", x11_only("SECONDARY")])
def test_keys_select_at_the_cursor(launch, server, name):
    terminal = selecting(launch, bound({"F1": "select-cursor-start() string(.)",
                                        "F2": f"select-cursor-end({name})"}))
    terminal.puppet.sync("\033[2;1H")
    terminal.press("F1")
    terminal.puppet.expect(".")
    terminal.puppet.sync("\033[2;7H")
    terminal.press("F2")
    wait_for(lambda: server.selection(name), "second")


def test_dragging_past_the_top_scrolls(launch, server):
    lines = [f"line {number}" for number in range(15)]
    terminal = classic(launch, "-geometry", "20x5+100+200")
    terminal.puppet.sync("\033[41m \033[m" + "\r\n".join(lines))
    terminal.point_at((4, 15))
    server.pointer.set(1, True)
    terminal.point_at((-3, 1))
    wait_for(lambda: terminal.background((0, 0)), (205, 0, 0))
    server.pointer.set(1, False)
    wait_until(lambda: (server.selection() or "").startswith("\n".join(lines)))


@pytest.mark.parametrize("resources, end", [([], BLACK), (["highlightSelection: true"], WHITE)])
def test_highlight_lasts_while_the_selection_is_ours(launch, server, resources, end):
    terminal = selecting(launch, *resources)
    terminal.click((1, 1), times=3)
    wait_for(lambda: [terminal.background((1, column)) for column in (6, 20)], [BLACK, end])
    wait_for(server.selection, "second line\n")
    server.offer_selection(b"other")
    wait_for(lambda: terminal.background((1, 6)), WHITE)


@pytest.mark.parametrize("keep, left", [("true", "second"), ("false", None)])
def test_keep_selection(launch, server, keep, left):
    terminal = selecting(launch, f"keepSelection: {keep}")
    terminal.click((1, 1), times=2)
    wait_for(server.selection, "second")
    terminal.puppet.sync("\033[2J")
    wait_for(lambda: terminal.background((1, 1)), WHITE)
    wait_for(lambda: bool(server.selection_owner("PRIMARY")), bool(left))
    assert server.selection() == left


@pytest.mark.x11
def test_clipboard_is_selected_and_kept(launch, server):
    terminal = selecting(launch, "selectToClipboard: true", "keepClipboard: true")
    terminal.click((1, 1), times=2)
    wait_for(lambda: server.selection("CLIPBOARD"), "second")
    assert server.selection() is None
    server.root.delete_property(Xatom.CUT_BUFFER0)
    with Peer(server) as peer:
        peer.own("CLIPBOARD")
    terminal.click((0, 0), button=2)
    terminal.puppet.expect("second")


@pytest.mark.x11
def test_targets_and_cut_buffer(launch, server, peer):
    terminal = selecting(launch, "defaultString: ?", NO_REPEATS, text="aéж")
    terminal.drag((0, 0), (0, 3))
    wait_for(server.selection, "aéж")
    names = {server.connection.get_atom_name(atom) for atom in peer.convert("TARGETS").value}
    assert names >= {"TARGETS", "MULTIPLE", "TIMESTAMP", "UTF8_STRING", "COMPOUND_TEXT", "TEXT",
                     "STRING"}
    assert peer.convert("STRING").value == b"a\xe9?"
    assert peer.convert("COMPOUND_TEXT").value.startswith(b"a\xe9\033")
    assert peer.convert("image/png") is None
    assert server.root.get_full_property(Xatom.CUT_BUFFER0, Xatom.STRING).value == b"a\xe9?"

    pairs = [server.atom(name) for name in ("UTF8_STRING", "ONE", "STRING", "TWO")]
    peer.window.change_property(server.atom("ANSWER"), server.atom("ATOM_PAIR"), 32, pairs)
    assert list(peer.convert("MULTIPLE").value) == pairs
    assert (peer.read("ONE").value, peer.read("TWO").value) == ("aéж".encode(), b"a\xe9?")

    first = peer.convert("TIMESTAMP").value[0]
    terminal.drag((0, 0), (0, 3))
    wait_until(lambda: peer.convert("TIMESTAMP").value[0] > first)


@pytest.mark.x11
def test_cut_buffer_is_pasted_when_nothing_is_selected(terminal, server):
    server.root.change_property(Xatom.CUT_BUFFER0, Xatom.STRING, 8, b"caf\xe9")
    terminal.click((0, 0), button=2)
    terminal.puppet.expect("café")


@pytest.mark.x11
@pytest.mark.parametrize("resources, pasted", [
    ([], "compound"),
    (["i18nSelections: false"], "ré"),
    (["utf8SelectTypes: s,i"], "ré"),
    (["locale: false", "utf8: 0", "eightBitSelectTypes: STRING"], b"r\xe9"),
], ids=str)
def test_targets_that_a_paste_asks_for(launch, peer, resources, pasted):
    terminal = classic(launch, resources=resources)
    peer.own("PRIMARY")
    terminal.click((0, 0), button=2)
    peer.serve({"COMPOUND_TEXT": b"compound", "STRING": b"r\xe9"})
    terminal.puppet.expect(pasted)


@pytest.mark.x11
def test_broken_selections_are_in_the_encoding_of_the_locale(launch, peer):
    terminal = classic(launch, resources=["locale: false", "utf8: 0", "brokenSelections: true"])
    peer.own("PRIMARY")
    terminal.click((0, 0), button=2)
    peer.serve({"STRING": "ré".encode()})
    terminal.puppet.expect(b"r\xe9")


@pytest.mark.x11
def test_text_goes_to_xterm_and_back(launch, server, terminal):
    other = launch.puppet("-geometry", "+800+0", program=XTERM)
    for source, target, word in ((terminal, other, "grüßж"), (other, terminal, "zurückя")):
        source.puppet.sync(word)
        source.drag((0, 0), (0, len(word)))
        wait_for(server.selection, word)
        target.click((5, 0), button=2)
        target.puppet.expect(word)


@pytest.mark.x11
def test_large_selections_go_in_increments_both_ways(launch, server, peer):
    text = "".join(f"{number:07} {'é' * 70}\n" for number in range(9000))
    terminal = launch.puppet(resources=["*on2Clicks: all", "*multiClickTime: 10000"])
    terminal.puppet.sync(text.replace("\n", "\r\n"))
    terminal.click((0, 0), times=2)
    terminal.press("ctrl+shift+c")
    wait_until(lambda: server.selection_owner("CLIPBOARD"))
    # This requestor stalls after the first step, and holds up no other.
    assert peer.convert("UTF8_STRING").property_type == server.atom("INCR")
    assert server.selection() == text
    assert server.run("xsel", "--clipboard", "--output").decode() == text

    server.offer_selection(text.encode(), "CLIPBOARD")
    terminal.press("ctrl+shift+v")
    terminal.puppet.expect(text.replace("\n", "\r"))


@pytest.mark.x11
def test_paste_from_xsel(terminal, server):
    with subprocess.Popen(["xsel", "--nodetach", "--input"], env=server.environment,
                          stdin=subprocess.PIPE) as xsel:
        try:
            assert xsel.stdin
            xsel.stdin.write(b"word " * 4000)
            xsel.stdin.close()
            wait_until(lambda: server.selection_owner("PRIMARY"))
            terminal.click((0, 0), button=2)
            terminal.puppet.expect("word " * 4000)
        finally:
            xsel.terminate()


@pytest.mark.x11
def test_owner_that_stalls_and_dies_holds_nothing_up(terminal, server):
    server.root.delete_property(Xatom.CUT_BUFFER0)
    with Peer(server) as peer:
        peer.own("PRIMARY")
        terminal.click((0, 0), button=2)
        peer.next_event(X.SelectionRequest)
        terminal.press("a")
        terminal.puppet.expect("a")
    wait_until(lambda: "has ended" in terminal.errors())
    server.offer_selection(b"next")
    terminal.click((0, 0), button=2)
    terminal.puppet.expect("next")


@pytest.mark.x11
@pytest.mark.parametrize("kind, data, typed", [
    ("UTF8_STRING", "é\033x".encode(), "é x"),
    ("text/uri-list", b"file:///tmp/a%20b\r\nfile:///tmp/$(c)\r\n", "'/tmp/a b' '/tmp/$(c)'"),
])
def test_drops(terminal, server, peer, kind, data, typed):
    source = peer.window.id
    assert terminal.property("XdndAware") == [5]
    peer.own("XdndSelection")
    peer.tell(terminal.window, "XdndEnter", [source, 5 << 24, server.atom(kind)])
    peer.tell(terminal.window, "XdndPosition", [source, 0, 0, 0, server.atom("XdndActionCopy")])
    assert peer.next_event(X.ClientMessage).data[1][1] & 1
    peer.tell(terminal.window, "XdndDrop", [source])
    peer.serve({kind: data})
    assert peer.next_event(X.ClientMessage).client_type == server.atom("XdndFinished")
    terminal.puppet.expect(typed)
