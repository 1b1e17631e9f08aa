"""What each setting of the emulation, the keyboard and the colours changes.

Every case is also run without its setting, where it must come out differently."""
import re
import time
from typing import Any, NamedTuple

import pytest

from harness import wait_until
from harness.puppet import as_bytes

PLAIN = ("-profile", "xterm", "-class", "Bare", "-geometry", "20x4")
BINDINGS = ('*VT100.translations: #override <Key>F12: string("<end>") \\n <Key>Pause: print() \\n'
            '<Key>F11: print-everything() \\n <Key>F10: scroll-back()')
WHERE = "\033[6n"
FULL_ROW = "x" * 20
SEVEN_ROWS = "1\r\n2\r\n3\r\n4\r\n5\r\n6\r\n7"


class Case(NamedTuple):
    """The last of `settings` is the one under test, and any others are its preconditions."""
    settings: str
    expected: Any
    output: Any = ""
    keys: str = ""

    def resources(self):
        return ["*" + setting for setting in self.settings.split("; ")]


def colour_case(name, request):
    return Case(f"{name}: sky blue", f"\033]{request};rgb:8787/cece/ebeb\a", f"\033]{request};?\a")


def coded_key_cases(level, form, key, modifiers, code):
    """Level 4 sends a key by its code, in either of two formats."""
    return [Case(f"{level}: 4", f"\033[27;{modifiers};{code}~", keys=key),
            Case(f"{level}: 4; {form}: 1", f"\033[{code};{modifiers}u", keys=key)]


