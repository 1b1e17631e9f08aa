"""The menus and the toolbar, worked with real events."""
from typing import Any

import pytest
from Xlib import X

from harness import wait_for, wait_until
from harness.terminal import TEKTRONIX

MAIN, VT, FONTS = 1, 2, 3


def the_menu(server):
    menus: list[Any] = wait_until(server.menus, lambda: "no menu opened")
    return menus[0]


def wait_until_closed(server):
    wait_for(server.menus, [])


def pop_up(terminal, button, cell=(1, 1)):
    with terminal.server.keyboard.holding("ctrl"):
        terminal.click(cell, button)
    return the_menu(terminal.server)


def choose(terminal, button, *keys):
    pop_up(terminal, button)
    terminal.press(*keys, "Return")
    wait_until_closed(terminal.server)


def mode(terminal, number):
    return terminal.puppet.ask(f"\033[?{number}$p") == f"\033[?{number};1$y".encode()


def point_at_last_entry(server, menu):
    box = menu.box()
    server.pointer.move(box.x + box.width // 2, box.y + box.height - 12)


@pytest.fixture(params=[False, True], ids=["bare", "managed"])
def desktop(request, servers):
    return servers(window_manager=request.param)


def test_an_entry_is_chosen_by_drag_by_click_and_by_keys(launch, desktop):
    terminal = launch.puppet(server=desktop)
    desktop.offer_selection(b"never pasted")
    terminal.point_at((1, 1))
    with desktop.keyboard.holding("ctrl"):
        desktop.pointer.set(VT, True)
    point_at_last_entry(desktop, the_menu(desktop))
    desktop.pointer.set(VT, False)
    wait_until_closed(desktop)
    assert mode(terminal, 47)

    point_at_last_entry(desktop, pop_up(terminal, VT))
    desktop.pointer.click()
    wait_until_closed(desktop)
    assert not mode(terminal, 47)

    choose(terminal, VT, "a")
    assert not mode(terminal, 7)
    assert terminal.errors() == ""


def test_the_program_hears_nothing_of_a_dismissed_menu(launch, desktop):
    terminal = launch.puppet(server=desktop)
    desktop.offer_selection(b"never pasted")
    terminal.puppet.ask("\033[?1004h\033[?1000h")
    terminal.point_at((1, 1))
    with desktop.keyboard.holding("ctrl"):
        desktop.pointer.set(VT, True)
    the_menu(desktop)
    terminal.press("x", "Escape")
    wait_until_closed(desktop)
    desktop.pointer.set(VT, False)

    pop_up(terminal, MAIN)
    terminal.click((20, 75))
    wait_until_closed(desktop)
    terminal.type("z")
    terminal.puppet.expect("z")


def test_output_goes_on_and_moves_the_check_marks(terminal):
    terminal.puppet.sync("\033[?1h")
    menu = pop_up(terminal, VT, (2, 20))
    checked = wait_until(lambda: len((shot := menu.screenshot()).getcolors(1 << 16)) > 20 and shot)
    terminal.puppet.sync("\033[?1l\033[48;2;1;2;3m ")
    wait_for(lambda: terminal.background((0, 0)), (1, 2, 3))
    wait_until(lambda: menu.screenshot() != checked)
    terminal.puppet.sync("\033[?1h")
    wait_until(lambda: menu.screenshot() == checked)


@pytest.mark.parametrize("label", ["Éteindre", r"\203teindre"])
def test_resources_give_labels_and_colours(launch, label):
    terminal = launch.puppet(resources=[f"*mainMenu*quit*Label: {label}",
                                        "*menuLocale: fr_FR.MACINTOSH",
                                        "*mainMenu*background: #123456"])
    terminal.server.set_layout("fr")
    menu = pop_up(terminal, MAIN)
    wait_for(lambda: menu.screenshot().getpixel((2, 2)), (0x12, 0x34, 0x56))
    terminal.press("eacute", "Return")
    assert terminal.wait_for_exit() == 0


@pytest.mark.parametrize("resource, entry", [
    ("*cursorBlink: never", "cursorblink"), ("*tekInhibit: true", "tekshow")])
def test_a_disabled_entry_is_passed_over(launch, resource, entry):
    terminal = launch.puppet(resources=[resource, f"*{entry}*Label: Z", "*altscreen*Label: Z"])
    choose(terminal, VT, "z")
    assert mode(terminal, 47)


def test_the_tektronix_window_has_its_own_menu(launch):
    terminal = launch.puppet("%300x200+900+100", resources=["*vtmode*Label: Z"])
    server = terminal.server
    terminal.puppet.write("\033[?38h")
    wait_until(lambda: terminal.other_window(TEKTRONIX))
    server.pointer.move(1000, 200)
    with server.keyboard.holding("ctrl"):
        server.pointer.click(2)
    assert abs(the_menu(server).box().x - 1000) < 10
    terminal.press("z", "Return")
    wait_until_closed(server)
    assert terminal.puppet.ask("\033[?38$p") == b"\033[?38;2$y"


def test_a_menu_stays_on_a_small_screen_and_scrolls(launch, servers):
    server = servers(size="800x480")
    terminal = launch.puppet(server=server)
    box = pop_up(terminal, VT, (22, 78)).box()
    assert (box.y, box.height) == (0, 480) and box.x + box.width <= 800
    terminal.press("End", "Return")
    wait_until(lambda: mode(terminal, 47))


def test_the_menu_can_be_read_when_the_font_cannot(launch):
    terminal = launch.puppet("-profile", "xterm")
    choose(terminal, FONTS, "Down", "Down")
    wait_for(terminal.cell_size, (1, 2))
    assert pop_up(terminal, FONTS).box().height > 300


@pytest.mark.x11
def test_secure_keyboard_outlasts_menus_and_ends_with_the_window(launch, desktop):
    def free():
        status = desktop.root.grab_keyboard(False, X.GrabModeAsync, X.GrabModeAsync, X.CurrentTime)
        desktop.connection.ungrab_keyboard(X.CurrentTime)
        desktop.connection.sync()
        return status == X.GrabSuccess

    terminal = launch.puppet("-fg", "black", "-bg", "white", server=desktop)
    choose(terminal, MAIN, "s")
    wait_for(lambda: terminal.background((20, 70)), (0, 0, 0))
    choose(terminal, VT, "a")
    assert not mode(terminal, 7) and not free()

    pop_up(terminal, MAIN)
    terminal.window.unmap()
    wait_until_closed(desktop)
    wait_until(free)
    terminal.window.map()
    terminal.focus()
    wait_for(lambda: terminal.background((20, 70)), (255, 255, 255))


def test_the_toolbar_takes_room_and_opens_the_menus(launch, desktop):
    terminal = launch.puppet(server=desktop, resources=["*menuHeight: 40"])
    width, height = terminal.size()
    terminal.puppet.sync("\033[?10h")
    wait_for(terminal.size, (width, height + 40))
    assert terminal.puppet.size()[:2] == (24, 80)

    desktop.offer_selection(b"never pasted")
    terminal.click((0, 70), 2)
    terminal.click((0, 3))
    the_menu(desktop)
    terminal.press("Right", "End", "Return")
    wait_until(lambda: mode(terminal, 47))

    terminal.click((0, 20))
    the_menu(desktop)
    terminal.point_at((0, 3))
    terminal.press("Home", "Return")
    wait_for(terminal.size, (width, height))
    assert not mode(terminal, 10)
