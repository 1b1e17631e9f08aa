"""Choosing fonts, and what each font setting does to the pixels."""

import pytest

from harness import wait_for, wait_until
from harness.canvas import Picture, classic, draw
from harness.launcher import XTERM

FACE = "faceName: DejaVu Sans Mono"
UNICODE_6X13 = "-misc-fixed-medium-r-semicondensed--13-120-75-75-c-60-iso10646-1"
UNICODE_10X20 = "-misc-fixed-medium-r-normal--20-200-75-75-c-100-iso10646-1"
LATIN_6X13 = UNICODE_6X13.replace("iso10646", "iso8859")
# Debian's app-defaults file names its own fonts for UTF-8.
OWN_FONTS = "VT100.utf8Fonts: false"
DOUBLE_SIZE = "\033#3M\r\n\033#4M"


@pytest.mark.parametrize("options, kind, cell", [
    ([], {}, (9, 18)),
    ([], {"dpi": 192}, (18, 35)),
    (["-xrm", "Xft.dpi: 192"], {}, (18, 35)),
    (["-fa", "DejaVu Sans Mono", "-fs", "15"], {}, (12, 24)),
    (["-fa", "DejaVu Sans Mono:pixelsize=20", "-sh", "1.5"], {}, (12, 36)),
    (["-fn", "9x15"], {}, (9, 15)),
    (["-fa", "Mono", "-fn", "9x15", "-xrm", "*renderFont: false"], {}, (9, 15)),
    (["-profile", "xterm", "-fc", "6"], {}, (10, 20)),
    (["-xrm", "*VT100.font: 6x10", "-xrm", "*VT100.utf8Fonts.font: 7x14"], {}, (7, 14)),
    (["-fa", "DejaVu Sans Mono", "-fs", "11", "-xrm", "*forceXftHeight: true"], {}, (9, 17)),
], ids=str)
def test_size_and_seamless_boxes(launch, servers, options, kind, cell):
    terminal = launch.puppet("-geometry", "20x7", *options, server=servers(**kind))
    assert terminal.cell_size() == cell
    picture = draw(terminal, "┌─┬─┐██\r\n│ │ │██\r\n└─┴─┘▀▄")
    width, height = cell
    across = {x for x, _ in picture.ink((0, 1), columns=3)}
    down = {y for _, y in picture.ink((0, 0), rows=3)}
    assert across == set(range(3 * width))
    assert len(down) == max(down) - min(down) + 1 > 2 * height
    assert len(picture.cell((0, 5), 2, 2).getcolors()) == 1
    assert len(picture.ink((2, 5), columns=2)) == width * height


@pytest.mark.parametrize("common, setting, output", [
    ([], "boldFont: 6x13", "\033[1mM"),
    ([f"boldFont: {UNICODE_6X13}"], "boldMode: false", "\033[1mM"),
    ([], "alwaysBoldMode: true", "\033[1mMW"),
    (["boldFont: 5x7"], "freeBoldBox: true", "\033[1mM"),
    ([], "wideFont: -misc-fixed-medium-r-normal-ko-18-*-iso10646-1", "日"),
    ([], "wideBoldFont: -misc-fixed-medium-r-normal-ko-18-*-iso10646-1", "\033[1m日"),
    ([f"font: {LATIN_6X13}", "wideFont: -misc-fixed-medium-r-normal--7-*-iso10646-1"],
     "utf8Latin1: true", "ж"),
    ([], "forceBoxChars: true", "░▒╭"),
    ([], "showMissingGlyphs: false", "\U00010450"),
    ([], "assumeAllChars: false", "\U00010450"),
    ([], "fontDoublesize: false", DOUBLE_SIZE),
    ([], "cacheDoublesize: 0", DOUBLE_SIZE),
    ([FACE], "limitFontHeight: 150", DOUBLE_SIZE),
    ([FACE], "limitFontsets: 0", "Ǆ"),
    ([FACE], "limitFontWidth: 100", "Ⅵ"),
    ([FACE], "faceNameDoublesize: DejaVu Sans:size=5", "⚡"),
], ids=lambda value: value if isinstance(value, str) and ":" in value else "")
def test_setting_changes_the_glyphs(launch, common, setting, output):
    def look(*settings):
        terminal = classic(launch, resources=[OWN_FONTS, f"font: {UNICODE_6X13}", *settings])
        return draw(terminal, output).ink(columns=4, rows=2)

    assert look(*common, setting) != look(*common)


