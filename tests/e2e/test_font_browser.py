"""The font browser, worked with real events."""
import pytest

from harness import Terminal, wait_for, wait_until
from harness.terminal import FONT_BROWSER
from test_menus import FONTS, choose

BROWSE = "*VT100.translations: #override <Key>F5: browse-fonts()"


def find_browser(terminal):
    return terminal.other_window(FONT_BROWSER)


def the_browser(terminal):
    browser: Terminal = wait_until(lambda: find_browser(terminal), lambda: "no font browser opened")
    browser.focus()
    return browser


def click(browser, across, down):
    """At these parts of its width and height."""
    width, height = browser.size()
    browser.point(int(across * width), int(down * height))
    browser.server.pointer.click()


def sample(browser):
    image = browser.screenshot()
    return image.crop((0, int(0.63 * image.height), image.width, int(0.76 * image.height)))


@pytest.mark.parametrize("profile", ["glassterm", "xterm", "xwsh"])
def test_a_core_font_is_chosen_by_keys_from_the_font_menu(launch, profile):
    terminal = launch.puppet("-profile", profile)
    size = terminal.puppet.size()[:2]
    choose(terminal, FONTS, "f")
    the_browser(terminal)
    terminal.press(*"fixed (misc)", "Tab", *"regular", "Tab", "End", "Return")
    wait_for(terminal.cell_size, (10, 20))
    wait_for(lambda: find_browser(terminal), None)
    assert (terminal.puppet.size()[:2], terminal.errors()) == (size, "")


def test_a_scalable_font_is_previewed_applied_and_kept_after_cancel(launch, servers):
    server = servers(window_manager=True)
    terminal = launch.puppet("-profile", "xterm", resources=[BROWSE], server=server)
    wanted = launch.puppet("-profile", "xterm", "-fa", "DejaVu Sans Mono:pixelsize=16",
                           server=server).cell_size()
    terminal.focus()
    terminal.press("F5")
    browser = the_browser(terminal)
    assert browser.is_dialog_of(terminal)
    wait_until(lambda: len(sample(browser).getcolors()) > 2, lambda: "nothing is drawn")
    before, first = sample(browser), terminal.cell_size()
    terminal.press(*"dejavu sans m", "Tab", "Tab", *"16")
    wait_for(lambda: sample(browser) != before, True)
    assert terminal.cell_size() == first
    click(browser, 0.6, 0.93)
    wait_for(terminal.cell_size, wanted)
    click(browser, 0.2, 0.12)
    click(browser, 0.75, 0.93)
    wait_for(lambda: find_browser(terminal), None)
    assert terminal.cell_size() == wanted


def test_a_typed_name_is_accepted_only_if_there_is_such_a_font(launch):
    terminal = launch.puppet(resources=[BROWSE])
    terminal.press("F5")
    the_browser(terminal)
    terminal.press(*["Tab"] * 5, "ctrl+u", *"9x15q", "Return", "BackSpace", "Return")
    wait_for(terminal.cell_size, (9, 15))
    terminal.focus()
    terminal.press("F5")
    the_browser(terminal)
    terminal.press("Down", "Escape")
    wait_for(lambda: find_browser(terminal), None)
    assert terminal.cell_size() == (9, 15)
