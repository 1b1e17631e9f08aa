"""What real keys, buttons and pastes send to the program."""

import pytest

from harness import wait_for
from harness.canvas import classic
from harness.peer import Peer


@pytest.mark.parametrize("layout, keys", [
    (["us"], {"F1": "\033OP", "shift+F1": "\033[1;2P", "ctrl+F5": "\033[15;5~",
              "alt+shift+F9": "\033[20;4~", "ctrl+Left": "\033[1;5D", "shift+Home": "\033[1;2H",
              "ctrl+Delete": "\033[3;5~", "shift+Tab": "\033[Z", "BackSpace": "\x7f",
              "ctrl+space": "\0", "alt+x": "\033x", "ctrl+alt+a": "\033\x01",
              "Caps_Lock q Caps_Lock": "Q", "Num_Lock KP_Home Num_Lock": "7"}),
    (["de"], {"altgr+e": "€", "altgr+7": "{", "alt+ä": "\033ä", "dead_acute e": "é",
              "dead_circumflex O": "Ô", "dead_circumflex space": "^"}),
    (["us", "-option", "compose:menu"], {"Multi_key o c": "©", "Multi_key s s": "ß",
                                         "Multi_key - - -": "—", "Multi_key q x": "x"}),
    (["ru"], {"Cyrillic_es": "с", "ctrl+Cyrillic_es": "\x03", "alt+Cyrillic_a": "\033а"}),
    (["us,ru", "-option", "grp:menu_toggle"],
     {"ISO_Next_Group f ctrl+d ISO_Next_Group f": "а\x04f"}),
], ids=lambda value: " ".join(value) if isinstance(value, list) else "")
def test_keys_of_a_layout_chosen_while_running(terminal, server, layout, keys):
    terminal.press("a")
    terminal.puppet.expect("a")
    server.set_layout(*layout)
    for sequence, sent in keys.items():
        terminal.press(*sequence.split(), "Return")
        assert terminal.puppet.read_until("\r").decode() == sent, sequence


def test_copy_and_paste_keys_work_on_a_russian_layout(terminal, server):
    server.set_layout("ru")
    terminal.puppet.sync("слово")
    terminal.drag((0, 0), (0, 5))
    terminal.press("ctrl+shift+Cyrillic_es")
    wait_for(lambda: server.selection("CLIPBOARD"), "слово")
    terminal.press("ctrl+shift+Cyrillic_em")
    terminal.puppet.expect("слово")


def test_xterm_profile_keeps_its_keys(launch):
    terminal = classic(launch, resources=["backarrowKeyIsErase: false", "backarrowKey: true"])
    terminal.press("alt+a", "BackSpace", "ctrl+shift+c")
    terminal.puppet.expect("á\b\x03")


@pytest.mark.parametrize("modes, reports", [
    ("9", "\033[M #\""),
    ("1000", "\033[M #\"\033[M#&$\033[M`&$"),
    ("1002;1006", "\033[<0;3;2M\033[<32;6;4M\033[<0;6;4m\033[<64;6;4M"),
    ("1003;1015", "\033[67;3;2M\033[32;3;2M\033[64;6;4M\033[35;6;4M\033[96;6;4M"),
])
def test_mouse_reports(terminal, server, modes, reports):
    terminal.puppet.sync(f"\033[?{modes}h")
    terminal.drag((1, 2), (3, 5))
    terminal.click((3, 5), button=4)
    terminal.press("Return")
    assert terminal.puppet.read_until("\r").decode() == reports
    assert server.selection() is None


def test_shift_selects_while_a_program_tracks_the_mouse(terminal, server):
    terminal.puppet.sync("\033[?1002;1006hone two")
    with server.keyboard.holding("shift"):
        terminal.drag((0, 4), (0, 7))
    wait_for(server.selection, "two")
    assert terminal.puppet.ask() == b""


def test_focus_is_reported(terminal, launch):
    terminal.press("a")
    terminal.puppet.expect("a")
    terminal.puppet.ask("\033[?1004h")
    launch.puppet()
    terminal.focus()
    terminal.puppet.expect("\033[O\033[I")


@pytest.mark.parametrize("resources, mode, sent", [
    ([], "l", "a\tb\r [201~c"),
    ([], "h", "\033[200~a\tb\r [201~c\033[201~"),
    (["*disallowedPasteControls: HT,ESC"], "l", "a b\r [201~c"),
])
def test_paste_is_filtered_and_bracketed(launch, server, resources, mode, sent):
    terminal = launch.puppet(resources=resources)
    terminal.puppet.sync(f"\033[?2004{mode}")
    server.offer_selection(b"a\tb\n\033[201~c")
    terminal.press("shift+Insert")
    terminal.puppet.expect(sent)


def test_history_by_wheel_and_keys(launch, server):
    terminal = launch.puppet("-geometry", "20x10", resources=["*multiClickTime: 0"])
    terminal.puppet.sync("\r\n".join(f"{number:02}" for number in range(50)))

    def expect_on_top(text):
        terminal.drag((0, 0), (0, 2))
        wait_for(server.selection, text)

    terminal.click((5, 5), button=4, times=2)
    expect_on_top("30")
    terminal.press("shift+Prior")
    expect_on_top("25")
    terminal.click((5, 5), button=5, times=2)
    expect_on_top("35")
    terminal.press("x")
    expect_on_top("40")
    terminal.puppet.ask("\033[?1049h")
    terminal.click((5, 5), button=4)
    terminal.puppet.expect("\033[A" * 5)


@pytest.mark.x11
@pytest.mark.parametrize("resources, sent", [([], "b"), (["allowSendEvents: true"], "ab")])
def test_made_up_keys(launch, server, resources, sent):
    terminal = classic(launch, resources=resources)
    with Peer(server) as peer:
        peer.forge_key(terminal.window, "a")
    terminal.press("b")
    terminal.puppet.expect(sent)


@pytest.mark.x11
def test_program_lights_the_scroll_lock_led(terminal, server):
    for request, lit in (("3", 4), ("0", 0)):
        terminal.puppet.sync(f"\033[{request}q")
        wait_for(lambda: server.connection.get_keyboard_control().led_mask & 4, lit)