def test_marks_stay_on_their_letter(launch):
    terminal = launch.puppet("-fa", "DejaVu Sans Mono", "-fs", "20", "-xrm", "*precompose: false")
    clusters = ["x\u0303", "é\u0303", "ж\u0301", "1\u0323", "a\u0301\u0323", "-\u0308"]
    picture = draw(terminal, " " + " ".join(f"{cluster} {cluster[0]}" for cluster in clusters))
    for place, cluster in enumerate(clusters):
        column = 4 * place + 1
        assert picture.ink((0, column)) != picture.ink((0, column + 2)), cluster
        assert not picture.ink((0, column + 1)), cluster


@pytest.mark.parametrize("font", ["6x13", "9x15", "10x20", UNICODE_10X20])
def test_marks_leave_a_core_fonts_letter_as_it_is(launch, font):
    terminal = classic(launch, "-fn", font)
    clusters = ["H\u0336", "x\u0302", "q\u0301\u0323"]
    line = " ".join(f"{cluster} {cluster[0]}" for cluster in clusters)
    picture = draw(terminal, "".join(f"\033[0;{style}m{line}\r\n" for style in ("0", "1", "3")))
    for row in range(3):
        for column in range(0, 12, 4):
            assert picture.ink((row, column)) > picture.ink((row, column + 2)), (row, column)


@pytest.mark.parametrize("font", ["5x8", "9x15", "10x20", "12x24"])
def test_italic_leans_in_core_fonts_without_an_oblique_face(launch, font):
    picture = draw(classic(launch, "-fn", font), " | │\r\n\033[3m | │\r\n\033[1m |")

    def lean(row):
        ink = picture.ink((row, 0), columns=3)
        return min(ink, key=lambda dot: (dot[1], dot[0]))[0] - min(x for x, _ in ink)
    assert lean(0) == 0 and lean(1) > 0 and lean(2) > 0
    assert picture.ink((1, 3)) == picture.ink((0, 3))


def test_a_symbol_grows_and_shrinks_as_its_neighbour_changes(launch):
    terminal = launch.puppet("-fa", "DejaVu Sans Mono", "-fs", "16")
    spread, shrunk = (draw(terminal, text).ink(columns=2) for text in ("⑩ ", "⑩."))
    assert len({y for _, y in spread}) > len({y for _, y in shrunk})
    for neighbour, expected in (" ", spread), (".", shrunk):
        terminal.puppet.write(f"\033[1;2H{neighbour}")
        wait_for(lambda: Picture(terminal).ink(columns=2), expected)


@pytest.mark.parametrize("settings, options, cell", [
    ([f"font: {UNICODE_10X20}"], [], (10, 20)),
    (["font: *--20-*10646*", "utf8Fonts: always"], [], (10, 20)),
    (["font: k14"], [], (14, 14)),
    (["font: 10x20"], [], (7, 14)),
    (["font: 10x20", "utf8Latin1: true"], [], (10, 20)),
    (["font: 10x20", "utf8Fonts.font: nosuch"], [], (10, 20)),
    ([f"font: {UNICODE_10X20}", "boldFont: 10x20"], [], (7, 14)),
    ([f"font: {UNICODE_10X20}", "wideFont: 9x15"], [], (7, 14)),
    ([f"font5: {UNICODE_10X20}", "utf8Fonts.font5: 7x14"], ["-fc", "5"], (10, 20)),
], ids=str)
def test_utf8_fonts_replace_only_those_of_256_characters(launch, settings, options, cell):
    resources = [f"XTerm*VT100.{line}" for line in ["utf8Fonts.font: 7x14", *settings]]
    ours = launch.start("-profile", "xterm", *options, resources=resources, command=["cat"])
    xterm = launch.start(*options, resources=resources, command=["cat"], program=XTERM)
    assert ours.cell_size() == xterm.cell_size() == cell


@pytest.mark.parametrize("font, scale", [
    (["-fn", "6x13"], "1.1"), (["-fn", "9x15"], "1.3"), (["-fn", "10x20"], "1.5"),
    (["-fn", "12x24"], "0.9"), (["-fa", "DejaVu Sans Mono:pixelsize=21"], "1.2"),
    (["-fa", "DejaVu Sans Mono:pixelsize=40"], "0.9")], ids=str)
def test_scale_height_gives_xterms_rows_and_baseline(launch, font, scale):
    def measure(terminal):
        return terminal.cell_size(), max(y for _, y in draw(terminal, "\nH").ink((1, 0)))
    options = [*font, "-sh", scale]
    assert measure(classic(launch, *options)) == measure(
        launch.puppet("-geometry", "30x6", *options, program=XTERM))


