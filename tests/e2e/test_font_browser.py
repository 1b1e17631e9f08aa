"""The font browser, worked with real events."""
from typing import Any

import pytest
from Xlib import X
from Xlib.error import XError

from harness import wait_for, wait_until
from test_menus import FONTS, choose, picture

BROWSE = "*VT100.translations: #override <Key>F5: browse-fonts()"


def find_browser(window):
    try:
        if (window.get_wm_class() or [""])[0] == "fontBrowser":
            return window if window.get_attributes().map_state == X.IsViewable else None
        return next(filter(None, map(find_browser, window.query_tree().children)), None)
    except XError:
        return None


def the_browser(server):
    browser: Any = wait_until(lambda: find_browser(server.root), lambda: "no font browser opened")
    browser.set_input_focus(X.RevertToPointerRoot, X.CurrentTime)
    server.connection.sync()
    return browser


def click(server, browser, across, down):
    """At these parts of its width and height."""
    box = browser.get_geometry()
    spot = server.root.translate_coords(browser, int(across * box.width), int(down * box.height))
    server.pointer.move(spot.x, spot.y)
    server.pointer.click()


def sample(browser):
    image = picture(browser)
    return image.crop((0, int(0.63 * image.height), image.width, int(0.76 * image.height)))


@pytest.mark.parametrize("profile", ["glassterm", "xterm", "xwsh"])
def test_a_core_font_is_chosen_by_keys_from_the_font_menu(launch, server, profile):
    terminal = launch.puppet("-profile", profile)
    size = terminal.puppet.size()[:2]
    choose(terminal, FONTS, "f")
    the_browser(server)
    terminal.press(*"fixed (misc)", "Tab", *"regular", "Tab", "End", "Return")
    wait_for(terminal.cell_size, (10, 20))
    wait_for(lambda: find_browser(server.root), None)
    assert (terminal.puppet.size()[:2], terminal.errors()) == (size, "")


def test_a_scalable_font_is_previewed_applied_and_kept_after_cancel(launch, servers):
    server = servers(window_manager=True)
    terminal = launch.puppet("-profile", "xterm", resources=[BROWSE], server=server)
    wanted = launch.puppet("-profile", "xterm", "-fa", "DejaVu Sans Mono:pixelsize=16",
                           server=server).cell_size()
    terminal.focus()
    terminal.press("F5")
    browser = the_browser(server)
    assert browser.get_wm_transient_for().id == terminal.window.id
    wait_until(lambda: len(sample(browser).getcolors()) > 2, lambda: "nothing is drawn")
    before, first = sample(browser), terminal.cell_size()
    terminal.press(*"dejavu sans m", "Tab", "Tab", *"16")
    wait_for(lambda: sample(browser) != before, True)
    assert terminal.cell_size() == first
    click(server, browser, 0.6, 0.93)
    wait_for(terminal.cell_size, wanted)
    click(server, browser, 0.2, 0.12)
    click(server, browser, 0.75, 0.93)
    wait_for(lambda: find_browser(server.root), None)
    assert terminal.cell_size() == wanted


def test_a_typed_name_is_accepted_only_if_there_is_such_a_font(launch, server):
    terminal = launch.puppet(resources=[BROWSE])
    terminal.press("F5")
    the_browser(server)
    terminal.press(*["Tab"] * 5, "ctrl+u", *"9x15q", "Return", "BackSpace", "Return")
    wait_for(terminal.cell_size, (9, 15))
    terminal.focus()
    terminal.press("F5")
    the_browser(server)
    terminal.press("Down", "Escape")
    wait_for(lambda: find_browser(server.root), None)
    assert terminal.cell_size() == (9, 15)
