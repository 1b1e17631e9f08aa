"""The scrollbar, and how the view moves while output arrives."""
import pytest

from harness import XTERM, wait_for, wait_until

BLACK, WHITE, RED = (0, 0, 0), (255, 255, 255), (255, 0, 0)


def write_rows(terminal, numbers):
    """Each row's number shows as its colour."""
    terminal.puppet.sync("".join(f"\033[48;2;{n};7;7m\033[K\033[m\r\n" for n in numbers))


def top_row(terminal):
    return terminal.background((0, 40))[0]


def with_history(launch, *options, **start):
    """Rows 0 to 96 are saved, so the thumb takes a fifth of the bar."""
    terminal = launch.puppet(*options, **start)
    write_rows(terminal, range(119))
    wait_for(lambda: top_row(terminal), 96)
    return terminal


@pytest.mark.parametrize("options", [
    ["-sb"], ["-sb", "-rightbar", "-xrm", "*scrollbar.width: 9", "-xrm", "*scrollBarBorder: 3"]])
def test_the_classic_bar_takes_as_much_room_as_xterms(launch, options):
    ours = launch.puppet("-profile", "xterm", *options)
    assert ours.size() == launch.puppet(*options, program=XTERM).size()


@pytest.mark.parametrize("window_manager", [False, True])
def test_the_three_buttons_of_the_classic_bar(launch, servers, window_manager):
    server = servers(window_manager=window_manager)
    terminal = with_history(launch, "-profile", "xterm", "-sb", server=server)
    row_height, height = terminal.cell_size()[1], terminal.size()[1]
    for button, y, expected in [(3, 10 * row_height, 86), (1, 3 * row_height, 89),
                                (4, 0, 88), (2, height // 2, 60)]:
        terminal.point(7, y)
        server.pointer.click(button)
        wait_for(lambda: top_row(terminal), expected)
    server.pointer.set(2, True)
    terminal.point(200, -10)
    server.pointer.set(2, False)
    wait_for(lambda: top_row(terminal), 0)
    assert terminal.puppet.ask() == b""


def test_the_left_button_drags_the_slim_thumb_from_where_it_is_taken(launch):
    terminal = with_history(launch, "-sb")
    pointer, (width, height) = terminal.server.pointer, terminal.size()
    terminal.puppet.sync("\033[?1002h")
    terminal.point(width - 5, height - 20)
    pointer.set(1, True)
    terminal.point(width - 100, height - 20 - height // 5)
    pointer.set(1, False)
    wait_for(lambda: top_row(terminal), 72)
    terminal.point(width - 5, 3)
    pointer.click()
    wait_for(lambda: top_row(terminal), 0)
    assert terminal.puppet.ask("\033[?1002l") == b""
    pointer.click(5)
    wait_for(lambda: top_row(terminal), 5)


def test_resources_colour_the_bar_and_bind_its_buttons(launch):
    terminal = with_history(launch, "-sb", "-profile", "xterm", resources=[
        "*scrollbar.foreground: red", "*Scrollbar*background: black", "*scrollbar.thumb: black",
        "*VT100.scrollbar.translations: #override <Btn1Down>: scroll-to(7)"])
    bottom = terminal.size()[1] - 3

    def ends():
        return [terminal.screenshot().getpixel((7, y)) for y in (3, bottom)]
    wait_for(ends, [BLACK, RED])
    terminal.puppet.sync("\033]11;blue\a")
    wait_for(lambda: terminal.background((23, 40)), (0, 0, 255))
    assert ends() == [BLACK, RED]
    terminal.point(7, 100)
    terminal.server.pointer.click()
    wait_for(lambda: top_row(terminal), 7)


@pytest.mark.parametrize("dpi, room", [(96, 12), (192, 24)])
def test_mode_30_adds_the_bar_and_keeps_the_grid(launch, servers, dpi, room):
    terminal = launch.puppet(server=servers(dpi=dpi))
    width, height = terminal.size()
    assert terminal.puppet.ask("\033[?30h\033[?30$p\033[18t") == b"\033[?30;1$y\033[8;24;80t"
    wait_for(terminal.size, (width + room, height))
    terminal.puppet.sync("\033[?30l")
    wait_for(terminal.size, (width, height))


@pytest.mark.parametrize("options, after_output, after_key", [
    ([], 84, 106), (["-profile", "xterm"], 106, 106), (["-si", "+sk"], 84, 84),
    (["-si", "-xrm", "*autoScrollLock: false"], 94, 94)])
def test_where_output_and_keys_leave_the_view(launch, options, after_output, after_key):
    terminal = with_history(launch, *options)
    terminal.press("shift+Prior")
    wait_for(lambda: top_row(terminal), 84)
    write_rows(terminal, range(119, 129))
    for expected, ground in [(after_output, RED), (after_key, WHITE)]:
        # The border's colour shows that a new frame has been drawn.
        terminal.puppet.sync("\033]11;#%02x%02x%02x\a" % ground)
        wait_for(lambda: terminal.screenshot().getpixel((0, 0)), ground)
        assert top_row(terminal) == expected
        terminal.type("k")
        terminal.puppet.expect("k")


@pytest.mark.x11
def test_scroll_lock_holds_the_view_and_lights_its_led(launch):
    terminal = with_history(launch, "-profile", "xterm", resources=["*allowScrollLock: true"])

    def lit():
        return terminal.server.connection.get_keyboard_control().led_mask & 4
    terminal.press("Scroll_Lock")
    wait_until(lit)
    write_rows(terminal, range(119, 129))
    terminal.puppet.sync("\033]11;red\a")
    wait_for(lambda: terminal.screenshot().getpixel((0, 0)), RED)
    assert top_row(terminal) == 96
    terminal.press("Scroll_Lock")
    wait_until(lambda: not lit())
    write_rows(terminal, [129])
    wait_for(lambda: top_row(terminal), 107)


def test_a_bar_with_arrows_outlives_a_table_of_bad_lines(launch, server):
    terminal = with_history(launch, "-sb", "-leftbar", resources=[
        "*scrollBarStyle: arrows", "*scrollbar.translations: nonsense"])
    terminal.point(7, 5)
    server.pointer.click()
    wait_for(lambda: top_row(terminal), 95)
    assert "scrollbar.translations: in the binding" in terminal.errors()
