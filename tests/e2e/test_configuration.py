"""Resource files as people keep them, the reports, and -check."""
import termios

import pytest
from Xlib import X

from harness import PROGRAM, XTERM, wait_for, wait_until
from harness.marks import x11_only

XRESOURCES = r"""
! Réglages, collected over the years
Xft.dpi: 96
Xft.antialias: true
URxvt.font: xft:Terminus:size=10
URxvt*scrollBar: false
Emacs*background: gray20
*.foreground:   #c5c8c6
*.background:   rgb:1d/1f/21
*.cursorColor:  Sky Blue
*color1:        #cc6666
XTerm*termName: xterm-256color
XTerm*faceName: "xft:DejaVu Sans Mono:size=11:antialias=true"
XTerm*faceSize: 11
XTerm*utf8: 1
XTerm*locale: true
xterm*loginShell: False
XTerm.vt100.saveLines: 4096
XTerm*scrollTtyOutput: off
XTerm*metaSendsEscape: Yes
XTerm*selectToClipboard: ON
XTerm*ttyModes: erase ^?
XTerm*charClass: 33:48,36-47:48,58-59:48,61:48,63-64:48,95:48,126:48
XTerm*on3Clicks: regex ([[:alnum:]!#+,./=?@_~-]|(%[[:xdigit:]][[:xdigit:]]))+
XTerm*disallowedWindowOps: 20,21,SetXprop
XTerm*multiScroll: on
XTerm*jumpScroll: on
XTerm*internalBorder: 6
XTerm*VT100.geometry: 100x30
XTerm*VT100.Translations: #override \n\
    Ctrl Shift <Key>C: copy-selection(CLIPBOARD) \n\
    Ctrl Shift <Key>V: insert-selection(CLIPBOARD) \n\
    Ctrl <Key> minus: smaller-vt-font() \n\
    Ctrl <Key> 0: set-vt-font(d) \n\
    Shift <Btn4Down>: scroll-back(1, halfpage) \n\
    Meta <KeyPress> /: dabbrev-expand() \n\
    Ctrl <Key>BackSpace: string(0x1b) string(0x7f) \n\
    Meta <Btn1Up>: exec-formatted("xdg-open '%t'", PRIMARY)
""".lstrip()


def run(launch, *options, **spawn):
    terminal = launch.spawn(*options, "-ut", "-e", "true", **spawn)
    return terminal.wait_for_exit(), terminal.output() + terminal.errors()


def test_a_file_of_many_years_is_no_mistake_and_takes_effect(launch, home):
    (home / ".Xdefaults").write_text(XRESOURCES)
    assert run(launch, "-check") == (0, "")
    terminal = launch.puppet()
    assert terminal.puppet.size()[:2] == (30, 100)
    assert terminal.puppet.ask("\033]12;?\a") == b"\033]12;rgb:8787/cece/ebeb\a"
    assert terminal.errors() == ""


@pytest.mark.parametrize("saved", [
    XRESOURCES.replace("\n", "\r\n").encode("utf-8-sig"), XRESOURCES.encode("utf-16"),
    XRESOURCES.replace("\n", " \t\n").rstrip().encode("latin-1")],
    ids=["crlf", "utf-16", "blanks"])
def test_the_way_it_is_saved_changes_nothing(launch, home, saved):
    reports = []
    for contents in (XRESOURCES.encode(), saved):
        (home / ".Xdefaults").write_bytes(contents)
        reports.append(run(launch, "-report-xres"))
    assert reports[0] == reports[1]


@pytest.mark.parametrize("resources", [
    "", "*customization: -color", "*reverseVideo: true", "*foreground: red\n*reverseVideo: on",
    "*customization: -color\n*reverseVideo: on",
    "XTerm*backarrowKey: false", "*ttyModes: erase ^H", "*termName: vt100"])
