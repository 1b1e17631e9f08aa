"""Where two features meet, or output comes faster than the desktop can follow."""
import signal
import time

import pytest
from Xlib import X

from harness import wait_for, wait_until
from test_menus import MAIN, choose, pop_up, wait_until_closed

BLUE = (0, 0, 255)
LABEL = (0xff, 0x96, 0x32)


def test_a_frame_asked_for_during_a_synchronised_update_comes_at_its_end(terminal):
    """The second that such an update may last must not be what ends the wait."""
    def delay(colour):
        terminal.puppet.sync(f"\033[?2026h\033[48;2;0;0;{colour}m\033[2J")
        start = time.monotonic()
        terminal.click((1, 1))
        terminal.type("x")
        terminal.puppet.expect("x")
        terminal.puppet.sync()
        terminal.puppet.write("\033[?2026l")
        wait_for(lambda: terminal.background((5, 5)), (0, 0, colour))
        return time.monotonic() - start
    assert any(delay(colour) < 0.9 for colour in range(200, 210))


@pytest.mark.x11
def test_a_flood_of_titles_is_thinned_out_and_the_last_one_stays(terminal, server):
    terminal.puppet.sync()
    terminal.window.change_attributes(event_mask=X.PropertyChangeMask)
    server.connection.sync()
    terminal.puppet.sync("".join(f"\033]2;{number}\a" for number in range(3000)))
    wait_for(terminal.title, "2999")
    events = [server.connection.next_event() for _ in range(server.connection.pending_events())]
    assert 0 < sum(event.type == X.PropertyNotify for event in events) < 3000


def test_menus_follow_a_reload(terminal, home):
    pop_up(terminal, MAIN)
    terminal.press("Escape")
    wait_until_closed(terminal.server)
    resources = home / ".config/glassterm/resources"
    resources.parent.mkdir(parents=True)
    resources.write_text("*mainMenu*quit*Label: Zap\n*VT100.background: blue\n")
    terminal.process.send_signal(signal.SIGUSR1)
    wait_for(lambda: terminal.background((20, 70)), BLUE)
    choose(terminal, MAIN, "z")
    assert terminal.wait_for_exit() == 0


@pytest.mark.parametrize("disturb", [
    lambda terminal: terminal.puppet.sync("\r\n" * 50),
    lambda terminal: terminal.resize(columns=60, rows=24)], ids=["scrolled", "resized"])
def test_link_labels_that_have_lost_their_place_give_the_keys_back(terminal, disturb):
    terminal.puppet.sync("\033[3;10Hhttps://example.org/")
    terminal.press("ctrl+shift+y")
    wait_for(lambda: terminal.background((2, 8)), LABEL)
    disturb(terminal)
    wait_until(lambda: terminal.background((2, 8)) != LABEL)
    terminal.type("a")
    terminal.puppet.expect("a")


def test_translations_lie_over_the_base_translations(launch):
    terminal = launch.puppet(resources=[
        r'*VT100.baseTranslations: #override <Key>F5: string("a") \n <Key>F6: string("b")',
        '*VT100.translations: #override <Key>F6: string("c")'])
    terminal.press("F5", "F6", "d")
    terminal.puppet.expect("acd")
