"""The xwsh profile: its options and resources, the iris-ansi terminal, and key maps."""
import os
import re
import signal
import subprocess
import sys

import pytest
from Xlib import X

from harness import wait_for, wait_until
from harness.canvas import Picture

XWSH = ("-profile", "xwsh", "-noscrollbar")
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
# The harness prints the page with Pause, which this keyboard needs.
NO_PRINT_KEY = "*VT100.translations: #override"

KEY_CAPABILITIES = {
    "kDC": "shift+Delete", "kEND": "shift+End", "kHOM": "shift+Home", "kLFT": "shift+Left",
    "kPRT": "shift+Print", "kRIT": "shift+Right", "kSPD": "shift+Pause", "kbs": "BackSpace",
    "kcbt": "shift+Tab", "kcub1": "Left", "kcud1": "Down", "kcuf1": "Right", "kcuu1": "Up",
    "kdch1": "Delete", "kend": "End", "kent": "KP_Enter", "khome": "Home", "kich1": "Insert",
    "knp": "Next", "kpp": "Prior", "kprt": "Print", "krmir": "End", "kspd": "Pause",
    **{f"kf{number}": f"F{number}" for number in range(1, 13)},
}


def xwsh(launch, *options, resources=()):
    """Resources need no leading "XWsh.", and go directly below the application."""
    return launch.puppet(*XWSH, "-geom", "20x6", *options,
                         resources=[NO_PRINT_KEY, *(f"XWsh.{line}" for line in resources)])


def sends(terminal, *pairs):
    for key, sequence in pairs:
        terminal.press(key)
        terminal.puppet.expect(sequence)


def output_of(launch, home, script, *options):
    terminal = launch.spawn(*options, "-ut", "-e", "sh", "-c", f"({script}) > out")
    assert terminal.wait_for_exit() == 0
    return (home / "out").read_text().strip()


def tput(capability):
    return subprocess.check_output(["tput", "-T", "iris-ansi", capability])


def test_defaults(launch, home):
    assert output_of(launch, home, "echo $TERM; stty size", *XWSH) == "iris-ansi\n40 80"
    assert output_of(launch, home, "echo $TERM", "-vt100", *XWSH) == "vt100"
    assert output_of(launch, home, "stty size", "-geom", "+10+10", *XWSH) == "40 80"
    assert output_of(launch, home, "stty size", "-geom", "50", *XWSH) == "40 50"


@pytest.mark.x11
def test_link_named_xwsh_and_its_resources(launch, home):
    link = home / "xwsh"
    link.symlink_to(launch.puppet().process.args[0])
    terminal = launch.puppet(program=str(link), resources=[
        "XWsh.windowTitle: one", "xwsh.iconTitle: two", "XTerm*title: not ours"])
    assert terminal.property("WM_CLASS") == b"xwsh\0XWsh\0"
    assert (terminal.title(), terminal.property("WM_ICON_NAME")) == ("one", b"two")


def test_the_report_has_both_names_of_a_setting(launch):
    cases = [("useScrollBar", "scrollBar", "false"), ("retainLimit", "saveLines", "77"),
             ("pointerColorForeground", "pointerColor", "#010203"),
             ("keyboardType", "irisKeyboard", "xlib"), ("barWidth", "scrollbar.thickness", "9"),
             ("visualBell", "visualBell", "true"), ("italicFont", "italicFont", "6x13")]
    terminal = launch.spawn(
        "-profile", "xwsh", "-report-xres", "-ut", "-selbg", "red", "-icontitle", "small",
        *(word for own, _, value in cases for word in ("-xrm", f"XWsh.{own}: {value}")),
        "-e", "true")
    terminal.wait_for_exit()
    lines = [" ".join(line.split()) for line in terminal.output().splitlines()]
    for own, usual, value in [*cases, ("selectionPageColor", "highlightColor", "#ff0000"),
                              ("iconTitle", "iconName", "small")]:
        for name in (own, usual):
            assert [line for line in lines if line.startswith(name + " ")] == [f"{name} : {value}"]


