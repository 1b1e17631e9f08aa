"""Text is wrapped anew as the window's width changes."""
from harness import wait_for, wait_until

LINE = "one two 漢字 three four five six seven eight nine ten eleven twelve"


def resize(terminal, columns, rows=24):
    terminal.resize(columns=columns, rows=rows)
    wait_for(lambda: terminal.puppet.size()[:2], (rows, columns))


def test_narrowing_and_widening_keeps_the_text_and_the_cursor(terminal):
    terminal.puppet.sync(f"{LINE}\r\n{LINE}")
    resize(terminal, 11)
    assert terminal.lines()[:2] == ["one two 漢", "字 three fo"]
    terminal.puppet.sync("!\033[?1049h")
    resize(terminal, 3, 2)
    resize(terminal, 80)
    terminal.puppet.sync("\033[?1049l?")
    assert terminal.text() == f"{LINE}\n{LINE}!?"


def test_the_selection_and_the_view_stay_on_their_text(terminal, server):
    ground, marker = (0x15, 0x18, 0x1e), (0xe8, 0x56, 0x5e)
    terminal.puppet.sync("\033[?25l" + f"{LINE}\r\n" * 500 + f"\033[41m \033[m{LINE}\r\n"
                         + f"{LINE}\r\n" * 34)
    terminal.press("shift+Prior")
    wait_until(lambda: terminal.background((0, 0)) == marker)
    terminal.click((0, 22), times=2)
    wait_for(server.selection, "four")
    resize(terminal, 20)
    wait_until(lambda: terminal.background((1, 1)) != ground)
    assert terminal.background((0, 0)) == marker
    assert [terminal.background((1, column)) != ground for column in range(6)] == [
        True, True, True, True, False, False]


def test_xterms_profile_cuts_lines_instead(launch):
    terminal = launch.puppet("-profile", "xterm")
    terminal.puppet.sync("one two three")
    resize(terminal, 7)
    assert terminal.text() == "one two"
