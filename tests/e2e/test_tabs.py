"""Tabs and splits, with real keys, a real pointer and real shells."""
import os
import signal

import pytest

from harness import PROGRAM, Terminal, wait_for, wait_until

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


@pytest.fixture
def shells(launch, home):
    """A terminal whose shells set no title."""
    (home / ".bashrc").write_text("PS1='$ '; unset PROMPT_COMMAND\n")
    terminal = launch.start()
    name(terminal, "one")
    return terminal


def run(terminal, line):
    terminal.type(line)
    terminal.press("Return")


def name(terminal, title):
    terminal.wait_for_text("$")
    run(terminal, rf"printf '\e]2;{title}\a'")
    wait_for(terminal.title, title)


def open_pane(terminal, key, title):
    before = terminal.title()
    terminal.press(key)
    wait_until(lambda: terminal.title() != before)
    name(terminal, title)


def with_tabs(terminal, *titles):
    for title in titles:
        open_pane(terminal, "ctrl+shift+t", title)


def expect_order(terminal, *titles):
    """Of the tabs from left to right. The first is current afterwards."""
    for number, title in reversed(list(enumerate(titles, 1))):
        terminal.press(f"alt+{number}")
        wait_for(terminal.title, title)


def bar_height(terminal):
    return terminal.cell_size()[1] * 15 // 8


