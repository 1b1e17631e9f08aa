"""The search bar."""
from harness import wait_for, wait_until

MATCH = (0xe8, 0xd9, 0x8a)
CURRENT = (0xff, 0x96, 0x32)


def search(terminal, query):
    terminal.press("ctrl+shift+f")
    terminal.type(query)


def wait_for_fill(terminal, cell, colour):
    wait_for(lambda: terminal.background(cell), colour)


def copied_match(terminal, expected):
    def copy():
        terminal.press("ctrl+shift+c")
        return terminal.server.selection("CLIPBOARD")
    wait_for(copy, expected)


def test_highlights_all_matches_and_goes_around(terminal):
    terminal.puppet.sync("\033[6Hone Needle\r\n" + "." * 77 + "needle\r\nNEEDLE")
    search(terminal, "needle")
    wait_for_fill(terminal, (8, 0), CURRENT)
    assert [terminal.background(cell) for cell in ((5, 4), (6, 79), (7, 2))] == [MATCH] * 3
    assert terminal.background((7, 3)) != MATCH
    for key, cell in (("Return", (7, 0)), ("Up", (5, 4)), ("Up", (8, 0)), ("Down", (5, 4))):
        terminal.press(key)
        wait_for_fill(terminal, cell, CURRENT)
    terminal.press("Home", "Delete", "N")
    wait_until(lambda: terminal.background((8, 0)) not in (MATCH, CURRENT))
    terminal.press("Escape")
    wait_for(terminal.server.selection, "Needle")
    terminal.type("x")
    terminal.puppet.expect("x")


def test_finds_a_regex_in_the_history_through_output_and_reflow(terminal):
    terminal.puppet.sync("".join(f"line {number}\r\n" for number in range(5000)))
    terminal.press("ctrl+shift+f", "alt+r")
    terminal.type("e 12.$")
    copied_match(terminal, "e 129")
    wait_for_fill(terminal, (12, 3), CURRENT)
    terminal.resize(columns=6, rows=24)
    wait_for(lambda: terminal.puppet.size()[1], 6)
    terminal.puppet.sync("line 12x\r\n")
    terminal.press("Up")
    copied_match(terminal, "e 128")
    terminal.press("Down", "Down")
    copied_match(terminal, "e 12x")


def test_takes_pastes_and_other_layouts(terminal, server):
    terminal.puppet.sync("\033[6HОШИБКА 漢字")
    server.offer_selection("漢字\n".encode(), "CLIPBOARD")
    terminal.press("ctrl+shift+f", "ctrl+shift+v")
    wait_for_fill(terminal, (5, 10), CURRENT)
    terminal.press("ctrl+u")
    server.set_layout("ru")
    terminal.press("Cyrillic_sha", "Cyrillic_i")
    wait_for_fill(terminal, (5, 2), CURRENT)
    assert terminal.puppet.ask() == b""


def test_a_hostile_regex_stops_neither_output_nor_keys(terminal):
    terminal.puppet.sync("a" * 200_000)
    terminal.press("ctrl+shift+f", "alt+r")
    terminal.type("(a|aa){1,600}b")
    terminal.puppet.sync("\r\nstill here")
    terminal.press("ctrl+c", "x")
    terminal.puppet.expect("x")


def test_the_xterm_profile_leaves_the_key_to_the_program(launch):
    terminal = launch.puppet("-profile", "xterm")
    terminal.press("ctrl+shift+f")
    terminal.puppet.expect("\006")


def test_settings_and_actions(launch):
    red, blue = (255, 0, 0), (0, 0, 255)
    terminal = launch.puppet(resources=[
        "*searchRegex: true", "*matchColor: red", "*currentMatchColor: blue",
        "*vt100.translations: #override <Key>F5: search(a.c)\\n"
        "<Btn4Down>: search-older()\\n<Btn5Down>: search-newer()"])
    terminal.puppet.sync("\033[6Habc\r\naxc\r\nayc")
    terminal.press("F5")
    wait_for_fill(terminal, (7, 0), blue)
    for button, row in ((4, 6), (4, 5), (5, 6)):
        terminal.click((10, 10), button)
        wait_for_fill(terminal, (row, 0), blue)
        assert terminal.background((7, 0)) == red
