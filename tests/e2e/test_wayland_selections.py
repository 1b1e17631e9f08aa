"""The clipboard, the primary selection and drops on Wayland."""
import base64
import os

import pytest

from harness import Compositor, Sway, usage, wait_for, wait_until
from harness.compositor.transfers import COPY, Source
from harness.wayland.desktop import UTF8_TEXT, read_to_end
from test_wayland_input import typed

pytestmark = [pytest.mark.wayland, pytest.mark.own_compositor]

BOTH = pytest.mark.parametrize("name, letter, key", [
    ("CLIPBOARD", "c", "ctrl+shift+v"), ("PRIMARY", "p", "shift+Insert")])


def set_by_program(terminal, text, letter="c"):
    terminal.puppet.sync(f"\033]52;{letter};{base64.b64encode(text.encode()).decode()}\a")


@BOTH
def test_large_selections_go_both_ways_under_sway(launch, desktops, name, letter, key):
    sway = desktops(Sway, tiling=False)
    text = "".join(f"{number:07} {'é' * 70}\n" for number in range(9000))
    terminal = launch.puppet(server=sway)
    set_by_program(terminal, text, letter)
    wait_until(lambda: sway.selection_owner(name))
    # This reader stalls, and holds up no other.
    stalled = sway.request_selection(name)
    assert sway.selection(name) == text
    terminal.press(key)
    terminal.puppet.expect(text.replace("\n", "\r"))
    sway.offer_selection(text[::-1].encode(), name)
    terminal.press(key)
    terminal.puppet.expect(text[::-1].replace("\n", "\r"))
    assert read_to_end(stalled).decode() == text


def test_text_goes_from_one_terminal_to_another_under_sway(launch, desktops):
    sway = desktops(Sway, tiling=False)
    first, second = (launch.puppet("-geometry", f"20x4+{x}+0", server=sway) for x in (0, 800))
    for source, target, word in ((first, second, "grüßж"), (second, first, "zurückя")):
        source.puppet.sync(word)
        source.drag((0, 0), (0, len(word)))
        wait_for(sway.selection, word)
        # The click that pastes is also the one that brings the focus, and the offer with it.
        target.click((2, 0), button=2)
        target.puppet.expect(word)


def test_the_types_that_are_offered(terminal, server):
    set_by_program(terminal, "aé")
    wait_for(lambda: server.selection("CLIPBOARD"), "aé")
    assert {UTF8_TEXT, "text/plain", "UTF8_STRING", "STRING", "TEXT"} <= set(
        server.seat.transfers.selections["CLIPBOARD"].types)
    assert server.selection_data("CLIPBOARD", "STRING") == b"a\xe9"


@pytest.mark.parametrize("offers, pasted", [
    ({"text/html": b"<b>", "STRING": b"?", UTF8_TEXT: "ж".encode()}, "ж"),
    ({"text/plain": "é".encode()}, "é"), ({"STRING": b"\xe9"}, "é"),
    ({"text/plain;charset=UTF-8": b"a\xffb"}, "a\ufffdb"), ({"image/png": b"\x89PNG"}, "")])
def test_the_types_that_are_pasted(terminal, server, offers, pasted):
    server.seat.transfers.select("CLIPBOARD", Source(offers))
    server.offer_selection(b".")
    terminal.press("ctrl+shift+v", "shift+Insert")
    terminal.puppet.expect(pasted + ".")


def test_a_program_that_may_reads_the_clipboard(launch, server):
    terminal = launch.puppet(resources=["*allowWindowOps: true"])
    server.offer_selection(b"text", "CLIPBOARD")
    server.sync()
    terminal.puppet.write("\033]52;c;?\a")
    terminal.puppet.expect(b"\033]52;c;" + base64.b64encode(b"text") + b"\a")


def test_a_program_sets_the_clipboard_again_with_no_key_in_between(terminal, server):
    for text in ("one", "two", "three"):
        set_by_program(terminal, text)
        wait_for(lambda: server.selection("CLIPBOARD"), text)