def point_at_tab(terminal, index, count, across=0.5):
    width = min(terminal.size()[0] - bar_height(terminal), count * 32 * terminal.cell_size()[0])
    terminal.point(int(width * (index + across) / count), bar_height(terminal) // 2)


def paint(terminal, colour):
    run(terminal, r"printf '\e]11;#%02x%02x%02x\a'" % colour)


def box_of(terminal, colour):
    """The box around the pixels of a colour, or None."""
    bands = [band.point(lambda value, wanted=wanted: 255 * (value == wanted))
             for band, wanted in zip(terminal.screenshot().convert("RGB").split(), colour)]
    mask = bands[0]
    for band in bands[1:]:
        mask.paste(0, mask=band.point(lambda value: 255 - value))
    return mask.getbbox()


def children_of(pid):
    with open(f"/proc/{pid}/task/{pid}/children") as listing:
        return [int(word) for word in listing.read().split()]


def test_keys_open_switch_move_and_close_tabs(shells):
    size = shells.size()
    with_tabs(shells, "two", "three")
    for key, title in [("ctrl+Next", "one"), ("ctrl+Prior", "three"), ("ctrl+shift+Tab", "two"),
                       ("alt+1", "one"), ("ctrl+Tab", "two")]:
        shells.press(key)
        wait_for(shells.title, title)
    shells.press("ctrl+shift+Prior")
    expect_order(shells, "two", "one", "three")
    shells.press("ctrl+shift+w")
    wait_for(shells.title, "one")
    run(shells, "exit")
    wait_for(shells.title, "three")
    assert len(shells.lines()) == 24 and shells.size() == size


def test_with_one_pane_the_keys_do_what_they_did(terminal):
    terminal.puppet.sync()
    terminal.press("ctrl+Next", "alt+1", "ctrl+shift+Left", "ctrl+alt+Up")
    terminal.puppet.expect("\033[6;5~\0331\033[1;6D\033[1;7A")
    terminal.puppet.sync("\033[41m\033[2J\033[m" + "\r\n" * 30 + "\033[42m\033[H\033[J")
    wait_until(lambda: terminal.background((5, 5)) == terminal.background((20, 5)))
    terminal.press("ctrl+shift+Prior")
    wait_until(lambda: terminal.background((5, 5)) != terminal.background((20, 5)))


def test_the_xterm_profile_binds_none_and_a_users_binding_wins(launch):
    plain = launch.puppet("-profile", "xterm")
    plain.press("ctrl+shift+t")
    plain.puppet.expect("\x14")
    own = launch.puppet(resources=["*VT100.translations: #override Ctrl Shift <Key>T: string(own)"])
    own.press("ctrl+shift+t")
    own.puppet.expect("own")


def test_a_new_pane_starts_in_the_current_directory_with_its_own_screen(shells, home):
    (home / "a folder").mkdir()
    run(shells, r"cd a\ folder; printf '\e]2;moved\a'")
    wait_for(shells.title, "moved")
    open_pane(shells, "ctrl+shift+e", "below")
    run(shells, "basename \"$PWD\"")
    shells.wait_for_text("a folder")
    assert "moved" not in shells.text() and len(shells.lines()) in (11, 12)


def test_a_command_runs_in_its_pane_and_a_bad_one_is_named(launch, home):
    terminal = launch.puppet(resources=[
        "*VT100.translations: #override <Key>F1: split(down, touch, \"made here\")\\n"
        "<Key>F2: new-tab(no-such-program, x)"])
    terminal.press("F1")
    wait_until((home / "made here").exists)
    terminal.press("F2")
    wait_until(lambda: 'cannot run "no-such-program"' in terminal.errors())
    wait_for(lambda: terminal.puppet.size()[:2], (24, 80))


def test_the_pointer_chooses_reorders_and_closes_tabs(shells):
    pointer = shells.server.pointer
    with_tabs(shells, "two", "three")
    point_at_tab(shells, 0, 3)
    pointer.click(1)
    wait_for(shells.title, "one")
    pointer.click(5)
    wait_for(shells.title, "two")

    point_at_tab(shells, 2, 3)
    pointer.set(1, True)
    point_at_tab(shells, 0, 3)
    pointer.set(1, False)
    expect_order(shells, "three", "one", "two")

    point_at_tab(shells, 1, 3)
    pointer.click(2)
    wait_for(lambda: len(children_of(shells.pid)), 2)
    point_at_tab(shells, 0, 2, across=0.95)
    pointer.click(1)
    wait_for(shells.title, "two")


def test_many_tabs_scroll_between_arrows(shells):
    shells.press(*["ctrl+shift+t"] * 11)
    wait_for(lambda: len(children_of(shells.pid)), 12)
    height = bar_height(shells)
    shells.point(height // 2, height // 2)
    for _ in range(12):
        shells.server.pointer.click(1)
    shells.point(3 * height, height // 2)
    shells.server.pointer.click(1)
    wait_for(shells.title, "one")
    shells.point(shells.size()[0] - height // 2, height // 2)
    shells.server.pointer.click(1)
    wait_for(lambda: len(children_of(shells.pid)), 13)


def test_a_tab_is_renamed_in_the_bar(shells):
    with_tabs(shells, "two")

    def bar():
        return shells.screenshot().crop((0, 0, shells.size()[0], bar_height(shells))).tobytes()
    shells.press("ctrl+shift+alt+t")
    run(shells, "a name")
    assert "a name" not in shells.text()
    name(shells, "a name")
    titled = bar()
    name(shells, "another title")
    wait_for(bar, titled)


def test_a_failed_command_shows_in_its_tab(launch, home):
    script = os.path.join(os.path.dirname(__file__), "../../share/shell-integration/glassterm.bash")
    (home / ".bashrc").write_text(f"PS1='$ '; PROMPT_COMMAND=true; . '{script}'\n")
    terminal = launch.start(resources=["*color1: #ff0000", "*foreground: #ff0000"])
    os.mkfifo(home / "go")
    name(terminal, "one")
    run(terminal, "cat go; false")
    with_tabs(terminal, "two")
    height = bar_height(terminal)

    def badge():
        return [colour for _, colour in
                terminal.screenshot().convert("RGB").crop((0, 0, height, height)).getcolors()]
    assert RED not in badge()
    (home / "go").write_text("")
    wait_until(lambda: RED in badge())
    terminal.press("alt+1")
    wait_until(lambda: RED not in badge())


def test_splits_take_the_focus_and_their_dividers_move(shells):
    paint(shells, RED)
    open_pane(shells, "ctrl+shift+Return", "right")
    paint(shells, GREEN)
    open_pane(shells, "ctrl+shift+e", "below")
    paint(shells, BLUE)
    width, height = shells.size()
    wait_for(lambda: box_of(shells, BLUE), (width // 2 + 1, height // 2 + 1, width, height))
    for key, title in [("ctrl+alt+Up", "right"), ("ctrl+alt+Left", "one"),
                       ("ctrl+shift+bracketleft", "below")]:
        shells.press(key)
        wait_for(shells.title, title)

    shells.point(width // 2, height // 4)
    shells.server.pointer.set(1, True)
    shells.point(width // 4, height // 4)
    shells.server.pointer.set(1, False)
    wait_for(lambda: box_of(shells, RED), (0, 0, width // 4, height))
    shells.press("ctrl+alt+shift+Right")
    wait_for(lambda: box_of(shells, RED), (0, 0, width // 4 + 2 * shells.cell_size()[0], height))

    shells.press("ctrl+shift+m")
    wait_for(lambda: box_of(shells, BLUE), (0, 0, width, height))
    shells.press("ctrl+shift+m")
    shells.click((1, 1))
    wait_for(shells.title, "one")


def test_closing_asks_only_while_a_program_runs(shells, home):
    with_tabs(shells, "two")
    run(shells, r"sh -c 'printf \\033]2\;busy\\a; exec sleep 1000'")
    wait_for(shells.title, "busy")
    plain = shells.background((12, 40))
    shells.request_close()
    wait_until(lambda: shells.background((10, 40)) != plain)
    shells.press("Escape")
    wait_for(lambda: shells.background((10, 40)), plain)
    shells.press("ctrl+c")
    name(shells, "idle")
    shells.request_close()
    assert shells.wait_for_exit() == 0


def test_the_menu_has_the_actions_and_detaches_a_pane(shells):
    with_tabs(shells, "two(Tek)")
    point_at_tab(shells, 1, 2)
    shells.server.pointer.click(3)
    wait_until(shells.server.menus)
    shells.press("End", "Up", "Up", "Up", "Return")
    wait_for(shells.title, "one")
    other: Terminal = wait_until(lambda: shells.other_window("two(Tek)"))
    other.focus()
    run(other, "exit")
    wait_until(lambda: shells.other_window("two(Tek)") is None)
    shells.assert_running()


@pytest.mark.parametrize("trouble", ["flood", "stop"])
def test_one_pane_does_not_stall_another(shells, trouble):
    # The printer that read the screen may not have ended yet.
    wait_for(lambda: len(children_of(shells.pid)), 1)
    [first] = children_of(shells.pid)
    if trouble == "flood":
        run(shells, "yes")
    else:
        os.kill(first, signal.SIGSTOP)
        shells.server.offer_selection(b"x" * 200_000)
        shells.press("shift+Insert")
    open_pane(shells, "ctrl+shift+Return", "right")
    run(shells, "echo $((6 * 7))")
    shells.wait_for_text("42")
    os.kill(first, signal.SIGKILL)
    wait_for(lambda: len(children_of(shells.pid)), 1)
    assert os.path.samefile(f"/proc/{shells.pid}/exe", PROGRAM)
