"""Keys, input methods, scrolling, touch, cursors and seats on Wayland."""
import os
import subprocess

import pytest

from harness import Compositor, Sway, wait_for, wait_until
from harness.canvas import Picture, draw
from harness.compositor.seat import ALL_DEVICES, Capability
from harness.processes import stop
from harness.wayland.cursors import write_cursor_theme
from harness.wayland.keymap import keymap_named
from test_menus import MAIN, VT, choose, mode, pop_up
from test_scrollbar import top_row, with_history

pytestmark = [pytest.mark.wayland, pytest.mark.own_compositor]

MOUSE = "\033[?1002;1006h"
TERMINAL_PURPOSE = 13


def typed(terminal):
    """All that has been sent to the program, once the terminal has had its events."""
    terminal.server.sync()
    return terminal.puppet.ask().decode()


def test_the_last_key_repeats_until_it_is_released(terminal, server):
    server.seat.set_repeat(200, 1)
    with server.keyboard.holding("a"):
        terminal.puppet.expect("aaa")
        with server.keyboard.holding("b"):
            terminal.puppet.read_until("bbb")
            with server.keyboard.holding("shift"):
                terminal.puppet.read_until("BBB")
    typed(terminal)
    draw(terminal, "time passes")
    assert typed(terminal) == ""


@pytest.mark.parametrize("end", [
    lambda server: server.set_focus(None),
    lambda server: server.seat.set_devices(Capability.POINTER),
    lambda server: server.seat.remove()], ids=["focus", "keyboard", "seat"])
def test_repeating_ends_with_the(terminal, server, end):
    server.seat.set_repeat(200, 1)
    with server.keyboard.holding("a"):
        terminal.puppet.expect("aaa")
        end(server)
        typed(terminal)
        draw(terminal, "time passes")
        assert typed(terminal) == ""


def test_repeats_are_reported_as_such_and_can_be_switched_off(terminal, server):
    server.seat.set_repeat(200, 1)
    terminal.puppet.sync("\033[>10u")
    with server.keyboard.holding("a"):
        terminal.puppet.expect("\033[97u\033[97;1:2u")
    terminal.puppet.read_until("\033[97;1:3u")
    terminal.puppet.sync("\033[<u\033[?8l")
    with server.keyboard.holding("a"):
        for _ in range(3):
            draw(terminal, "time passes")
    assert typed(terminal) == "a"


def test_a_key_that_is_down_when_the_focus_comes_is_not_typed(terminal, server):
    server.set_focus(None)
    with server.keyboard.holding("ctrl"):
        with server.keyboard.holding("Return"):
            terminal.focus()
        terminal.press("a")
    assert typed(terminal) == "\001"


def test_a_modifier_that_is_released_elsewhere_does_not_stick(terminal, server):
    with server.keyboard.holding("ctrl"):
        server.set_focus(None)
    terminal.puppet.sync(MOUSE)
    terminal.click((0, 0))
    assert typed(terminal) == "\033[<0;1;1M\033[<0;1;1m"


def test_a_keymap_that_cannot_be_read_leaves_the_old_one(terminal, server):
    terminal.press("a")
    terminal.puppet.expect("a")
    with server.core.paused(), open(os.memfd_create("keymap"), "wb", buffering=0) as file:
        [keyboard] = server.core.objects("wl_keyboard")
        keyboard.keymap(1, file.fileno(), 100 * file.write(b"nonsense"))
    terminal.press("b")
    terminal.puppet.expect("b")
    assert "keymap" in terminal.errors()


def test_the_users_compose_file(launch, server, home):
    (home / ".XCompose").write_text('include "%L"\n<Multi_key> <g> <t> : "glassterm"\n')
    server.set_layout("us", "-option", "compose:menu")
    terminal = launch.puppet()
    terminal.press("Multi_key", "g", "t", "Multi_key", "o", "c")
    terminal.puppet.expect("glassterm©")


@pytest.mark.own_compositor(devices=Capability(0))
def test_devices_come_and_go(terminal, server):
    terminal.puppet.sync(MOUSE)
    for _ in range(2):
        server.seat.set_devices(ALL_DEVICES)
        wait_until(lambda: server.core.objects("wl_keyboard") and server.core.objects("wl_pointer"))
        terminal.press("a")
        terminal.click((0, 0))
        assert typed(terminal) == "a\033[<0;1;1M\033[<0;1;1m"
        server.seat.set_devices(Capability(0))
        wait_for(lambda: [server.core.objects(f"wl_{device}")
                          for device in ("keyboard", "pointer", "touch")], [[], [], []])


def test_two_seats_have_their_own_layouts_and_modifiers(terminal, server):
    second = server.add_seat()
    second.keyboard.set_keymap(keymap_named("de"))
    wait_for(lambda: len(server.core.objects("wl_keyboard")), 2)
    terminal.puppet.ask("\033[?1004h")
    with server.keyboard.holding("shift"):
        second.keyboard.press("z", "ä")
        terminal.press("z")
    assert typed(terminal) == "zäZ"
    server.seat.remove()
    second.keyboard.press("a")
    assert typed(terminal) == "a"
    second.remove()
    server.set_focus(None)
    assert typed(terminal) == "\033[O"