def test_an_owner_that_stalls_holds_nothing_up_and_half_a_paste_is_none(launch, server):
    terminal = launch.puppet("-selectionTimeout", "200")
    source = Source({UTF8_TEXT: None})
    server.seat.transfers.select("CLIPBOARD", source)
    terminal.press("ctrl+shift+v")
    with open(wait_until(lambda: source.pipes)[0], "wb", buffering=0) as pipe:
        pipe.write(b"half")
        terminal.press("a")
        terminal.puppet.expect("a")
        wait_until(lambda: "nothing was pasted" in terminal.errors())
    server.offer_selection(b"next", "CLIPBOARD")
    terminal.press("ctrl+shift+v")
    terminal.puppet.expect("next")


def test_readers_that_leave_or_stall_use_up_nothing(terminal, server):
    text = "x" * 200_000
    set_by_program(terminal, text)
    wait_for(lambda: server.selection("CLIPBOARD"), text)
    before = usage.descriptors(terminal)
    pipes = [server.seat.transfers.request("CLIPBOARD", UTF8_TEXT) for _ in range(100)]
    assert server.selection("CLIPBOARD") == text
    for pipe in pipes:
        os.close(pipe)
    wait_until(lambda: usage.descriptors(terminal) <= before)


def test_offers_do_not_pile_up(terminal, server):
    for _ in range(50):
        server.offer_selection(b"text", "CLIPBOARD")
        server.seat.transfers.drag(terminal.window, Source({UTF8_TEXT: b"text"})).leave()
    wait_for(lambda: len(server.core.objects("wl_data_offer")), 1)


def test_the_clipboard_is_kept_when_its_owner_has_nothing(launch, server):
    terminal = launch.puppet(resources=["*keepClipboard: true", "*selectToClipboard: true"])
    terminal.puppet.sync("kept")
    terminal.click((0, 1), times=2)
    wait_for(lambda: server.selection("CLIPBOARD"), "kept")
    assert server.selection() is None
    server.seat.transfers.select("CLIPBOARD", None)
    terminal.click((2, 0), button=2)
    terminal.puppet.expect("kept")


@pytest.mark.parametrize("version", [1, 3])
@pytest.mark.parametrize("offers, text", [
    ({UTF8_TEXT: "é\033x".encode()}, "é x"),
    ({"text/uri-list": b"file:///tmp/a%20b\r\nfile:///tmp/$(c)\r\n", UTF8_TEXT: b"no"},
     "'/tmp/a b' '/tmp/$(c)'")], ids=["text", "files"])
def test_drops(launch, desktops, version, offers, text):
    server = desktops(Compositor, versions={"wl_data_device_manager": version})
    terminal = launch.puppet(server=server)
    terminal.puppet.sync("\033[?2004h")
    server.sync()
    offer = server.seat.transfers.drag(terminal.window, Source(offers))
    wait_for(lambda: offer.accepted, next(iter(offers)))
    server.sync()
    offer.drop()
    terminal.puppet.expect("\033[200~" + text)
    wait_until(lambda: not offer.wire.alive)
    assert (offer.finished, offer.action) == ((True, COPY) if version == 3 else (False, 0))


def test_what_is_not_text_or_is_not_dropped_is_not_typed(terminal, server):
    server.sync()
    picture = server.seat.transfers.drag(terminal.window, Source({"image/png": b"no"}))
    server.sync()
    assert picture.accepted is None
    picture.drop()
    server.seat.transfers.drag(terminal.window, Source({UTF8_TEXT: b"no"})).leave()
    assert typed(terminal) == "" and not server.requests("wl_data_offer.receive")


def test_a_drop_that_stalls_holds_up_neither_keys_nor_the_next(terminal, server):
    server.sync()
    stalled = Source({UTF8_TEXT: None})
    for source, text in ((stalled, ""), (Source({UTF8_TEXT: b"next"}), "next")):
        offer = server.seat.transfers.drag(terminal.window, source)
        wait_until(lambda: offer.action)
        offer.drop()
        terminal.puppet.expect(text)
        terminal.press("a")
        terminal.puppet.expect("a")
    os.close(wait_until(lambda: stalled.pipes)[0])