def test_wrapping_and_identity(launch):
    for options, resources, cursor, identity in [
            ((), (), (1, 0), b""), (("-vt100",), (), (0, 19), b"\033[?1;2c"),
            ((), ("vt100Wrap: true",), (0, 19), b"")]:
        puppet = xwsh(launch, *options, resources=resources).puppet
        assert puppet.ask("x" * 20 + "\033[c") == identity
        assert puppet.cursor() == cursor


def test_dialect_in_another_profile(launch):
    assert launch.puppet().puppet.ask("\033[101n") == b""
    puppet = launch.puppet("-bg", "red", resources=["*irisAnsi: true"]).puppet
    assert puppet.ask("\033[101n") == b"\033P5.y#ff0000\033\\"


def test_every_key_of_the_terminfo_entry(launch):
    entry = subprocess.check_output(["infocmp", "-1", "iris-ansi"], text=True)
    assert set(re.findall(r"^\t(k\w+)=", entry, re.MULTILINE)) == set(KEY_CAPABILITIES)
    terminal = xwsh(launch)
    terminal.puppet.sync(tput("is2"))
    sends(terminal, *((key, tput(name)) for name, key in KEY_CAPABILITIES.items()))


def test_ibm_keyboard_has_no_chords(launch):
    terminal = xwsh(launch, "-ibm", resources=["keyboardType: xlib"])
    sends(terminal, ("shift+F1", "\033[013q"), ("ctrl+shift+F1", "\033[025q"),
          ("alt+ctrl+a", "\033[087q"), ("ctrl+a", "\1"), ("ctrl+1", "\033[049q"),
          ("shift+a", "A"), ("KP_End", "\033[146q"))
    terminal.puppet.sync("\033=\033[?1h")
    sends(terminal, ("F9", "\033OP"), ("F12", "\033OS"), ("Up", "\033OA"), ("KP_Enter", "\033OM"))


def test_other_keyboard_and_meta(launch):
    for name in ("keyboardType", "irisKeyboard"):
        sends(xwsh(launch, resources=[f"{name}: xlib"]), ("F5", "\033[15~"))
    terminal = xwsh(launch, "-en", "UTF-8", resources=["metaKeyMask: 8"])
    sends(terminal, ("alt+a", "\u00e1"))


def test_control_pause_is_a_break(launch):
    terminal = launch.start(*XWSH, "-xrm", NO_PRINT_KEY, command=[
        "sh", "-c", "stty -isig; touch ready; exec cat"])
    wait_until((launch.home / "ready").exists)
    terminal.press("ctrl+Pause")
    assert terminal.wait_for_exit() == 0


def test_key_map_file_and_resources(launch, home):
    (home / "keys").write_text('F1(any): send("file\\r");\nF2(): send("file");\nF3(): sned("x");\n'
                               'F4(Shift): rebind("low");\nF5(): send("x");\n')
    resources = ['keyMapping0: F2(): send("zero"); F6(): send("zero");',
                 'keyMapping1: F6(): send("one\\n"); F7(): send("one");',
                 'keyMapping2: F7(): send("two"); F5(): unbind();']
    terminal = xwsh(launch, "-keymap", "keys", resources=resources)
    sends(terminal, ("ctrl+F1", "file\r"), ("F2", "zero"), ("shift+F4", "low"), ("F4", "\033[004q"),
          ("F5", "\033[005q"), ("F6", "one\n"), ("F7", "two"))
    assert 'keys:3: "sned" is not send' in terminal.errors()
    terminal = xwsh(launch, resources=[*resources, "keyMapFile: keys", "keyMapFileAfter: true"])
    sends(terminal, ("F2", "file"))


def test_key_maps_follow_the_modes(launch):
    terminal = xwsh(launch, resources=[
        'ckmeKeyMap: Up(): send("up");', "ckmdKeyMap: Up(): unbind();",
        'kpamKeyMap: F1(): send("on");', 'kpnmKeyMap: F1(): send("off");'])
    terminal.puppet.sync("\033[?1h\033=")
    sends(terminal, ("Up", "up"), ("F1", "on"))
    terminal.puppet.sync("\033[?1l\033>")
    sends(terminal, ("Up", "\033[A"), ("F1", "off"))