def test_xterm_profile_starts_as_xterm_does(launch, server, resources):
    server.set_resources(resources + "\n")
    colours = "".join(f"\033]{code};?\a" for code in [10, 11, *(f"4;{n}" for n in range(256))])
    seen = []
    for program, options in ((PROGRAM, ["-profile", "xterm"]), (XTERM, [])):
        terminal = launch.puppet(*options, program=program)
        terminal.press("BackSpace", "Delete", "alt+a", "z")
        seen.append((terminal.puppet.read_until("z"), terminal.puppet.ask(colours),
                     terminal.size()))
    assert seen[0] == seen[1]


@pytest.mark.parametrize("options, erase", [([], "\177"), (["-tn", "vt100"], "\177"),
                                            (["-tm", "erase ^H"], "\b")])
def test_backspace_erases(launch, options, erase):
    terminal = launch.puppet(*options)
    terminal.press("BackSpace")
    terminal.puppet.expect(erase)
    assert termios.tcgetattr(terminal.puppet.descriptor)[6][termios.VERASE] == erase.encode()


@pytest.mark.parametrize("font, same", [
    ("x:9x15", ["-fn", "9x15"]), ("9x15, 10x20", ["-fn", "9x15"]),
    ("xft:DejaVu Sans Mono:size=14", ["-fa", "DejaVu Sans Mono", "-fs", "14"])])
def test_font_takes_prefixes_and_lists(launch, font, same):
    terminal = launch.puppet("-fn", font)
    assert terminal.cell_size() == launch.puppet(*same).cell_size()
    assert terminal.errors() == ""


@pytest.mark.parametrize("line, message", [
    ("*faceName: No Such Face", 'the font "No Such Face" is not installed'),
    ("*faceName: 9x15", "put x: in front"),
    ("*VT100.font: DejaVu Sans Mono", "a scalable font goes in faceName"),
    x11_only("*boldFont: -no-such-font", "the X server has no font"),
    x11_only("*italicFont: -no-such-font", "the X server has no font"),
    ("*VT100.geometry: 80 by 24", "is not like 80x24+0-0"),
    ("*charClass: 33:48,x", '"x" is not like 45-47:48'),
    ("*on3Clicks: sentence", '"sentence" is not word'),
    ("*on2Clicks: regex [a", "regex [a: "),
    ("*omitTranslation: mouse", 'no group of bindings is named "mouse"'),
    ("*selectUpMap: Shift: func(Nothing);", "must end in func() with one of"),
    *((f"*VT100.translations: #override <Key>a: {action}", message) for action, message in {
        "copy-selecton(PRIMARY)": "did you mean copy-selection()?",
        "string(two words)": "quote a text that has blanks",
        "set-autowrap(maybe)": '"maybe" is not on, off or toggle',
        "scroll-back(page)": '"page" is not a number',
        "scroll-back(1,leaf)": '"leaf" is not line',
        "send-signal(usr1)": '"usr1" is not tstp',
        "popup-menu(fonts)": '"fonts" is not mainMenu',
        "set-vt-font(9)": '"9" is not d',
        "exec-selectable(ls)": "it needs format,onClicks",
        "quit(now)": "it takes no arguments"}.items())])
def test_check_names_the_mistake(launch, home, line, message):
    (home / ".Xdefaults").write_text(f"! first\n{line}\n")
    status, output = run(launch, "-check")
    assert status == 1
    assert output.startswith(f"{home}/.Xdefaults:2: ") and message in output


def test_a_key_may_be_bound_to_an_empty_string(launch):
    binding = "*VT100.translations: #override <Key>Insert: string()"
    assert run(launch, "-check", "-xrm", binding) == (0, "")
    terminal = launch.puppet(resources=[binding])
    terminal.press("Insert", "a")
    terminal.puppet.expect("a")


@pytest.mark.x11
def test_check_finds_a_binding_that_xrdb_has_cut_off(launch, server, home):
    (home / "cut").write_text("XTerm*VT100.translations: #override \\n\\\n"
                              "  Ctrl Shift <Key>C: copy-selection(CLIPBOARD) \\n\n"
                              "  Ctrl Shift <Key>V: insert-selection(CLIPBOARD)\n"
                              "Emacs*translations: #override\n  <Key>F1: emacs-help()\n")
    server.run("xrdb", "-nocpp", str(home / "cut"))
    status, output = run(launch, "-check")
    assert status == 1 and output.count("\n") == 1
    assert "<Key>V" in output and "belongs to no table" in output


