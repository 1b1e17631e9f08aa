"""Settings and actions of fonts, bars and the desktop whose topics' tests use only the defaults."""
import os
import select
import socket

import pytest

from harness import wait_for, wait_until
from test_tektronix import GIN, SQUARE, open_tek, text_at, wait_for_ink

PLAIN = ("-profile", "xterm", "-class", "Bare", "-geometry", "20x6")


def bindings(*lines, widget="VT100"):
    return f"*{widget}.translations: #override " + " \\n ".join(lines)


def test_each_entry_of_the_font_menu_has_its_core_font(launch):
    sizes = [(9, 15), (5, 8), (10, 20), (6, 9), (8, 13), (7, 14), (6, 12)]
    terminal = launch.puppet(*PLAIN, resources=[
        f"*VT100.font{entry}: {width}x{height}" for entry, (width, height) in enumerate(sizes, 1)
    ] + [bindings(*(f"<Key>{entry}: set-vt-font({entry})" for entry in range(1, 8)))])
    for entry, size in enumerate(sizes, 1):
        terminal.press(str(entry))
        wait_for(terminal.cell_size, size)


def test_each_entry_of_the_font_menu_has_its_size(launch):
    terminal = launch.puppet(*PLAIN, "-fa", "monospace", "-fs", "30", resources=[
        *(f"*faceSize{entry}: {30 - 3 * entry}" for entry in range(1, 8)),
        bindings(*(f"<Key>{entry}: set-vt-font({entry})" for entry in range(1, 8)))])
    for entry in range(1, 8):
        height = terminal.cell_size()[1]
        terminal.press(str(entry))
        wait_until(lambda: terminal.cell_size()[1] < height)


def test_border_grows_with_a_large_font(launch):
    widths = [launch.puppet(*PLAIN, "-fa", "monospace", "-fs", "40",
                            resources=[f"*scaleBorder: {scaled}"]).size()[0]
              for scaled in ("false", "true")]
    assert widths[0] < widths[1]


def test_bars_take_their_room(launch):
    width, height = launch.puppet(*PLAIN).size()
    terminal = launch.puppet(*PLAIN, resources=[
        "*toolBar: true", "*scrollbar.thickness: 30",
        bindings("<Key>a: set-toolbar(off) set-scrollbar(on)")])
    assert terminal.size()[0] == width and terminal.size()[1] > height
    terminal.press("a")
    wait_for(terminal.size, (width + 31, height))


def scrolled_terminal(launch, *options, resources):
    """Its history is red, and its screen blue."""
    terminal = launch.puppet(*PLAIN, *options, resources=resources)
    terminal.puppet.sync("\033[41m\033[2J" + "\n" * 50 + "\033[44m\033[2J")
    wait_for(lambda: terminal.background((2, 9)), (0, 0, 238))
    return terminal


@pytest.mark.parametrize("press, release, row", [
    ("StartScroll(Backward)", "NotifyScroll(FullLength) EndScroll()", 5),
    ("StartScroll(Continuous) MoveThumb() NotifyThumb()", "EndScroll()", 1)])
def test_scrollbar_takes_other_bindings(launch, press, release, row):
    terminal = scrolled_terminal(launch, "-sb", resources=[
        bindings(f"<Btn1Down>: {press}", f"<BtnUp>: {release}", widget="scrollbar")])
    terminal.click((row, 0))
    wait_for(lambda: terminal.background((2, 9)), (205, 0, 0))


def test_scroll_lock_on_another_key(launch):
    terminal = launch.puppet(*PLAIN, resources=[
        "*allowScrollLock: true",
        bindings("<Key>a: scroll-lock(on) insert()", "<Key>Pause: print()")])
    terminal.puppet.sync("first")
    terminal.press("a")
    terminal.puppet.expect("a")
    terminal.puppet.sync("\r\nmore" * 20)
    terminal.press("Pause")
    printed = terminal.folder / "printed"
    wait_until(lambda: printed.exists() and printed.read_text().startswith("first"))


def test_making_a_menu_early_names_a_wrong_one(launch):
    terminal = launch.puppet(*PLAIN, resources=[
        bindings("<Key>a: create-menu(m) create-menu(x) insert()")])
    terminal.press("a")
    terminal.puppet.expect("a")
    assert len(terminal.errors().splitlines()) == 1


@pytest.mark.parametrize("setting, mode, state", [
    ("sixelScrolling: false", 80, 1), ("privateColorRegisters: false", 1070, 2),
    ("sixelScrollsRight: true", 8452, 1)])
def test_graphics_start_in_their_modes(launch, setting, mode, state):
    terminal = launch.puppet(resources=["*" + setting])
    assert terminal.puppet.ask(f"\033[?{mode}$p").decode() == f"\033[?{mode};{state}$y"


def test_notification_goes_to_its_command(launch, home):
    terminal = launch.puppet(resources=["*notifyCommand: printf '<%s>' > notice"], focus=False)
    terminal.puppet.sync("\033]777;notify;-title;a $body\a")
    wait_until(lambda: (home / "notice").exists()
               and (home / "notice").read_text() == "< -title><a $body>")


@pytest.mark.x11
def test_icon_has_its_place(launch):
    hints = launch.puppet(resources=["*iconGeometry: +30+40"]).window.get_wm_hints()
    assert (hints.icon_x, hints.icon_y) == (30, 40)


@pytest.mark.x11
@pytest.mark.parametrize("wanted", [True, False])
def test_session_manager_is_called_only_if_wanted(launch, wanted):
    address = f"@glassterm-test-{os.getpid()}"
    with socket.socket(socket.AF_UNIX) as manager:
        manager.bind(address.replace("@", "\0"))
        manager.listen()
        terminal = launch.start(command=["sleep", "1"] if wanted else ["true"], focus=False,
                                resources=[f"*sessionMgt: {wanted}"],
                                env={"SESSION_MANAGER": f"local/{socket.gethostname()}:{address}"})
        wait_until(lambda: select.select([manager], [], [], 0)[0]
                   or terminal.process.poll() is not None)
        assert bool(select.select([manager], [], [], 0)[0]) == wanted


def test_large_tektronix_font(launch):
    _, tek = open_tek(launch, text_at((100, 380), "H") + "\035",
                      resources=["*tek4014.fontLarge: 10x20"])
    wait_for_ink(tek, (101, 386, 109, 399), slack=1)


def test_tektronix_actions_on_other_events(launch, home):
    terminal, tek = open_tek(launch, SQUARE + GIN, resources=[
        bindings("<Key>a: tek-copy()", "<Btn1Down>: gin-press(M)", widget="tek4014")])
    wait_until(lambda: tek.screenshot().getpixel((100, 400)) == (0, 0, 0))
    tek.focus()
    tek.point(50, 50)
    tek.server.pointer.click()
    assert terminal.puppet.read(5)[0] & 0x7f == ord("M")
    tek.press("a")
    wait_until(lambda: any(SQUARE in copy.read_text() for copy in home.glob("COPY*")))