SENT = [
    Case("decTerminalID: vt102", "\033[?6c", "\033[c"),
    Case("answerbackString: here", "here", "\005"),
    Case("autoWrap: false", "\033[1;20R", FULL_ROW + "x" + WHERE),
    Case("reverseWrap: true", "\033[1;20R", FULL_ROW + "x\b\b" + WHERE),
    Case("c132: true", "\033[1;132R", "\033[?3h\033[200G" + WHERE),
    Case("curses: true", "\033[2;9R", FULL_ROW + "\t" + WHERE),
    Case("jumpScroll: false", "\033[?4;1$y", "\033[?4$p"),
    Case("fastScroll: false", "\033[?1014;2$y", "\033[?1014$p"),
    Case("hpLowerleftBugCompat: true", "\033[4;1R", "\033F" + WHERE),
    Case("cursorBar: true", "\033P1$r6 q\033\\", "\033P$q q\033\\"),
    Case("cursorUnderLine: true", "\033P1$r4 q\033\\", "\033P$q q\033\\"),
    Case("cursorBlink: true", "\033[?13;1$y", "\033[?13$p"),
    Case("cursorBlinkXOR: false", "\033[?14;2$y", "\033[?14$p"),
    Case("cjkWidth: true", "\033[1;5R", "α\ue000" + WHERE),
    Case("cjkWidth: true; privateWidth: true", "\033[1;4R", "α\ue000" + WHERE),
    Case("emojiWidth: true", "\033[1;3R", "❤\ufe0f" + WHERE),
    Case("graphemeClusters: true", "\033[1;3R", "👩\u200d🔬" + WHERE),
    Case("preferLatin1: false", "\033P0!u%5\033\\", "\033[&u"),
    Case("directColor: false", "\033P1$r0;91m\033\\", "\033[38;2;250;1;1m\033P$qm\033\\"),
    Case("eightBitControl: true", b"\x9b1;1R\x9b", WHERE),
    Case("titleModes: 2; allowWindowOps: true", "\033]l4142\033\\", "\033]2;AB\a\033[21t"),
    Case("allowWindowOps: true; titleModes: 2", "\033]l4142\033\\", "\033]2;AB\a\033[21t"),
    Case("allowWindowOps: true; title: kept; allowTitleOps: false", "\033]lkept\033\\",
         "\033]2;new\a\033[21t"),
    Case("allowWindowOps: true; title: kept; maxStringParse: 100", "\033]lkept\033\\",
         f"\033]2;{'x' * 200}\a\033[21t"),
    Case("allowWindowOps: true; limitResponse: 256", f"\033]l{'x' * 256}\033\\",
         f"\033]2;{'x' * 300}\a\033[21t"),
    Case("allowWindowOps: true; checksumExtension: 1", "\033P1!~0041\033\\",
         "A\033[1;1;1;1;1;1*y"),
    Case("limitResize: 2", "\033[8;4;400t", "\033[8;4;400t\033[18t"),
    Case("disallowedWindowOps: GetWinSizeChars", "", "\033[18t"),
    Case("dynamicColors: false", "\033]4;1;rgb:cdcd/0000/0000\a", "\033]10;?\a\033]4;1;?\a"),
    Case("allowColorOps: false", "", "\033]10;?\a"),
    Case("allowColorOps: false; disallowedColorOps: SetColor", "\033]10;rgb:0000/0000/0000\a",
         "\033]10;red\a\033]10;?\a"),
    Case("allowFontOps: true", "\033]50;fixed\a", "\033]50;?\a"),
    Case("disallowedFontOps: SetFont", "\033]50;fixed\a",
         "\033]50;9x15\a\033]50;?\a"),
    Case("allowTcapOps: false", "", "\033P+q436f\033\\"),
    Case("allowTcapOps: false; disallowedTcapOps: SetTcap", "\033P1+r436F=323536\033\\",
         "\033P+q436F\033\\"),
    Case("allowMouseOps: false", "", "\033[?1000h", "button1"),
    Case("allowMouseOps: false; disallowedMouseOps: SGR", "\033[M !!\033[M#!!",
         "\033[?1000;1006h", "button1"),
    Case("shiftEscape: always", "\033[M$!!\033[M'!!", "\033[?1000h", "shift+button1"),
    Case("alternateScroll: true", "\033[A" * 5, "\033[?47h", "button4"),
    Case("alternateScroll: true; scrollLines: 3", "\033[A" * 3, "\033[?47h", "F10"),

    *(colour_case(name, request) for name, request in {
        "color0": "4;0", "color15": "4;15", "color255": "4;255", "colorBD": "5;0",
        "colorUL": "5;1", "colorBL": "5;2", "colorRV": "5;3", "colorIT": "5;4", "foreground": 10,
        "background": 11, "cursorColor": 12, "pointerColor": 13, "pointerColorBackground": 14,
        "highlightColor": 17, "highlightTextColor": 19}.items()),
    Case("reverseVideo: true", "\033]11;rgb:0000/0000/0000\a", "\033]11;?\a"),

    Case("keyboardType: sco", "\033[M", keys="F1"),
    Case("sunFunctionKeys: true; keyboardType: default", "\033OP", keys="F1"),
    Case("hpFunctionKeys: true", "\033p", keys="F1"),
    Case("scoFunctionKeys: true", "\033[M", keys="F1"),
    Case("sunFunctionKeys: true", "\033[224z", keys="F1"),
    Case("termName: vt220; tcapFunctionKeys: true", "\033[A", "\033[?1h", "Up"),
    Case("sunKeyboard: true", "\033[23~", keys="ctrl+F1"),
    Case("sunKeyboard: true; ctrlFKeys: 12", "\033[25~", keys="ctrl+F1"),
    Case("sunKeyboard: true; modifyKeyboard: 4", "\033[15;2~", keys="shift+F5"),
    Case("oldXtermFKeys: true", "\033[11~", keys="F1"),
    Case("appcursorDefault: true", "\033OA", keys="Up"),
    Case("appkeypadDefault: true", "\033OM", keys="KP_Enter"),
    Case("numLock: false", "\033Oj", "\033=", "Num_Lock KP_Multiply Num_Lock"),
    Case("backarrowKey: true", "\b", keys="BackSpace"),
    Case("backarrowKeyIsErase: false", "\b", keys="BackSpace"),
    Case("ttyModes: erase ^H", "\b", keys="BackSpace"),
    Case("termName: vt100; ptyInitialErase: true", "\177", keys="BackSpace"),
    Case("deleteIsDEL: true", "\177", keys="Delete"),
    Case("eightBitInput: false", "\033a", keys="alt+a"),
    Case("eightBitMeta: never", "a", "\033[?1034h", "alt+a"),
    Case("metaSendsEscape: true", "\033a", keys="alt+a"),
    Case("altIsNotMeta: true; altSendsEscape: true", "\033a", keys="alt+a"),
    Case("altSendsEscape: true; altIsNotMeta: true", "\033a", keys="alt+a"),
    Case('VT100.translations: #override Alt<Key>x: string("x") \\n <Key>F12: string("<end>"); '
         "alwaysUseMods: true", "\033[1;3A", keys="alt+Up"),
    Case("modifyCursorKeys: 3", "\033[>1;5A", keys="ctrl+Up"),
    Case("modifyFunctionKeys: 0", "\033O5P", keys="ctrl+F1"),
    Case("modifyOtherKeys: 2", "\033[27;5;97~", keys="ctrl+a"),
    Case("modifyOtherKeys: 2; formatOtherKeys: 1", "\033[97;5u", keys="ctrl+a"),
    *coded_key_cases("modifyCursorKeys", "formatCursorKeys", "ctrl+Up", 5, 57938),
    *coded_key_cases("modifyFunctionKeys", "formatFunctionKeys", "ctrl+F1", 5, 58046),
    *coded_key_cases("modifyKeypadKeys", "formatKeypadKeys", "ctrl+KP_Multiply", 5, 58026),
    *coded_key_cases("modifyModifierKeys", "formatModifierKeys", "Shift_L", 1, 58081),
    *coded_key_cases("modifySpecialKeys", "formatSpecialKeys", "ctrl+Escape", 5, 27),
    Case("omitTranslation: paging", "\033[5;2~", keys="shift+Prior"),
    Case("modernBindings: true", "", keys="ctrl+0"),
]