def test_users_xft_settings(launch, server):
    def colours(*settings):
        server.set_resources("".join(f"Xft.{setting}\n" for setting in settings))
        return draw(classic(launch, "-fs", "14", resources=[FACE]), "W").colours()

    assert len(colours("antialias: 0")) == 2
    assert any(red != blue for red, _, blue in colours("rgba: rgb"))
    full = colours("rgba: none", "hintstyle: hintfull")
    assert all(red == blue for red, _, blue in full)
    assert full != colours("rgba: none", "hinting: 0")


def test_drawn_symbols_reach_the_edges_of_the_cell(terminal):
    picture = draw(terminal, "\ue0b0 \U0001fb0e ⣿ ⠁")
    width, height = terminal.cell_size()
    assert {y for x, y in picture.ink((0, 0)) if x == 0} == set(range(height))
    assert {x for x, y in picture.ink((0, 2)) if y == 0} == set(range(width))
    assert len(picture.ink((0, 4))) == 8 * len(picture.ink((0, 6)))


def expect_cell(terminal, cell):
    wait_for(terminal.cell_size, cell)
    wait_for(terminal.puppet.size, (6, 30, 30 * cell[0], 6 * cell[1]))
    wait_for(terminal.size, (30 * cell[0] + 4, 6 * cell[1] + 4))


@pytest.mark.parametrize("manager", [False, True])
def test_keys_zoom_and_keep_the_grid(launch, servers, manager):
    terminal = launch.puppet("-geometry", "30x6", server=servers(window_manager=manager))
    usual = terminal.cell_size()
    terminal.press("ctrl+equal")
    wait_until(lambda: terminal.cell_size() > usual)
    expect_cell(terminal, terminal.cell_size())
    terminal.press("ctrl+minus", "ctrl+minus")
    wait_until(lambda: terminal.cell_size() < usual)
    terminal.press("ctrl+0")
    expect_cell(terminal, usual)


def test_shifted_keypad_steps_through_fonts_if_allowed(launch):
    terminal = classic(launch, resources=[OWN_FONTS, "shiftFonts: false"])
    terminal.press("shift+KP_Add", "a")
    terminal.puppet.expect("a")
    terminal.puppet.sync("\033[?35h")
    terminal.press("shift+KP_Subtract")
    expect_cell(terminal, (6, 10))


def test_actions_choose_fonts(launch, server):
    steps = [("set-vt-font(5)", (9, 15)), ("larger-vt-font()", (10, 20)),
             ("set-vt-font(e, 5x8)", (5, 8)), ("set-vt-font(s)", (8, 13)),
             ("set-vt-font(d) load-vt-fonts(other)", (7, 14)), ("load-vt-fonts()", (6, 13)),
             ("set-render-font(on)", (12, 24)), ("set-vt-font(3)", (6, 12)),
             ("set-render-font(off)", (6, 10))]
    keys = "\\n".join(f"<Key>F{key}: {action}" for key, (action, _) in enumerate(steps, 1))
    terminal = classic(launch, resources=[
        OWN_FONTS, FACE, "renderFont: false", "faceSize: 15", "faceSize3: 7", "font5: 9x15",
        "VT100.other.font: 7x14", f"VT100.translations: #override {keys}"])
    server.offer_selection(b"8x13")
    for key, (_, cell) in enumerate(steps, 1):
        terminal.press(f"F{key}")
        expect_cell(terminal, cell)


def test_program_sets_and_reads_the_font_if_allowed(launch):
    terminal = classic(launch, resources=["allowFontOps: true"])
    assert terminal.puppet.ask("\033]50;9x15\a\033]50;?\a") == b"\033]50;9x15\a"
    expect_cell(terminal, (9, 15))
    terminal.puppet.sync("\033]50;#6\a\033[?25l\033[7m \033[m")
    expect_cell(terminal, (10, 20))
    wait_for(lambda: len(Picture(terminal).ink(columns=2)), 200)


def test_fonts_are_reported_and_warnings_can_be_silenced(launch):
    terminal = classic(launch, "-report-fonts", "-fn", "9x15", "-fb", "nosuch",
                       resources=[OWN_FONTS, "fontWarnings: 0"])
    draw(terminal, "\033[1mM")
    assert "-misc-fixed-medium-r-normal--15-" in terminal.output().lower()
    assert terminal.errors() == ""
