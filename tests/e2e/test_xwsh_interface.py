"""xwsh's menu, resize anchors, selection gestures, filters and scrollbar."""
import pytest

from harness import wait_for, wait_until
from test_menus import the_menu, wait_until_closed
from test_scrollbar import top_row, write_rows

URL = "https://example.org/a?b=c"


def start(launch, *options, bar=False, geometry="80x24", **keywords):
    return launch.puppet("-profile", "xwsh", "-geometry", geometry, *options,
                         *([] if bar else ["-noscrollbar"]), **keywords)


def bound(action):
    return f"*VT100.translations: #override <Key>F5: {action}"


def choose(terminal, *keys):
    terminal.click((1, 1), 3)
    the_menu(terminal.server)
    terminal.press(*keys, "Return")
    wait_until_closed(terminal.server)


def grid(terminal):
    rows, columns = terminal.puppet.size()[:2]
    return columns, rows


def contents(path):
    return path.read_text() if path.exists() else None


def test_the_buttons_work_in_another_profile(launch, server):
    for resource in ("*xwshButtons: true",
                     "*VT100.translations: #override <Btn1Down>: xwsh-select() \\n"
                     "<Btn1Motion>: xwsh-select() \\n <Btn1Up>: xwsh-select() \\n"
                     "<Btn2Up>: quick-send() \\n <Btn3Down>: xwsh-menu()"):
        terminal = launch.puppet(resources=[resource])
        terminal.puppet.sync("one two")
        terminal.drag((0, 0), (0, 3))
        terminal.click((1, 1), 2)
        choose(terminal, "s")
        terminal.puppet.expect("oneone")


def test_the_menu_opens_with_its_title_under_the_pointer(launch, server):
    terminal = start(launch)
    terminal.click((10, 10), 3)
    box, (x, y) = the_menu(server).box(), server.pointer_position()
    assert 0 < x - box.x < box.width and 0 < y - box.y < 20
    terminal.press("Escape")
    wait_until_closed(server)


@pytest.mark.x11
def test_the_menu_opens_over_its_first_item_which_raises_the_window(launch, server):
    terminal = start(launch, resources=["XWsh.overFirst: true"])
    other = start(launch, geometry="20x5+200+200")
    assert not terminal.is_above(other)
    terminal.click((10, 10), 3)
    wait_until(lambda: terminal.is_above(other))
    wait_until_closed(server)
    # At the top of the screen there is no room, and the click chooses nothing.
    terminal.click((0, 10), 3)
    the_menu(server)
    terminal.press("Down", "Return")
    wait_until_closed(server)


def test_send_by_the_menu_and_by_the_middle_button(launch, server):
    terminal = start(launch)
    server.offer_selection(b"sent")
    choose(terminal, "Down", "Down")
    terminal.puppet.expect(b"sent")
    terminal.click((1, 1), 2)
    terminal.puppet.expect(b"sent")
    assert terminal.errors() == ""


@pytest.mark.parametrize("options", [
    ["-nomenu", "-nosend"], ["-xrm", "XWsh.noMenu: true", "-xrm", "XWsh.noQuickSend: true"]])
def test_the_menu_and_the_middle_button_can_be_switched_off(launch, server, options):
    terminal = start(launch, *options)
    server.offer_selection(b"never pasted")
    terminal.click((1, 1), 2)
    terminal.click((1, 1), 3)
    terminal.press("x")
    terminal.puppet.expect(b"x")
    assert server.menus() == []


def test_a_program_that_tracks_the_mouse_gets_all_three_buttons(launch):
    terminal = start(launch)
    terminal.puppet.sync("\033[?1000;1006h")
    for button in range(3):
        terminal.click((0, 0), button + 1)
        terminal.puppet.expect(f"\033[<{button};1;1M\033[<{button};1;1m".encode())


@pytest.mark.x11
def test_pop_raises_the_window(launch, server):
    terminal = start(launch, resources=[bound("lower-window() \\n <Key>F6: raise-window()")])
    other = start(launch, geometry="20x5+200+200")
    terminal.focus()
    choose(terminal, "Down")
    wait_until(lambda: terminal.is_above(other))
    for key, above in (("F5", False), ("F6", True)):
        terminal.press(key)
        wait_for(lambda: terminal.is_above(other), above)