@pytest.mark.parametrize("device", ["pointer", "seat"])
def test_a_pointer_that_goes_in_mid_drag_lets_go(terminal, server, device):
    terminal.puppet.sync(MOUSE)
    terminal.point_at((0, 0))
    server.pointer.set(1, True)
    if device == "seat":
        server.seat.remove()
    else:
        server.seat.set_devices(Capability.KEYBOARD)
    terminal.puppet.expect("\033[<0;1;1M\033[<0;1;1m")


# Scrolling and touch

@pytest.mark.parametrize("version", [4, 5, 8])
def test_a_click_of_the_wheel_is_one_click(launch, desktops, version):
    terminal = launch.puppet(server=desktops(Compositor, versions={"wl_seat": version}))
    terminal.puppet.sync(MOUSE)
    for button in (4, 5, 5, 7, 8):
        terminal.click((0, 0), button)
    assert typed(terminal) == "".join(
        f"\033[<{code};1;1{end}" for code, end in zip((64, 65, 65, 67, 67, 128, 128), "MMMMmMm"))


def test_a_fine_wheel_adds_up_to_clicks(terminal, server):
    terminal.puppet.sync(MOUSE)
    terminal.point_at((0, 0))
    for _ in range(9):
        server.seat.send_wheel(0, 0.25)
    assert typed(terminal) == "\033[<65;1;1M" * 2


def test_a_touchpad_scrolls_as_far_as_the_fingers_go(launch, server):
    terminal = with_history(launch)
    terminal.point_at((5, 5))
    for _ in range(10 * terminal.cell_size()[1]):
        server.seat.swipe(-1)
    server.seat.swipe(0)
    wait_until(lambda: top_row(terminal) <= 96 - 10)
    typed(terminal)
    assert top_row(terminal) > 96 - 40


def test_a_tap_is_a_click_and_a_cancelled_touch_is_none(terminal, server):
    terminal.puppet.sync(MOUSE)
    with server.core.paused():
        server.seat.touch(*terminal.spot((1, 1)))
        server.seat.cancel_touch()
        server.seat.touch(*terminal.spot((2, 3)))
        server.seat.touch(*terminal.spot((9, 9)), finger=1)
        server.seat.lift(finger=1)
        server.seat.lift()
    assert typed(terminal) == "\033[<0;4;3M\033[<0;4;3m"


def test_a_finger_drags_the_text_along(launch, server):
    terminal = with_history(launch)
    with server.core.paused():
        server.seat.touch(*terminal.spot((2, 5)))
        for row in range(3, 13):
            server.seat.slide(*terminal.spot((row, 5)))
        server.seat.lift()
    wait_for(lambda: top_row(terminal), 86)
    assert server.selection() is None


def test_a_long_press_begins_a_selection(terminal, server):
    terminal.puppet.sync("one two three" + MOUSE)
    server.seat.touch(*terminal.spot((0, 0)))
    terminal.puppet.expect("\033[<0;1;1M")
    server.seat.lift()
    terminal.puppet.expect("\033[<0;1;1m")

    terminal.puppet.sync("\033[?1002l\033[?1001h")
    server.seat.touch(*terminal.spot((0, 4)))
    terminal.puppet.read_until("M")
    terminal.puppet.sync("\033[1;5;1;1;9T")
    server.seat.slide(*terminal.spot((0, 7)))
    server.seat.lift()
    terminal.puppet.expect("\033[<8;1t")


