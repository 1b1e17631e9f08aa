"""What the entries of xterm's menus do, each found by the name that xterm's manual gives it."""
import pytest

from harness import wait_for, wait_until
from test_actions import bound, sent
from test_menus import FONTS, MAIN, VT, choose, mode, pop_up, wait_until_closed
from test_tektronix import PLAIN, SQUARE, open_tek, tek_window

# Characters that begin no label of glassterm's own.
MARKS = "012345679,./;[]-=`xyz"

SWITCHES = {
    MAIN: {"toolbar": 10, "logging": 46, "backarrow key": 67, "num-lock": 1035, "meta-esc": 1036,
           "delete-is-del": 1037, "alt-esc": 1039, "sunFunctionKeys": 1051, "hpFunctionKeys": 1052,
           "scoFunctionKeys": 1053, "oldFunctionKeys": 1060, "sunKeyboard": 1061},
    VT: {"scrollbar": 30, "appcursor": 1, "jumpscroll": 4, "autowrap": 7, "cursorblink": 13,
         "allow132": 40,
         "cursesemul": 41, "reversewrap": 45, "altscreen": 47, "appkeypad": 66,
         "sixelScrolling": 80, "scrollttyoutput": 1010, "scrollkey": 1011, "keepSelection": 1040,
         "selectToClipboard": 1041, "bellIsUrgent": 1042, "poponbell": 1043, "titeInhibit": 1046,
         "privateColorRegisters": 1070},
    FONTS: {"utf8-mode": 1020},
}


def labels(entries):
    return [f"*{entry}*Label: {mark}" for entry, mark in zip(entries, MARKS)]


def chooser(terminal, button, entries):
    return lambda entry: choose(terminal, button, MARKS[list(entries).index(entry)])


def with_entries(launch, button, entries, *resources, **start):
    terminal = launch.puppet("-profile", "xterm", "-class", "Bare", **start,
                             resources=[*labels(entries), *resources])
    return terminal, chooser(terminal, button, entries)


@pytest.mark.parametrize("button", SWITCHES)
def test_entries_that_switch_a_mode(launch, button):
    terminal, pick = with_entries(launch, button, SWITCHES[button], "*locale: false", "*utf8: 1",
                                  "*menuHeight: 1")
    # Backwards, so that the bars come last, and do not lie under the pointer meanwhile.
    for entry, number in reversed(SWITCHES[button].items()):
        before = mode(terminal, number)
        pick(entry)
        assert mode(terminal, number) != before, entry
        if entry == "titeInhibit":
            pick(entry)


def test_entries_that_change_replies(launch):
    probes = {"allow-color-ops": "\033]10;?\a", "allow-font-ops": "\033]50;?\a",
              "allow-tcap-ops": "\033P+q436F\033\\", "allow-window-ops": "\033[21t",
              "allow-title-ops": "\033]2;{}\a\033[21t", "utf8-title": "\033P$q>t\033\\"}
    terminal, pick = with_entries(launch, FONTS, probes)
    for entry, probe in probes.items():
        before = terminal.puppet.ask(probe.format("old"))
        pick(entry)
        same = terminal.puppet.ask(probe.format("new")) == before
        assert same == (entry == "allow-title-ops"), entry


def test_utf8_titles_that_cannot_be_switched_off(launch):
    terminal = bound(launch, "set-utf8-title(off)", resources=["*utf8Title: always"],
                     env={"LANG": "C"})
    sent(terminal, "F1")
    terminal.puppet.sync("\033]2;é\a")
    wait_for(terminal.title, "é")


def test_entries_that_choose_a_font(launch, server):
    cells = {"font1": (1, 2), "font2": (5, 7), "font3": (6, 10), "font4": (7, 13),
             "font5": (9, 15), "font6": (10, 20), "font7": (12, 24), "fontescape": (8, 16),
             "fontsel": (7, 14), "fontdefault": (6, 13)}
    terminal, pick = with_entries(launch, FONTS, cells, "*allowFontOps: true")
    server.offer_selection(b"7x14")
    terminal.puppet.sync("\033]50;8x16\a")
    for entry, cell in cells.items():
        pick(entry)
        wait_for(terminal.cell_size, cell)


@pytest.mark.parametrize("button, entries", [
    (VT, ["reversevideo", "visualbell"]),
    (FONTS, ["allow-bold-fonts", "font-linedrawing", "font-doublesize", "utf8-fonts",
             "render-font"])])