PRINTED = [
    Case("titeInhibit: true", "ab", "a\033[?47hb", "Pause"),
    Case("titeInhibit: true; tiXtraScroll: true", "a\n\n\n\n b", "a\033[?47hb", "F11"),
    Case("cdXtraScroll: true", "a\n\n\n\nb", "a\033[H\033[2Jb", "F11"),
    Case("saveLines: 1", "3\n4\n5\n6\n7", SEVEN_ROWS, "F11"),
    Case("eraseSavedLines: false", "1\n2\n3\n4\n5\n6\n7", SEVEN_ROWS + "\033[3J", "F11"),
    Case("reflow: true", "xxxxxxxxxx\nxxxxx", "x" * 15 + "\033[8;4;10t", "F11"),
    Case("resizeGravity: NorthWest", "4\n5\n6\n7", SEVEN_ROWS + "\033[8;6;20t", "Pause"),
    Case("scrollKey: true", "4\n5\n6\n7", SEVEN_ROWS, "F10 a Pause"),
    Case("combiningChars: 1", "x\u0301", "x\u0301\u0302", "Pause"),
    Case("precompose: false", "e\u0301", "e\u0301", "Pause"),
    Case("vt100Graphics: false", "q", "\033(0q", "Pause"),
    Case("locale: false; utf8: false", b"\xe9", b"\xe9", "Pause"),
    Case("locale: false; utf8: false; eightBitOutput: false", "i", b"\xe9", "Pause"),
    Case("locale: false; utf8: false; allowC1Printable: true", b"a\x85b", b"a\x85b", "Pause"),
    Case("brokenLinuxOSC: false", "b", "\033]P1ff0000a\033\\b", "Pause"),
    Case("brokenStringTerm: true", "ab", "\033_lost\ra\033\\b", "Pause"),
    Case("printAttributes: 2", "\033[0;31ma", "\033[31ma", "Pause"),
    Case("printerNewLine: false", FULL_ROW + "y", FULL_ROW + "y", "Pause"),
    Case("printerExtent: false", "b\nc", "a\r\nb\r\nc\033[2;3r\033[i"),
    Case("printerControlMode: 1", "a\na", "a\r\n", "Pause"),
    Case("printRawChars: true", "a\ufdd0", "a\ufdd0", "Pause"),
]


def play(terminal, case):
    """Returns what the terminal sends for the case's output and keys."""
    terminal.puppet.write(case.output)
    terminal.puppet.write("\033[5n")
    replies = terminal.puppet.read_until("0n").removesuffix(b"\033[")
    for key in case.keys.split():
        held, _, button = key.partition("button")
        if button:
            with terminal.server.keyboard.holding(*held.split("+")[:-1]):
                terminal.click((0, 0), int(button))
        else:
            terminal.press(key)
    terminal.press("F12")
    return replies + terminal.puppet.read_until("<end>")


def sends_expected(terminal, case):
    sent = play(terminal, case)
    return sent == as_bytes(case.expected), sent


def prints_expected(terminal, case):
    printed = terminal.folder / "printed"
    printed.write_bytes(b"")
    play(terminal, case)
    wait_until(lambda: printed.read_bytes().endswith(b"\f"))
    text = re.sub(rb"\r|\033\[0m|\033#5", b"", printed.read_bytes())
    return text.rstrip(b"\n\f") == as_bytes(case.expected), text


CASES = [*((case, sends_expected) for case in SENT), *((case, prints_expected) for case in PRINTED)]


@pytest.mark.parametrize("case, judge", CASES, ids=[case.settings[:60] for case, _ in CASES])
def test_setting_has_its_effect(launch, case, judge):
    holds, seen = judge(launch.puppet(*PLAIN, resources=[BINDINGS, *case.resources()]), case)
    assert holds, seen


