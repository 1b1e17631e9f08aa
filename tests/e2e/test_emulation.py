"""Control functions whose effect takes a window, a pointer or a keyboard to see."""
import pytest

from harness import PROGRAM, XTERM, wait_for, wait_until

BOTH = pytest.mark.parametrize("program", [PROGRAM, XTERM], ids=["glassterm", "xterm"])
RED = (255, 0, 0)
RED_TEXT = "\033[?25l\033[38;2;255;0;0m"


def test_soft_character_is_stretched_over_its_cell(terminal):
    lit_upper_half = "~" * 10 + "/" + "?" * 10
    terminal.puppet.sync(f"{RED_TEXT}\033P1;1;1;10;0;2;12;0{{ @{lit_upper_half}\033\\\033( @!")
    left, top, right, bottom = terminal.cell_box((0, 0))

    def corners():
        picture = terminal.screenshot()
        return [picture.getpixel((x, y)) == RED
                for y in (top, bottom - 1) for x in (left, right - 1)]
    wait_for(corners, [True, True, False, False])


def test_status_line_is_an_extra_row(terminal):
    height = terminal.size()[1]
    terminal.puppet.sync("\033[2$~\033[1$}\033[48;2;255;0;0m \033[0$}main")
    wait_for(lambda: terminal.size()[1], height + terminal.cell_size()[1])
    wait_for(lambda: terminal.background((24, 0)), RED)
    assert terminal.puppet.size()[0] == 24
    assert terminal.text() == "main"
    terminal.puppet.sync("\033[0$~")
    wait_for(lambda: terminal.size()[1], height)


def test_double_width_row_covers_two_cells_with_each(terminal):
    terminal.puppet.sync("\033[?25l\033#6 \033[48;2;255;0;0m ")
    wait_for(lambda: [terminal.background((0, column)) == RED for column in range(5)],
             [False, False, True, True, False])


def test_finished_update_is_shown_though_the_next_never_pauses(terminal):
    update = "\033[H\033[48;2;255;0;0m \033[?2026l\033[?2026h"
    terminal.puppet.sync("\033[?2026h")

    def shown():
        terminal.puppet.sync(update)
        return terminal.background((0, 0)) == RED
    wait_until(shown)
    assert terminal.puppet.ask("\033[?2026$p") == b"\033[?2026;1$y"


def test_locator_reports_buttons_and_leaving_its_filter(terminal):
    terminal.point_at((2, 3))
    terminal.puppet.write("\033[1'z\033[1;3'{\033['|")
    terminal.puppet.expect("\033[1;0;3;4&w")
    terminal.click((2, 3))
    terminal.puppet.expect("\033[2;4;3;4&w\033[3;0;3;4&w")
    terminal.puppet.sync("\033[1;1;5;9'w")
    terminal.point_at((7, 3))
    terminal.puppet.expect("\033[10;0;8;4&w")


@BOTH
@pytest.mark.parametrize("end, report", [((4, 9), "10;5t"), ((0, 2), "3;2;9;4;3;2T")])
def test_highlight_tracking(launch, server, program, end, report):
    terminal = launch.puppet(program=program)
    terminal.puppet.sync(("x" * 20 + "\r\n") * 8 + "\033[?1001;1006h")
    terminal.point_at((3, 8))
    server.pointer.set(1, True)
    terminal.puppet.expect("\033[<0;9;4M")
    terminal.puppet.sync("\033[1;9;4;2;7T")
    terminal.point_at(end)
    server.pointer.set(1, False)
    terminal.puppet.expect("\033[<" + report)


@BOTH
def test_shifted_wheel_is_the_users_and_a_tilt_has_a_release(launch, server, program):
    terminal = launch.puppet(program=program)
    terminal.puppet.sync("\033[?1000;1006h")
    with server.keyboard.holding("shift"):
        terminal.click((0, 0), 4)
    terminal.click((0, 0), 6)
    terminal.puppet.expect("\033[<66;1;1M\033[<66;1;1m")


@BOTH
def test_click_moves_a_line_editors_cursor(launch, program):
    terminal = launch.puppet(program=program)
    terminal.puppet.sync("\033[?2001h$ hello")
    terminal.click((0, 4))
    terminal.puppet.expect("\033[D" * 3)


def test_keys_are_sent_in_the_dialect_in_national_mode(launch, server):
    server.set_layout("de")
    terminal = launch.puppet(resources=["*keyboardDialect: K"])
    terminal.press("adiaeresis")
    terminal.puppet.expect("ä")
    terminal.puppet.sync("\033[?42h")
    terminal.press("adiaeresis", "a")
    terminal.puppet.expect("{a")


@pytest.mark.parametrize("weblike, text", [("false", "a\ufffdb"), ("true", "a\ufffd\ufffd\ufffdb")])
def test_ill_formed_utf8(launch, weblike, text):
    terminal = launch.puppet(resources=[f"*utf8Weblike: {weblike}"])
    terminal.puppet.sync(b"a\xed\xa0\x80b")
    assert terminal.text() == text