def test_a_size_is_chosen_from_the_submenu_by_one_drag(launch, server):
    terminal = start(launch)
    terminal.point_at((1, 1))
    server.pointer.set(3, True)
    box = the_menu(server).box()
    server.pointer.move(box.x + box.width // 2, box.y + box.height * 3 // 5)
    wait_for(lambda: len(server.menus()), 2)
    box = server.menus()[1].box()
    server.pointer.move(box.x + box.width // 2, box.y + box.height // 4)
    server.pointer.set(3, False)
    wait_for(lambda: grid(terminal), (80, 40))


@pytest.mark.parametrize("by_menu", [True, False])
def test_a_clone_has_the_present_size_font_and_colours(launch, server, home, by_menu):
    shell = home / "shell"
    shell.write_text('#!/bin/sh\necho $PPID > clone\nexec cat\n')
    shell.chmod(0o755)
    terminal = start(launch, env={"SHELL": str(shell)}, resources=[
        bound("set-vt-font(e, 9x15) set-size(50x12) \\n <Key>F6: clone-window()")])
    terminal.puppet.sync("\033]11;#123456\a")
    terminal.press("F5")
    wait_for(lambda: grid(terminal), (50, 12))
    if by_menu:
        choose(terminal, "End", "Right")
    else:
        terminal.press("F6")
    pid = int(wait_until(lambda: contents(home / "clone"), terminal.errors))
    clone = terminal.of_process(pid)
    try:
        wait_for(clone.is_mapped, True)
        assert (clone.size(), clone.cell_size()) == (terminal.size(), (9, 15))
        wait_for(lambda: clone.background((5, 5)), (0x12, 0x34, 0x56))
    finally:
        clone.request_close()
        wait_for(lambda: server.window_of(pid), None)


@pytest.mark.x11
@pytest.mark.parametrize("window_manager, options, geometry, halves", [
    (False, ["-anchor", "center"], "+200+200", (1, 1)),
    (True, ["-xrm", "XWsh.anchorPoint: southeast"], "+200+200", (2, 2)),
    (True, ["-anchor", "north"], "-200-200", (1, 0)),
    (False, [], "-200+200", (2, 0))])
def test_the_anchor_stays_in_place(launch, servers, window_manager, options, geometry, halves):
    terminal = start(launch, *options, geometry="40x10" + geometry,
                     resources=[bound("set-size(50x14)")],
                     server=servers(window_manager=window_manager))

    def anchor():
        return [2 * near + side * half
                for near, side, half in zip(terminal.box()[:2], terminal.size(), halves)]
    before = anchor()
    terminal.press("F5")
    wait_for(lambda: grid(terminal), (50, 14))
    wait_for(anchor, before)


@pytest.mark.x11
@pytest.mark.parametrize("kept", [False, True])
def test_a_growing_window_is_kept_on_the_screen(launch, kept):
    terminal = start(launch, "-anchor", "southeast", geometry="40x10+5+5",
                     resources=[bound("set-size(50x14)"), f"XWsh.keepOnScreen: {kept}"])
    terminal.press("F5")
    wait_for(lambda: grid(terminal), (50, 14))
    assert (min(terminal.box()[:2]) >= 0) == kept


def test_shift_extends_and_inside_the_selection_moves_its_end(launch, server):
    """The left button calls xwsh-select(). Quick clicks must not count as double ones here."""
    terminal = start(launch, resources=["*multiClickTime: 0"])
    terminal.puppet.sync("abcdefghijklmnopqrstuvwxyz")
    terminal.drag((0, 4), (0, 10))
    wait_for(server.selection, "efghij")
    for column, expected in [(20, "efghijklmnopqrst"), (6, "ef"), (1, "bcdef")]:
        with server.keyboard.holding("shift"):
            terminal.click((0, column))
        wait_for(server.selection, expected)


def test_control_click_selects_a_url_and_opens_it(launch, server, home):
    terminal = start(launch, resources=["*linkCommand: echo >> opened"])
    terminal.puppet.sync(f"see ({URL}) there")
    with server.keyboard.holding("ctrl"):
        terminal.click((0, 12))
    wait_for(lambda: contents(home / "opened"), URL + "\n")
    assert server.selection() == URL


def test_a_filter_gets_the_selection_as_one_word_however_it_is_quoted(launch, server, home):
    text = "a  b'; touch x; \"$(touch x)\" `touch x` * \\"
    terminal = start(launch, resources=[
        "XWsh.filterCmd1: echo first > first",
        "XWsh.filterCmd2: printf '[%%s]' %s \"<%s>\" '<%s>' | cat > second",
        "XWsh.filterCmd3: echo third > third", bound("run-filter(3)"),
        'XWsh.selectUpMap: Control+Shift: func("DoFilter2"); Control: func("DoFilter1");'])
    terminal.puppet.sync(text)
    terminal.point_at((0, 0))
    server.pointer.set(1, True)
    terminal.point_at((0, len(text)))
    with server.keyboard.holding("ctrl", "shift"):
        server.pointer.set(1, False)
    wait_for(lambda: contents(home / "second"), f"[{text}][<{text}>][<{text}>]")
    terminal.press("F5")
    wait_for(lambda: contents(home / "third"), "third\n")
    assert not (home / "x").exists() and not (home / "first").exists()
    with server.keyboard.holding("ctrl"):
        terminal.click((5, 5))
    wait_for(lambda: contents(home / "first"), "first\n")


def test_the_maps_for_press_and_drag_and_their_mistakes(launch, server):
    terminal = start(launch, resources=[
        'XWsh.selectDownMap: Alt: func("SelectURL"); Hyper: func("DoNothing"); Shift: func("Go")',
        'XWsh.selectDragMap: Shift: func("SelectURL")'])
    terminal.puppet.sync(f"{URL}\r\nsee {URL}d")
    with server.keyboard.holding("alt"):
        terminal.click((0, 3))
    wait_for(server.selection, URL)
    with server.keyboard.holding("shift"):
        terminal.drag((1, 0), (1, 8))
    wait_for(server.selection, URL + "d")
    assert "selectDownMap: 'Hyper" in terminal.errors() and "BeginSelect" in terminal.errors()


@pytest.mark.parametrize("options", [["-highlightURL"], ["-xrm", "XWsh.highlightURL: false"]])
def test_urls_are_shown_in_bold_italics(launch, options):
    terminal = start(launch, *options)
    terminal.puppet.sync(f"a {URL} b\r\na \033[1;3m{URL}\033[m b\r\n\033[41m \033[m")
    wait_until(lambda: terminal.background((2, 0)) != terminal.background((3, 0)), lambda: "blank")
    plain, styled = (
        terminal.screenshot().crop(terminal.cell_box((row, 0))[:2]
                                   + terminal.cell_box((row, 40))[2:]).tobytes() for row in (0, 1))
    assert (plain == styled) == (len(options) == 1)


def with_history(launch, *resources):
    # The rows are told apart by colours that the iris-ansi dialect lacks.
    terminal = start(launch, bar=True, resources=["*irisAnsi: false", *resources])
    terminal.margin = (terminal.size()[0] - 80 * terminal.cell_size()[0] - 2, 2)
    write_rows(terminal, range(119))
    wait_for(lambda: top_row(terminal), 96)
    return terminal


def test_arrows_scroll_by_lines_the_trough_by_pages_and_the_middle_button_leaps(launch, server):
    terminal = with_history(launch)
    height = terminal.size()[1]
    for button, y, expected in [(1, 5, 95), (1, 5, 94), (1, height - 5, 95), (1, 30, 71),
                                (1, height - 20, 95), (2, height // 2, 48)]:
        terminal.point(7, y)
        server.pointer.click(button)
        wait_for(lambda: top_row(terminal), expected)
    terminal.point(7, 20)
    server.pointer.set(1, True)
    wait_for(lambda: top_row(terminal), 0)


def test_the_divot_marks_where_a_dragged_thumb_was(launch, server):
    terminal = with_history(launch)
    place = (7, terminal.size()[1] - 40)
    thumb, trough = (terminal.screenshot().getpixel(spot) for spot in (place, (7, 40)))
    terminal.point(*place)
    server.pointer.set(1, True)
    terminal.point(7, 0)
    wait_for(lambda: top_row(terminal), 0)
    assert terminal.screenshot().getpixel(place) not in (thumb, trough)
    server.pointer.set(1, False)
    wait_for(lambda: terminal.screenshot().getpixel(place), trough)


@pytest.mark.parametrize("options, room", [
    (["-xrm", "XWsh.barWidth: 21", "-xrm", "XWsh.pickingInset: 9"], 30), (["-sl", "0"], 0)])
def test_the_room_that_the_bar_takes(launch, options, room):
    across, down = start(launch, *options, bar=True).margins()
    assert across - down == room


@pytest.mark.own_compositor
def test_the_pointer_over_the_bar(launch, server):
    terminal = with_history(launch, "XWsh.barPointerShape: dot",
                            "XWsh.barPointerColorForeground: #ff0000",
                            "XWsh.barPointerColorBackground: #00ff00")

    def colours():
        return {pixel & 0xffffff for pixel in server.pointer_image() if pixel >> 24}
    terminal.point(7, 100)
    wait_for(colours, {0xff0000, 0x00ff00})
    terminal.point(7, 5)
    wait_for(lambda: 0xff0000 in colours(), False)