def test_no_case_holds_without_its_setting(launch):
    terminals = {}
    for case, judge in CASES:
        preconditions = tuple(case.resources()[:-1])
        if preconditions not in terminals:
            terminals[preconditions] = launch.puppet(*PLAIN, resources=[BINDINGS, *preconditions])
        terminal = terminals[preconditions]
        terminal.raise_window()
        terminal.focus()
        assert not judge(terminal, case)[0], case.settings
        terminal.puppet.write("\033c\033[8;4;20t\033[3J")


@pytest.mark.parametrize("settings, attribute", [
    ("colorBD: red; colorBDMode: true", "1"), ("colorUL: red; colorULMode: true", "4"),
    ("colorBL: red; colorBLMode: true", "5"), ("colorRV: red; colorRVMode: true", "7"),
    ("colorIT: red; colorITMode: true", "3"),
    ("colorBD: red; colorBDMode: true; colorAttrMode: true", "1;32")])
def test_colour_stands_for_attribute(launch, settings, attribute):
    terminal = launch.puppet(*PLAIN, resources=Case(settings, None).resources())
    terminal.puppet.write(f"\033[{attribute}mM")
    wait_until(lambda: (255, 0, 0) in terminal.cell_colours((0, 0)))


@pytest.mark.parametrize("settings, output, keys", [
    ("bellOnReset: true", "\033c", ""), ("marginBell: true; nMarginBell: 78", "", "ab")])
def test_bell_rings(launch, settings, output, keys):
    terminal = launch.puppet("-bg", "black", "-fg", "white", "-vb", resources=[
        "*visualBellDelay: 60000", *Case(settings, None).resources()])
    terminal.puppet.write(output)
    for key in keys:
        terminal.press(key)
        terminal.puppet.sync(terminal.puppet.read(1))
    wait_until(lambda: terminal.background((3, 3)) == (255, 255, 255))


def test_blinking_follows_its_times(launch):
    terminal = launch.puppet(*PLAIN, "-bc", resources=["*cursorOnTime: 1", "*cursorOffTime: 60000"])
    terminal.puppet.write("\033[2;2H\033[41m \033[m\033[H")
    wait_until(lambda: terminal.background((1, 1)) == (205, 0, 0))
    wait_until(lambda: terminal.background((0, 0)) == (255, 255, 255))
    assert {terminal.background((0, 0)) for _ in range(20)} == {(255, 255, 255)}


def test_indicator_has_its_format(launch):
    terminal = launch.puppet(*PLAIN, resources=["*indicatorFormat: \\040\\040M"])
    terminal.puppet.sync("\033[1$~")
    wait_until(lambda: terminal.size()[1] > terminal.cell_box((4, 0))[3])
    wait_until(lambda: [len(terminal.cell_colours((4, column))) for column in range(4)]
               == [1, 1, 2, 1])


def test_view_stays_without_scroll_tty_output(launch):
    terminal = launch.puppet(*PLAIN, resources=[BINDINGS, "*scrollTtyOutput: false"])
    play(terminal, Case("", None, SEVEN_ROWS, "F10"))
    assert prints_expected(terminal, Case("", "3\n4\n5\n6", "x", "Pause"))[0]


@pytest.mark.parametrize("settings", ["refreshRate: 1", "buffered: true; bufferedFPS: 1"])
def test_output_waits_for_the_next_frame(launch, settings):
    terminal = launch.puppet(*PLAIN, resources=Case(settings, None).resources())
    start, seen = time.monotonic(), set()
    for colour in range(16, 216):
        terminal.puppet.sync(f"\033[48;5;{colour}m\033[2J")
        seen.add(terminal.background((2, 2)))
    # The first frames are taken for echoes, and drawn at once.
    assert len(seen) <= 6 + 2 * (time.monotonic() - start)


@pytest.mark.parametrize("settings, pasted", [
    ("allowPasteControls: true", "a\bb\tc"), ("disallowedPasteControls: HT", "a\bb c")])
def test_paste_is_filtered(launch, server, settings, pasted):
    server.offer_selection(b"a\bb\tc")
    terminal = launch.puppet(*PLAIN, resources=["*" + settings])
    terminal.press("shift+Insert")
    terminal.puppet.expect(pasted)


@pytest.mark.parametrize("setting, printed", [
    ("printerFormFeed: true", "a\n\f<closed>"), ("printerFormFeed: false", "a\n<closed>"),
    ("printerAutoClose: false", "a\n\fa\n\f")])
def test_end_of_a_printed_page(launch, home, setting, printed):
    terminal = launch.puppet("-geometry", "20x1", resources=[
        "*printerCommand: (cat; printf '<closed>') >> page", "*" + setting])
    terminal.puppet.write("a" + "\033[i" * printed.count("a"))
    wait_until(lambda: (home / "page").exists() and (home / "page").read_text() == printed)