def test_untidy_numbers_are_read_as_xterm_reads_them(launch):
    seen = []
    for program, options in ((PROGRAM, ["-profile", "xterm"]), (XTERM, [])):
        for lines in (["*faceSize: 20pt", "*internalBorder:"], ["*faceSize: 20 ! big"],
                      ["*faceSize: 10,5"], ["*renderFont: 0x0"]):
            terminal = launch.puppet(*options, "-fa", "DejaVu Sans Mono", "-geometry", "20x4",
                                     program=program, resources=lines)
            assert terminal.errors() == ""
            seen.append((terminal.cell_size()[0], terminal.margin))
    assert seen[:4] == seen[4:]


def frame_colours(terminal):
    """The outer border's, the scrollbar's two, and the line's beside it."""
    image = terminal.server.root.get_image(0, 20, 18, 1, X.ZPixmap, 0xffffff).data
    pixels = [image[4 * x:4 * x + 3].hex() for x in range(18)]
    return pixels[1], {pixels[8], pixels[9]}, pixels[17]


@pytest.mark.x11
@pytest.mark.parametrize("options", [
    "-fg white -bg navy", "-rv", "-rv -fg white -bg navy", "-rv -fg red", "-fg red -bd green",
    "-xrm *VT100.foreground:red -xrm *VT100.background:navy", "-xrm *VT100.reverseVideo:on",
    "-xrm XTerm*background:red -bg yellow", "-xrm XTerm.borderColor:green",
    "-rv -xrm *scrollbar.borderColor:green -xrm *scrollbar.background:yellow"])
def test_the_border_and_scrollbar_have_xterms_colours(launch, options):
    common = ["-sb", "-bw", "3", "-geometry", "20x5+0+0", *options.split()]
    steps = ["", "\033[?5h", "\033[?5l\033]10;#123456\a\033]11;#654321\a"]
    xterm = launch.puppet(*common, program=XTERM)
    expected = []
    for step in steps:
        # The reply to a request for the window's place takes a round trip to the server.
        xterm.puppet.sync(step + "\033[13t")
        expected.append(wait_until(lambda: len((seen := frame_colours(xterm))[1]) == 2 and seen))
    terminal = launch.puppet("-profile", "xterm", *common)
    for step, colours in zip(steps, expected):
        terminal.puppet.sync(step)
        wait_for(lambda: frame_colours(terminal), colours)


@pytest.mark.x11
@pytest.mark.parametrize("options", [
    [], ["-profile", "xterm", "-xrm", "*followTextColors: true"]])
def test_they_can_follow_the_text_instead(launch, options):
    terminal = launch.puppet(*options, "-sb", "-leftbar", "-bw", "3", "-geometry", "20x5+0+0",
                             resources=["*VT100.foreground: white", "*VT100.background: gray20",
                                        "*scrollBarStyle: classic"])
    wait_for(lambda: frame_colours(terminal), ("ffffff", {"ffffff", "333333"}, "ffffff"))


def test_check_knows_the_menus_entries(launch):
    assert run(launch, "-check", "-xrm", "XTerm*quit*Label: Close")[0] == 0
    status, output = run(launch, "-check", "-xrm", "XTerm*mainMenu*qiut*Label: Close")
    assert status == 1 and "mainMenu*quit*Label" in output


@pytest.mark.parametrize("options, line", [
    (["-report-colors", "-fg", "sky blue"], "foreground rgb:8787/cece/ebeb 135 206 235"),
    (["-report-xres", "-im", "-s"], "useInsertMode : true"),
    (["-report-charclass", "-cc", "33:77"], "77")])
def test_reports(launch, options, line):
    status, output = run(launch, *options)
    assert status == 0 and line in " ".join(output.split())