def test_programs_bind_keys_only_if_allowed(launch):
    binding = "\033P101;146.yls\\r\033\\"
    terminal = xwsh(launch, "-nobindkey2dcs", resources=["bindKey2DCS: true"])
    terminal.puppet.sync(binding)
    sends(terminal, ("F1", "\033[001q"))
    terminal = xwsh(launch, "-bindkey2dcs")
    terminal.server.offer_selection(b"chosen")
    for undoing in ("\033[16/y", "\033[15/y", "\033c"):
        terminal.puppet.sync(binding + "\033P103;147.ysend\033\\")
        sends(terminal, ("F1", "ls\r"), ("F2", "chosen"))
        terminal.puppet.sync(undoing)
        sends(terminal, ("F1", "\033[001q"))


def test_scrolling_functions_and_the_display_lock(launch):
    names = ["up-line", "down-line", "up-page", "down-page", "home", "end"]
    terminal = xwsh(launch, resources=["retainLimit: 10", "jumpToBottom: false", "keyMapping0: "
                    + "".join(f"F{n}(): func({name});" for n, name in enumerate(names, 1))])
    terminal.puppet.sync("\r\n".join(f"\033[48;2;{row};0;0m " for row in range(26)))

    def top():
        return terminal.background((0, 0))[0]
    for key, row in [("F1", 19), ("F3", 13), ("F2", 14), ("F5", 10), ("F4", 16), ("F6", 20),
                     ("F1", 19)]:
        terminal.press(key)
        wait_for(top, row)
    terminal.puppet.sync(tput("cvvis"))
    wait_for(top, 20)
    sends(terminal, ("F5", ""), ("a", "a"))
    terminal.puppet.sync(tput("cnorm"))
    terminal.press("F1")
    wait_for(top, 19)


@pytest.mark.x11
def test_push_and_pop(launch):
    """They are the actions lower-window and raise-window."""
    other = xwsh(launch)
    terminal = xwsh(launch, resources=["keyMapping0: F1(): func(push); F2(): func(pop);"])

    def is_above():
        stack = [window.id for window in terminal.window.query_tree().parent.query_tree().children]
        return stack.index(terminal.window.id) > stack.index(other.window.id)
    for key, above in [("F1", False), ("F2", True)]:
        terminal.press(key)
        wait_for(is_above, above)


@pytest.mark.parametrize("options", [
    (*XWSH, "-xrm", "*keyMapping0: F1(): func(toggle-redirect);"),
    ("-xrm", "*VT100.translations: #override <Key>F1: set-redirect(toggle)")])
def test_redirection(launch, home, options):
    terminal = launch.puppet(*options, "-redirect", "device")
    sends(terminal, ("F1", ""), ("a", "a"))
    terminal.puppet.write("away")
    wait_for((home / "device").read_text, "away")
    sends(terminal, ("F1", ""), ("a", "a"))
    terminal.puppet.sync("here")
    assert terminal.text() == "here"


@pytest.mark.parametrize("options, resources", [
    (("-bold", "red", "-cursorbg", "blue", "-cursorfg", "green1"), ["halfColor: #00ff00"]),
    ((), ["boldColor: red", "cursorPageColor: blue", "cursorTextColor: green1",
          "halfColor: #00ff00"])])
def test_colours(launch, options, resources):
    terminal = xwsh(launch, *options, resources=resources)
    terminal.puppet.sync("\033[1mH\033[2mH\033[mH\b")
    wait_for(lambda: terminal.cell_colours((0, 2)), [BLUE, GREEN])
    assert [terminal.cell_colours((0, column))[1] for column in (0, 1)] == [RED, GREEN]


def test_selection_colours_are_reported(launch):
    puppet = xwsh(launch, resources=["selectionTextColor: red", "selectionPageColor: blue",
                                     "background: #010203"]).puppet
    assert puppet.ask("\033[101n\033[102n\033[103n") == (
        b"\033P5.y#010203\033\\\033P6.y#ff0000\033\\\033P7.y#0000ff\033\\")


