"""Links, which a mock opener only writes down."""
import pytest

from harness import wait_for, wait_until

NOTE = (0xe8, 0xd9, 0x8a)
LABEL = (0xff, 0x96, 0x32)


def marked(target, text):
    return f"\033]8;;{target}\033\\{text}\033]8;;\033\\"


@pytest.fixture
def opened(home):
    (home / "opened").touch()
    return lambda: (home / "opened").read_text().splitlines()


@pytest.fixture
def start(launch, home):
    return lambda *options: launch.puppet(
        *options, resources=[f"*linkCommand: >> '{home}/opened' printf '%s\\\\n'"])


def control_click(terminal, cell):
    with terminal.server.keyboard.holding("ctrl"):
        terminal.click(cell)


def test_a_wrapped_url_is_underlined_shown_and_opened(start, opened):
    terminal = start()
    url = "https://example.invalid/a_(b)?c=$(id);d"
    terminal.puppet.sync("." * 70 + f"({url}).\033[?25l")
    wait_until(lambda: len(terminal.cell_colours((1, 0))) > 1)
    plain = terminal.screenshot().crop(terminal.cell_box((0, 75)))
    terminal.point_at((1, 3))
    wait_for(lambda: terminal.background((23, len(url) + 1)), NOTE)
    assert terminal.screenshot().crop(terminal.cell_box((0, 75))) != plain
    control_click(terminal, (1, 3))
    wait_for(opened, [url])
    terminal.point_at((5, 5))
    wait_until(lambda: terminal.background((23, 0)) != NOTE)


def test_only_allowed_targets_open(start, opened):
    terminal = start()
    targets = ["javascript:x", "file://elsewhere.invalid/x", "-x", "http://a.invalid/\u202e b"]
    terminal.puppet.sync("".join(marked(target, "text") + "\r\n" for target in targets))
    for row in range(len(targets)):
        control_click(terminal, (row, 1))
    wait_for(opened, ["http://a.invalid/%E2%80%AE%20b"])


def test_a_program_that_tracks_the_mouse_keeps_plain_clicks(start, opened):
    terminal = start()
    terminal.puppet.sync("http://a.invalid\033[?1000;1006h")
    control_click(terminal, (0, 1))
    wait_for(opened, ["http://a.invalid"])
    terminal.click((0, 2))
    terminal.puppet.expect("\033[<0;3;1M\033[<0;3;1m")


def test_labels_open_and_copy(start, opened, server):
    terminal = start()
    terminal.puppet.sync(f"  {marked('http://real.invalid', 'http://a.invalid')} http://b.invalid")
    terminal.press("ctrl+shift+o")
    wait_for(lambda: terminal.background((0, 1)), LABEL)
    # A marked link shows its target first, and here the user thinks better of it.
    terminal.press("s")
    wait_for(lambda: terminal.background((23, 0)), NOTE)
    terminal.press("Escape", "ctrl+shift+o", "a")
    wait_for(opened, ["http://b.invalid"])
    terminal.press("ctrl+shift+o", "s", "Return")
    wait_for(opened, ["http://b.invalid", "http://real.invalid"])
    terminal.press("ctrl+shift+y", "s")
    wait_for(lambda: server.selection("CLIPBOARD"), "http://real.invalid")
    terminal.type("x")
    terminal.puppet.expect("x")


def test_the_xterm_profile_has_no_links(start, opened):
    terminal = start("-profile", "xterm", "-xrm", "*omitTranslation: popup-menu")
    terminal.puppet.sync("http://a.invalid\033[?1000;1006h")
    control_click(terminal, (0, 1))
    terminal.puppet.expect("\033[<16;2;1M")
    assert opened() == []


def test_control_click_beside_a_link_is_still_the_menu(start, opened, server):
    terminal = start()
    terminal.puppet.sync("http://a.invalid and more")
    terminal.point_at((0, 18))
    with server.keyboard.holding("ctrl"):
        server.pointer.set(1, True)
    wait_for(lambda: len(server.menus()), 1)
    assert opened() == []


def test_actions_work_without_pointer_links(start, opened, server):
    terminal = start("-xrm", "*pointerLinks: false", "-xrm", "*omitTranslation: popup-menu", "-xrm",
                     "*vt100.translations: #override <Key>F5: open-link()\\n<Key>F6: copy-link()\\n"
                     "<Key>F7: open-link-by-label()\\n<Key>F8: copy-link-by-label()")
    terminal.puppet.sync("http://a.invalid\033[?1000;1006h")
    control_click(terminal, (0, 1))
    terminal.puppet.expect("\033[<16;2;1M")
    terminal.press("F5", "F6")
    wait_for(opened, ["http://a.invalid"])
    wait_for(lambda: server.selection("CLIPBOARD"), "http://a.invalid")
    terminal.puppet.sync("\rhttp://b.invalid")
    terminal.press("F7", "a")
    wait_for(opened, ["http://a.invalid", "http://b.invalid"])
    terminal.press("F8", "a")
    wait_for(lambda: server.selection("CLIPBOARD"), "http://b.invalid")


def test_without_detection_only_marked_links_open(start, opened):
    terminal = start("-xrm", "*detectUrls: false", "-xrm", "*omitTranslation: popup-menu")
    terminal.puppet.sync("\033[?1000;1006hhttp://a.invalid\r\n" + marked("http://b.invalid", "b"))
    control_click(terminal, (0, 1))
    terminal.puppet.expect("\033[<16;2;1M")
    control_click(terminal, (1, 0))
    wait_for(opened, ["http://b.invalid"])
