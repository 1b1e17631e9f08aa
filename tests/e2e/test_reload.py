"""Reloading the configuration, and themes."""
import signal

import pytest

from harness import wait_for, wait_until
from test_tektronix import open_tek

RED, BLUE = (255, 0, 0), (0, 0, 255)
CORNER = (20, 70)


@pytest.fixture
def resources(home):
    path = home / ".config/glassterm/resources"
    path.parent.mkdir(parents=True)
    path.write_text("*VT100.background: red\n")
    return path


def reload_with(terminal, resources, text):
    """Waits until the text has had its effect, which a background of its own shows."""
    resources.write_text(text + "\n*VT100.background: blue\n")
    terminal.process.send_signal(signal.SIGUSR1)
    wait_for(lambda: terminal.background(CORNER), BLUE)


def test_the_key_takes_colours_from_the_server_afresh(terminal, server):
    terminal.puppet.sync()
    server.set_resources("XTerm*background: blue\n")
    terminal.press("ctrl+shift+r")
    wait_for(lambda: terminal.background(CORNER), BLUE)
    assert terminal.puppet.ask() == b""


def test_a_font_keeps_the_grid_and_the_text(resources, terminal):
    terminal.puppet.sync("kept")
    width, _ = terminal.cell_size()
    reload_with(terminal, resources, "*faceSize: 16")
    assert terminal.cell_size()[0] > width
    wait_for(terminal.puppet.size, (24, 80, 80 * terminal.cell_size()[0],
                                    24 * terminal.cell_size()[1]))
    assert terminal.text() == "kept"


def test_zoom_and_a_programs_modes_outlast_it(resources, terminal):
    terminal.puppet.sync("\033[?1042h\033[?1h")
    usual = terminal.cell_size()
    terminal.press("ctrl+equal")
    wait_until(lambda: terminal.cell_size() != usual)
    zoomed = terminal.cell_size()
    reload_with(terminal, resources, "")
    assert terminal.cell_size() == zoomed
    assert terminal.puppet.ask("\033[?1042$p\033[?1$p") == b"\033[?1042;1$y\033[?1;1$y"


def test_bindings_keys_and_the_history_size(resources, terminal):
    terminal.puppet.sync("\033[42mfirst\033[K\033[m" + "\r\n" * 40)
    reload_with(terminal, resources,
                "*saveLines: 5\n*backarrowKey: true\n"
                "*vt100.translations: #override <Key>F5: scroll-back(99) string(five)")
    terminal.press("BackSpace")
    terminal.puppet.expect("\b")
    terminal.puppet.sync("\033[H\033[41m\033[K\033[m\033[?1011l")
    terminal.press("F5")
    terminal.puppet.expect("five")
    wait_until(lambda: terminal.background((5, 70)) != BLUE)
    assert terminal.background((0, 70)) == BLUE


def test_a_broken_file_changes_nothing_and_says_why(resources, terminal):
    terminal.puppet.sync()
    resources.write_text("*VT100.background: blue\n*saveLines: lots\n")
    terminal.process.send_signal(signal.SIGUSR1)
    wait_until(lambda: terminal.background((0, 5)) != RED)
    assert f'not reloaded: {resources}:2: saveLines cannot be "lots"' in terminal.errors()
    assert terminal.background(CORNER) == RED
    terminal.press("x")
    terminal.puppet.expect("x")
    wait_for(lambda: terminal.background((0, 5)), RED)
    reload_with(terminal, resources, "GlassTerm*savelines: 5")
    wait_until(lambda: "reloaded, but" in terminal.errors())


def test_a_new_theme_is_shown_and_reported_to_a_program_that_asked(terminal, server):
    assert terminal.puppet.ask("\033[?2031h\033[?996n") == b"\033[?997;1n"
    server.set_resources("*theme: paper\n")
    terminal.process.send_signal(signal.SIGUSR1)
    terminal.puppet.expect("\033[?997;2n")
    wait_for(lambda: terminal.background(CORNER), (0xf6, 0xef, 0xe0))


def test_the_scrollbar_comes_and_changes_sides(resources, terminal):
    terminal.puppet.sync("\033[?25l\033[48;2;0;255;0m \033[m")
    width, _ = terminal.size()
    reload_with(terminal, resources, "*scrollBar: true\n*rightScrollBar: false")
    wait_until(lambda: terminal.size()[0] > width)
    wait_until(lambda: terminal.background((0, 0)) != (0, 255, 0))
    wider = terminal.size()
    reload_with(terminal, resources, "*scrollBar: true\n*rightScrollBar: true")
    wait_for(lambda: terminal.background((0, 0)), (0, 255, 0))
    assert terminal.size() == wider and terminal.puppet.size()[:2] == (24, 80)


def test_the_action_may_replace_the_binding_that_runs_it(resources, launch):
    resources.write_text("*vt100.translations: #override <Key>F5: reload() string(old)\n")
    terminal = launch.puppet()
    resources.write_text("*vt100.translations: #override <Key>F5: string(new)\n")
    terminal.press("F5", "F5")
    terminal.puppet.expect("oldnew")


def test_what_clicks_select(resources, terminal):
    terminal.puppet.sync("one-two three")
    reload_with(terminal, resources, "*charClass: 45:48")
    terminal.click((0, 1), times=2)
    wait_for(terminal.server.selection, "one-two")


def test_an_open_tektronix_window(resources, launch):
    terminal, tek = open_tek(launch, "text")
    wait_until(lambda: len(tek.screenshot().getcolors(1 << 16)) > 2)
    resources.write_text("*tek4014.fontLarge: 9x15\n"
                         "*tek4014.translations: #override <Key>F5: string(new)\n")
    terminal.process.send_signal(signal.SIGUSR1)
    # A core font has no shades.
    wait_for(lambda: len(tek.screenshot().getcolors(1 << 16)), 2)
    tek.focus()
    tek.press("F5")
    terminal.puppet.expect("new")


def test_key_maps_of_xwsh(resources, launch):
    bind_f3 = "\033P101;148.y{}\033\\".format
    resources.write_text("*bindKey2DCS: true\n")
    terminal = launch.puppet("-profile", "xwsh")
    terminal.puppet.sync("\033[?1h" + bind_f3("own"))
    maps = '*keyMapping0: F1(): send("one");\n*ckmeKeyMap: F2(): send("two");\n'
    reload_with(terminal, resources, maps + "*bindKey2DCS: true")
    terminal.press("F1", "F2", "F3")
    terminal.puppet.expect("onetwoown")

    resources.write_text("*VT100.background: red\n")
    terminal.process.send_signal(signal.SIGUSR1)
    wait_for(lambda: terminal.background(CORNER), RED)
    terminal.puppet.sync(bind_f3("refused"))
    terminal.press("F1", "F3")
    terminal.puppet.expect("\033[001q\033[003q")