def test_fonts(launch):
    def ink(terminal, *cells):
        wait_until(lambda: Picture(terminal).ink(cells[-1]))
        return [Picture(terminal).ink(cell) for cell in cells]
    text = "\033[?25lg\033[3mg\033[1mg\033[0;1mg\033[0;4m "
    terminal = xwsh(launch, "-fn", "7x13", "-italicfont", "7x13bold", "-boldfont", "7x13bold",
                    "-bolditalicfont", "7x13bold", resources=["underlineOffset: 0"])
    terminal.puppet.sync(text)
    plain, italic, both, bold, line = ink(terminal, *((0, column) for column in range(5)))
    assert plain != italic == both == bold
    assert {y for _, y in line} == {11}
    terminal = xwsh(launch, "-vt100", "-fn", "7x13", resources=["decAsciiFont: 9x15"])
    assert terminal.cell_size() == (9, 15)


def test_line_drawing_has_a_font_of_its_own(launch):
    def pictures(*resources):
        terminal = xwsh(launch, "-vt100", resources=resources)
        terminal.puppet.sync("\033[?25la\033(0{\033[41m ", vt100=True)
        wait_until(lambda: terminal.background((0, 2)) != terminal.background((3, 3)))
        return [terminal.screenshot().crop(terminal.cell_box((0, column))) for column in (0, 1)]
    plain, bold = pictures("decAsciiFont: 9x15"), pictures("decAsciiFont: 9x15bold")
    assert plain[0] != bold[0] and plain[1] != bold[1]
    assert pictures("decAsciiFont: 9x15", "decGraphicsFont: 9x15bold") == [plain[0], bold[1]]


def test_line_modes_come_from_the_file_that_is_named(launch, home):
    output_of(launch, home, "stty intr ^T; stty -g > modes", *XWSH)
    assert "intr = ^T" in output_of(launch, home, "stty -a", "-xrm", "*ttyStateFile: modes", *XWSH)


@pytest.mark.x11
def test_size_limits(launch):
    terminal = launch.puppet("-profile", "xterm", "-min", "30x10", "-max", "50x12",
                             "-geometry", "20x40")
    assert terminal.puppet.size()[:2] == (12, 30)
    hints = terminal.window.get_wm_normal_hints()
    assert (hints.min_width, hints.min_height) == (30 * 6 + 4, 10 * 13 + 4)
    assert (hints.max_width, hints.max_height) == (50 * 6 + 4, 12 * 13 + 4)
    assert terminal.puppet.ask("\033[8;2;99t\033[18t") == b"\033[8;10;50t"


def test_fixed_size(launch):
    terminal = xwsh(launch, resources=["fixedSize: true", "maxSize: 30,8", "minSize: 2,2"])
    assert terminal.size() == (20 * 6 + 4, 6 * 13 + 4)
    assert terminal.puppet.ask("\033[203;4;10/y\033[18t") == b"\033[8;8;30t"
    wait_for(terminal.size, (10 * 6 + 4, 4 * 13 + 4))


@pytest.mark.x11
def test_window_properties(launch):
    owner = xwsh(launch, "-transient", "root", "-geom", "20x6+5+7",
                 resources=["overrideRedirect: true", "invertY: true"])
    root = owner.window.query_tree().root
    assert list(owner.property("WM_TRANSIENT_FOR")) == [root.id]
    assert owner.window.get_attributes().override_redirect
    place = owner.window.get_geometry()
    assert (place.x, place.y + place.height + 2 + 7) == (5, root.get_geometry().height)
    terminal = launch.puppet("-transient", hex(owner.window.id))
    assert list(terminal.property("WM_TRANSIENT_FOR")) == [owner.window.id]
    assert terminal.window.get_attributes().map_state == X.IsViewable


def test_no_keyboard_and_first_sequence(launch):
    terminal = launch.puppet("-nokeyboard", resources=["*initSequence: \\033[2;3Hhello"])
    terminal.press("a")
    terminal.puppet.sync("\033[?1000h")
    terminal.click((0, 0))
    terminal.puppet.expect("\033[M")
    assert terminal.text() == "\n  hello"


def test_hold_on_error(launch):
    assert launch.spawn("-holdonerror", "-ut", "-e", "true").wait_for_exit() == 0
    terminal = launch.start("-holdonerror", command=["sh", "-c", "echo $$ failed; exit 3"])
    terminal.wait_for_text("failed")
    child = terminal.text().split()[0]
    wait_until(lambda: not os.path.exists(f"/proc/{child}"))
    assert terminal.text() == terminal.text() == f"{child} failed"


