"""The protocols that came after xterm's, from the program's side."""
import base64
import time

import pytest

from harness import wait_for, wait_until

RED = (255, 0, 0)


@pytest.mark.parametrize("flags, sent", [
    (1, {"a": "a", "Escape": "\033[27u", "ctrl+i": "\033[105;5u", "alt+x": "\033[120;3u",
         "shift+Return": "\033[13;2u", "Return": "\r", "F3": "\033[13~", "KP_Enter": "\033[57414u",
         "Num_Lock": "", "ctrl+c": "\033[99;133u", "Up": "\033[1;129A"}),
    (3, {"Up": "\033[A\033[1;1:3A", "Tab": "\t", "shift+Tab": "\033[9;2u\033[9;2:3u"}),
    (5, {"ctrl+shift+a": "\033[97:65;6u"}),
    (10, {"Shift_L": "\033[57441;2u\033[57441;1:3u", "Return": "\033[13u\033[13;1:3u"}),
    (24, {"A": "\033[57441;2u\033[97;2;65u"})])
def test_kitty_keys(terminal, flags, sent):
    terminal.puppet.sync(f"\033[>{flags}u")
    for key, expected in sent.items():
        terminal.press(key)
        terminal.puppet.expect(expected)
    assert terminal.puppet.ask("\033[?u") == f"\033[?{flags}u".encode()


def test_each_screen_has_its_own_kitty_flags(terminal):
    asked = terminal.puppet.ask("\033[>1u\033[?1049h\033[?u"
                                "\033[>8u\033[?1049l\033[?u\033[<u\033[?u")
    assert asked == b"\033[?0u\033[?1u\033[?0u"
    terminal.press("Escape")
    terminal.puppet.expect("\033")


def test_a_synchronised_frame_shows_at_its_end_or_after_a_second(terminal):
    terminal.puppet.write("\033[?2026h\033[48;2;0;0;255m\033[2J\033[?2026l")
    wait_for(lambda: terminal.background((5, 5)), (0, 0, 255))
    start = time.monotonic()
    terminal.puppet.write("\033[?2026h\033[48;2;255;0;0m\033[2J")
    wait_for(lambda: terminal.background((5, 5)), RED)
    assert time.monotonic() - start >= 1
    assert terminal.puppet.ask("\033[?2026$p") == b"\033[?2026;2$y"


def test_sizes_arrive_in_band(terminal):
    width, height = terminal.cell_size()
    terminal.puppet.write("\033[?2048h")
    terminal.puppet.expect(f"\033[48;24;80;{24 * height};{80 * width}t")
    terminal.resize(columns=50, rows=10)
    terminal.puppet.expect(f"\033[48;10;50;{10 * height};{50 * width}t")


def test_modes_and_capabilities_are_reported(terminal):
    for mode in (2026, 2027, 2031, 2048):
        answers = terminal.puppet.ask(f"\033[?{mode}$p\033[?{mode}h\033[?{mode}$p\033[?{mode}l")
        assert answers.startswith(f"\033[?{mode};2$y".encode())
        assert answers.endswith(f"\033[?{mode};1$y".encode())
    assert b"4:3" in terminal.puppet.ask("\033[4:3m\033P$qm\033\\")
    for name in (b"Smulx", b"Setulc", b"Smol", b"Sync", b"Ms"):
        assert terminal.puppet.ask(f"\033P+q{name.hex()}\033\\").startswith(b"\033P1+r"), name


def test_underline_styles_their_colour_and_the_overline(terminal):
    styles = [f"4:{style};58:2::255:0:0" for style in range(1, 6)] + ["53;38:2::255:0:0"]
    terminal.puppet.write("".join(f"\033[{style}m    \033[m\r\n" for style in styles))
    wait_until(lambda: RED in terminal.cell_colours((5, 0)))
    screen = terminal.screenshot()
    rows = [screen.crop((*terminal.cell_box((row, 0))[:2], *terminal.cell_box((row, 3))[2:]))
            for row in range(6)]
    assert len({row.tobytes() for row in rows}) == 6
    assert all(any(red > 150 and green < 30 for red, green, _ in row.getdata()) for row in rows)
    assert rows[5].getpixel((0, 0)) == RED


def test_a_program_may_set_the_clipboard_but_not_read_it(terminal, server):
    terminal.puppet.write(b"\033]52;c;" + base64.b64encode("grüß".encode()) + b"\a")
    wait_for(lambda: server.selection("CLIPBOARD"), "grüß")
    assert terminal.puppet.ask("\033]52;c;?\a") == b""


@pytest.mark.parametrize("sequence, words", [
    ("9;done", "glassterm|done|"), ("777;notify;-t;$(a); b", " -t|$(a); b|")])
def test_notifications_go_to_notify_send(launch, home, sequence, words):
    script = home / "notify-send"
    script.write_text("#!/bin/sh\nprintf '%s|' \"$@\" > part && mv part notified\n")
    script.chmod(0o755)
    terminal = launch.puppet(env={"PATH": f"{home}:/usr/bin:/bin"})
    terminal.puppet.write(f"\033]{sequence}\a")
    wait_until((home / "notified").exists)
    assert (home / "notified").read_text() == "-a|glassterm|" + words


def test_tmux_copies_to_the_clipboard_and_stays_aligned_beside_emoji(launch, home, server):
    (home / ".tmux.conf").write_text("set -g destroy-unattached on\n")
    (home / "script").write_text("tmux split-window -hd\necho '👨\u200d👩\u200d👧 👍🏽 🇫🇷 漢 end'\n"
                                 "read line\ntmux set-buffer -w copied\nread line\n")
    terminal = launch.start(command=["tmux", "-S", "socket", "new", "sh script"])
    terminal.wait_for_text("end")
    terminal.press("Return")
    wait_for(lambda: server.selection("CLIPBOARD"), "copied")
    border = terminal.cell_colours((5, 40))
    assert len(border) == 2 and terminal.cell_colours((0, 40)) == border


@pytest.mark.x11
def test_the_user_says_which_selections_an_unnamed_one_means(launch, server):
    terminal = launch.puppet(resources=["*unnamedSelections: q"])
    terminal.puppet.write(b"\033]52;;" + base64.b64encode(b"second") + b"\a")
    wait_for(lambda: server.selection("SECONDARY"), "second")