def test_a_menu_is_worked_by_touch(terminal, server):
    box = pop_up(terminal, VT).box()
    server.seat.touch(box.x + box.width // 2, box.y + box.height - 12)
    server.seat.lift()
    wait_until(lambda: mode(terminal, 47))


# Cursors

@pytest.mark.parametrize("dpi, size, side", [(96, None, 24), (96, "48", 48), (192, None, 48)])
def test_the_cursor_has_the_themes_size(launch, desktops, home, dpi, size, side):
    write_cursor_theme(home / ".icons/parent", 0xff123456, ["text"], sides=(24, 48, 96))
    (home / ".icons/child").mkdir()
    (home / ".icons/child/index.theme").write_text("[Icon Theme]\nInherits=child,parent\n")
    server = desktops(Compositor, dpi=dpi)
    launch.puppet(server=server, env={
        "XCURSOR_PATH": None, "XCURSOR_THEME": "child", "XCURSOR_SIZE": size}).point_at((1, 1))
    wait_for(server.pointer_image, [0xff123456] * side * side)
    assert server.seat.cursor.size == (side * 96 // dpi,) * 2


def test_there_is_a_cursor_without_any_theme(terminal, server):
    terminal.point_at((1, 1))
    wait_until(lambda: any(server.pointer_image()))


@pytest.mark.own_compositor(versions={"wp_cursor_shape_manager_v1": 1})
def test_a_compositor_that_has_cursors_is_asked_for_them(terminal, server):
    def last_shape():
        return server.requests("wp_cursor_shape_device_v1.set_shape")[-1:]
    text, wait = 9, 6
    terminal.point_at((1, 1))
    wait_for(last_shape, [[server.seat.enter_serial, text]])
    terminal.puppet.sync("\033]22;watch\a")
    wait_for(last_shape, [[server.seat.enter_serial, wait]])


# Input methods

def wait_for_input_method(server):
    wait_until(lambda: "enable" in server.seat.text_input())


@pytest.mark.parametrize("scale", [1, 2])
def test_the_input_method_hears_where_the_cursor_is(launch, desktops, scale):
    server = desktops(Compositor, dpi=96 * scale)
    terminal = launch.puppet(server=server)
    for row, column in ((2, 4), (7, 30)):
        terminal.puppet.sync(f"\033[{row + 1};{column + 1}H")
        left, top, right, bottom = (each / scale for each in terminal.cell_box((row, column)))
        wait_until(lambda: server.seat.text_input().get("set_cursor_rectangle") == pytest.approx(
            [left, top, right - left, bottom - top], abs=1), lambda: str(server.seat.text_input()))
    assert server.seat.text_input()["set_content_type"][1] == TERMINAL_PURPOSE


def test_preedit_is_drawn_at_the_cursor_and_only_the_commit_is_sent(terminal, server):
    blank = draw(terminal, "").image
    terminal.puppet.sync("\033[3;5H")
    wait_for_input_method(server)
    server.seat.compose(preedit="にほ", cursor=6)
    wait_until(lambda: Picture(terminal).ink((2, 7)))
    assert Picture(terminal).ink((2, 4)) and not Picture(terminal).ink((2, 0), columns=4)
    assert typed(terminal) == "" and "に" not in terminal.text()
    server.seat.compose(commit="日本", preedit="g", late_by=1)
    wait_until(lambda: not Picture(terminal).ink((2, 7)) and Picture(terminal).ink((2, 4)))
    server.seat.compose()
    wait_until(lambda: terminal.screenshot() == blank)
    assert typed(terminal) == "日本"


def test_preedit_stays_in_the_window_and_goes_with_the_focus(terminal, server):
    blank = draw(terminal, "").image
    terminal.puppet.sync("\033[3;80H")
    for _ in range(2):
        wait_for_input_method(server)
        server.seat.compose(preedit="long\033[2J" * 100, cursor=10_000)
        wait_until(lambda: Picture(terminal).ink((2, 70)))
        server.set_focus(None)
        wait_until(lambda: terminal.screenshot() == blank)
        terminal.focus()
    assert typed(terminal) == ""


def test_the_search_bar_takes_what_is_committed(terminal, server):
    terminal.puppet.sync("\033[6H日本")
    terminal.press("ctrl+shift+f")
    wait_for_input_method(server)
    server.seat.compose(commit="本")
    wait_until(lambda: terminal.background((5, 2)) != terminal.background((5, 0)))
    assert typed(terminal) == ""


def test_the_input_method_can_be_left_out(launch, server):
    terminal = launch.puppet(resources=["*openIm: false"])
    terminal.press("a")
    terminal.puppet.expect("a")
    draw(terminal, "x")
    assert not server.requests("zwp_text_input_v3.enable")


def test_secure_keyboard_keeps_keys_from_the_input_method(terminal, server):
    wait_for_input_method(server)
    for secure in (True, False):
        choose(terminal, MAIN, "s")
        terminal.press("a")
        assert typed(terminal) == "a"
        server.sync()
        wait_for(lambda: "enable" in server.seat.text_input(), not secure)


FCITX_PROFILE = """[Groups/0]
Name=Default
Default Layout=us
DefaultIM=hangul
[Groups/0/Items/0]
Name=keyboard-us
[Groups/0/Items/1]
Name=hangul
[GroupOrder]
0=Default
"""


def test_korean_through_fcitx5_under_sway(launch, home):
    (home / ".config/fcitx5").mkdir(parents=True)
    (home / ".config/fcitx5/profile").write_text(FCITX_PROFILE)
    with Sway() as sway:
        fcitx = subprocess.Popen(
            ["fcitx5", "--disable=all", "--enable=wayland,waylandim,keyboard,hangul"],
            env={**sway.environment, "HOME": str(home)}, stderr=subprocess.DEVNULL)
        launch.callback(stop, fcitx)
        terminal = launch.puppet(server=sway)
        draw(terminal, "")
        terminal.puppet.sync("\033[3;5H")
        wait_until(lambda: "grab_keyboard" in sway.new_messages(), lambda: "fcitx5 takes no keys")

        terminal.press("a", "ctrl+Up")
        terminal.puppet.expect("a\033[1;5A")
        terminal.press("ctrl+space", *"gks")
        wait_until(lambda: Picture(terminal).ink((2, 5)))
        assert terminal.puppet.ask() == b""
        terminal.press(*"rmf", "space")
        terminal.puppet.expect("한글 ")

        fcitx.kill()
        wait_until(lambda: terminal.press("x") or b"x" in terminal.puppet.ask())