def test_autofork(launch, home):
    terminal = launch.spawn("-autofork", "-ut", "-e", "sh", "-c",
                            "echo $PPID > new; mv new pid; exec cat")
    assert terminal.wait_for_exit() == 0
    wait_until((home / "pid").exists)
    pid = int((home / "pid").read_text())
    try:
        assert pid != terminal.process.pid
        wait_until(lambda: terminal.server.window_of(pid))
    finally:
        os.kill(pid, signal.SIGTERM)


@pytest.mark.x11
def test_log_and_display_resource(launch, home, server):
    terminal = launch.spawn(*XWSH, "-ut", "-log", "log", "-xrm",
                            f"*display: {server.environment['DISPLAY']}", "-e", "echo", "noted",
                            env={"DISPLAY": None})
    assert terminal.wait_for_exit() == 0
    assert (home / "log").read_bytes() == b"noted\r\n"


def test_saved_tty_modes(launch, home):
    """The profile's ttyStateFile."""
    saved = output_of(launch, home, "stty intr ^G -echo; stty -g", *XWSH)
    (home / ".wshttymode").write_text(saved + "\n")
    assert output_of(launch, home, "stty -g", *XWSH) == saved
    assert output_of(launch, home, "stty -g") != saved
    (home / ".wshttymode").write_text("d26:1805:8bd:3b:3:1c\n")
    assert "intr = ^C" in output_of(launch, home, "stty -a", *XWSH)
    assert ".wshttymode: it is not" in launch.terminals[-1].errors()


def test_help_and_check(launch, home):
    def run(*options):
        terminal = launch.spawn(*options)
        return terminal.wait_for_exit(), terminal.output() + terminal.errors()
    assert "-keymap <file>" in run("-help", *XWSH)[1]
    assert "-keymap" not in run("-help")[1]
    assert "unknown option -keymap" in run("-keymap", "keys")[1]
    (home / "keys").write_bytes("F1(): send(\"x\");\r\nF2: x\r\n".encode("utf-16"))
    (home / ".Xdefaults").write_text("XWsh.retainLimit: 5\nXWsh*keyboardType: ibmrt\n"
                                     "XWsh.holding: maybe\nXWsh.keyMapping1: F1(): func(x);\n")
    status, report = run(*XWSH, "-keymap", "keys", "-check")
    assert status == 1
    assert re.findall(r"(\w+:\d): ", report) == ["Xdefaults:3", "Xdefaults:4", "keys:2"]


def test_abbreviations_of_xterm_stay(launch):
    terminal = launch.spawn("-max", "-hol", "-no", "-report-xres", "-e", "true")
    wait_until(lambda: "zIcon" in terminal.output())
    assert len(re.findall(r"^(maximized|hold|notMapped) +: true", terminal.output(), re.M)) == 3


def test_vim(launch, home):
    lines = [f"{number:02}" + "x" * 38 for number in range(30)]
    (home / "text").write_text("\n".join(lines) + "\n")
    terminal = launch.start(*XWSH, "-geom", "40x10", command=["vim", "-u", "NONE", "-N", "text"])
    wait_for(lambda: terminal.lines()[:9], lines[:9])
    terminal.press(*["Down"] * 12, "End", "r", "y", "Home", "Delete")
    lines[12] = lines[12][1:-1] + "y"
    wait_for(lambda: terminal.lines()[:9], lines[4:13])
    terminal.type(":wq\n")
    assert terminal.wait_for_exit() == 0
    assert (home / "text").read_text().split() == lines


CURSES_PROGRAM = """
import curses
def main(screen):
    frame = screen.subwin(4, 20, 0, 0)
    while True:
        frame.border(*"||--++++")
        frame.refresh()
        screen.addstr(1, 1, screen.getkey().ljust(18))
curses.wrapper(main)
"""


def test_curses(launch):
    terminal = launch.start(*XWSH, "-geom", "20x6", command=[sys.executable, "-c", CURSES_PROGRAM])
    terminal.wait_for_text("+--")
    edge = "+" + "-" * 18 + "+"
    for key, name in [("F10", "KEY_F(10)"), ("Next", "KEY_NPAGE"), ("shift+Left", "KEY_SLEFT")]:
        terminal.press(key)
        wait_for(terminal.lines, [edge, f"|{name:18}|", f"|{'':18}|", edge, "", ""])