def test_entries_that_change_the_picture(launch, button, entries):
    terminal, _ = with_entries(launch, button, entries, "*visualBellDelay: 60000",
                               "*bellSuppressTime: 0", "*utf8Fonts.font: 9x15",
                               "*faceName: monospace", "*renderFont: false")
    terminal.puppet.sync("\033[?25l\033[1mM\033[m\033(0a\033(B\r\n\033#6M\033[3H\033[41m ")
    wait_for(lambda: terminal.background((2, 0)), (205, 0, 0))

    def corner():
        return terminal.screenshot().crop((0, 0, 30, 26))
    for entry in entries:
        before = corner()
        pop_up(terminal, button, (10, 30))
        terminal.press(MARKS[entries.index(entry)], "Return")
        wait_until_closed(terminal.server)
        terminal.puppet.sync("\a")
        wait_until(lambda: corner() != before, lambda: entry)


def test_entries_that_print_and_change_what_is_allowed(launch, home):
    files = {"print-immediate": "XTerm*", "dump-html": "*.xhtml", "dump-svg": "*.svg"}
    terminal, pick = with_entries(launch, MAIN, [*files, "print", "print-redir", "allowsends",
                                                 "8-bit-control"])
    terminal.puppet.sync("shown")
    for entry, pattern in files.items():
        pick(entry)
        wait_until(lambda: any("shown" in path.read_text() for path in home.glob(pattern)))
    pick("print")
    pick("print-redir")
    terminal.puppet.sync("hidden\033[4i")
    printed = terminal.folder / "printed"
    wait_until(lambda: printed.exists()
               and all(word in printed.read_text() for word in ("shown", "hidden")))
    pick("allowsends")
    assert terminal.puppet.ask("\033]10;?\a") == b""
    pick("8-bit-control")
    terminal.press("Up")
    terminal.puppet.expect(b"\x9bA")


def test_entries_that_reset(launch):
    terminal, pick = with_entries(
        launch, VT, ["softreset", "hardreset", "clearsavedlines", "autolinefeed"],
        "*VT100.translations: #override <Key>F1: scroll-to(begin) print()")
    terminal.puppet.sync("\033[?1hfirst" + "\r\n" * 24 + "last")
    pick("softreset")
    assert not mode(terminal, 1) and terminal.text().endswith("last")
    printed = terminal.folder / "printed"
    for entry, kept in (("hardreset", "first"), ("clearsavedlines", "")):
        pick(entry)
        printed.write_bytes(b"")
        terminal.press("F1")
        wait_until(lambda: printed.read_text().endswith("\f"))
        assert printed.read_text().strip() == kept
    pick("autolinefeed")
    terminal.press("Return")
    terminal.puppet.expect("\r\n")


def test_entries_that_send_a_signal(launch):
    signals = {"suspend": "TSTP", "continue": "CONT", "interrupt": "INT", "hangup": "HUP",
               "terminate": "TERM", "kill": ""}
    traps = "".join(f"trap 'echo {name}' {name}; " for name in signals.values() if name)
    terminal = launch.start(resources=labels(signals), command=[
        "sh", "-c", traps + "echo ready; while test -t 0; do read -r line; done"])
    terminal.wait_for_text("ready")
    for entry, name in signals.items():
        chooser(terminal, MAIN, signals)(entry)
        if name:
            terminal.wait_for_text(name)
    terminal.wait_for_exit()


def test_entries_of_the_tektronix_window(launch, home):
    columns = {"tektext2": 81, "tektext3": 121, "tektextlarge": 74, "tektextsmall": 133,
               "tekreset": 74}
    entries = [*columns, "tekcopy", "tekpage", "vtshow", "tekhide"]
    terminal, tek = open_tek(launch, resources=labels(entries))
    pick = chooser(tek, VT, entries)
    for entry, count in columns.items():
        pick(entry)
        wait_for(lambda: terminal.puppet.size()[1], count)

    def side_of_square():
        return tek.screenshot().crop((90, 400, 110, 410)).getcolors()
    blank = side_of_square()
    terminal.puppet.write(SQUARE)
    wait_until(lambda: side_of_square() != blank)
    pick("tekcopy")
    wait_until(lambda: any(SQUARE in path.read_text() for path in home.glob("COPY*")))
    pick("tekpage")
    wait_for(side_of_square, blank)
    pick("vtshow")
    wait_for(terminal.is_mapped, False)
    pick("tekhide")
    wait_for(lambda: (terminal.is_mapped(), tek.is_mapped()), (True, False))


def test_entries_that_change_windows(launch):
    entries = ["tekshow", "tekmode", "vthide"]
    for entry in entries:
        terminal = launch.puppet(*PLAIN, resources=labels(entries))
        chooser(terminal, VT, entries)(entry)
        tek_window(terminal)
        wait_for(lambda: terminal.puppet.size()[1], 40 if entry == "tekshow" else 74)
        wait_for(terminal.is_mapped, entry != "vthide")
        terminal.puppet.exit()
        terminal.wait_for_exit()
