"""Attributes, colours, the cursor and the pointer, by their pixels."""

import pytest

from harness import wait_for, wait_until
from harness.canvas import BLACK, BLUE, GREEN, RED, WHITE, Picture, classic, draw
from harness.marks import x11_only
from harness.peer import Peer

DARK_RED = (205, 0, 0)
SERVERS = [{}, x11_only({"depth": 16}), x11_only({"without": ["RENDER", "MIT-SHM"]}), {"dpi": 192}]


@pytest.mark.parametrize("kind", SERVERS, ids=str)
def test_every_attribute_looks_different(launch, servers, kind):
    terminal = launch.puppet("-geometry", "60x4", server=servers(**kind))
    styles = "0 1 2 3 1;3 4 4:2 4:3 4:4 4:5 7 9 53 4;58:2::255:0:0".split()
    picture = draw(terminal, "".join(f"\033[0;{style}mmg\033[m " for style in styles)
                   + "\r\n\033[8mm\033[0;48;2;255;0;0m \033[48:2::0:255:0m \033[0;38;5;21m█"
                   + "\033[0;1;2;3;4;7;8;9;53m\033[22;23;24;27;28;29;55m mg")
    looks = [picture.cell((0, 3 * place), 2).tobytes() for place in range(len(styles))]
    assert len(set(looks)) == len(styles)
    assert RED in picture.colours((0, 3 * len(styles) - 3))
    assert not picture.ink((1, 0))
    assert [picture.colours((1, column)) for column in (1, 2, 3)] == [[RED], [GREEN], [BLUE]]
    assert picture.cell((1, 5), 2).tobytes() == looks[0]


@pytest.mark.parametrize("settings, colours", [
    ([], {"0": (WHITE, BLACK), "7": (BLACK, WHITE), "31": (WHITE, DARK_RED), "1;31": (WHITE, RED),
          "2;91": (WHITE, (170, 0, 0)), "38;2;1;2;3;48;2;250;128;7": ((250, 128, 7), (1, 2, 3))}),
    (["foreground: red", "background: blue", "color2: #123456", "color200: #00ff00"],
     {"0": (BLUE, RED), "32;48;5;200": (GREEN, (0x12, 0x34, 0x56))}),
    (["reverseVideo: true"], {"0": (BLACK, WHITE), "31": (BLACK, DARK_RED)}),
    (["boldColors: false", "faintIsRelative: true"],
     {"1;31": (WHITE, DARK_RED), "2": (WHITE, (127, 127, 127))}),
    (["colorMode: false"], {"31;42": (WHITE, BLACK)}),
    (["colorBDMode: true", "colorBD: blue", "colorULMode: true", "colorUL: red",
      "colorITMode: true", "colorIT: #00ff00", "colorBLMode: true", "colorBL: #010203",
      "colorRVMode: true", "colorRV: red"],
     {"1": (WHITE, BLUE), "4": (WHITE, RED), "3": (WHITE, GREEN), "5": (WHITE, (1, 2, 3)),
      "7": (RED, BLACK), "4;31": (WHITE, DARK_RED)}),
    (["colorULMode: true", "colorUL: blue", "colorAttrMode: true"], {"4;31": (WHITE, BLUE)}),
], ids=lambda value: " ".join(value)[:50] if isinstance(value, list) else "")
def test_colour_settings(launch, settings, colours):
    terminal = classic(launch, resources=settings)
    picture = draw(terminal, "".join(f"\033[0;{style}mi\033[m " for style in colours))
    assert {style: tuple(picture.colours((0, 2 * place)))
            for place, style in enumerate(colours)} == colours


@pytest.mark.parametrize("settings, style, like", [
    (["underLine: false"], "4", "0"),
    (["italicULMode: true"], "4", "3"),
    (["showBlinkAsBold: true"], "5", "1"),
    (["allowBoldFonts: false"], "1", "0"),
    (["colorULMode: true", "colorUL: red"], "4", "91"),
    (["colorULMode: true", "colorUL: red", "veryBoldColors: 2"], "4", "4;91"),
], ids=str)
def test_one_attribute_stands_for_another(launch, settings, style, like):
    terminal = classic(launch, "-fa", "DejaVu Sans Mono", resources=settings)
    picture = draw(terminal, f" \033[{style}mm\033[m  \033[{like}mm")
    assert picture.cell((0, 1)).tobytes() == picture.cell((0, 4)).tobytes()


def test_screen_is_reversed_by_mode_and_by_action(launch):
    terminal = classic(launch, resources=[
        "VT100.translations: #override <Key>F1: set-reverse-video(toggle)"])
    terminal.puppet.sync("\033[?5h")
    wait_for(lambda: terminal.screenshot().getpixel((0, 0)), BLACK)
    terminal.press("F1")
    wait_for(lambda: terminal.background((3, 3)), WHITE)


@pytest.mark.parametrize("options, dpi, border, line", [
    ([], 96, 2, 1), ([], 192, 4, 2), (["-b", "2"], 192, 2, 2)], ids=str)
def test_border_and_lines_suit_the_screen(launch, options, dpi, border, line):
    terminal = launch.puppet("-geometry", "9x3", "-xrm", f"Xft.dpi: {dpi}", *options)
    picture = draw(terminal, "─\033[4m ")
    assert terminal.margin == (border, border)
    assert [len({y for _, y in picture.ink((0, column))}) for column in (0, 1)] == [line, line]


def test_inner_border(launch):
    terminal = classic(launch, "-b", "6", "-bd", "red",
                       resources=["colorInnerBorder: true", "showWrapMarks: true"])
    terminal.puppet.sync("x" * 31)
    assert terminal.size() == (30 * 6 + 12, 6 * 13 + 12)
    wait_for(lambda: [terminal.screenshot().getpixel(spot)
                      for spot in ((5, 5), (186, 10), (186, 25))], [RED, BLACK, RED])


@pytest.mark.parametrize("settings, plain, inverse", [
    ([], [BLACK, WHITE], [WHITE, BLACK]),
    (["highlightColor: red"], [RED, BLACK], [RED, BLACK]),
    (["highlightColor: red", "highlightTextColor: blue"], [RED, BLUE], [BLUE, RED]),
    (["highlightColor: red", "highlightTextColor: blue", "highlightReverse: false"],
     [RED, BLUE], [RED, BLUE]),
    (["highlightTextColor: blue", "highlightColorMode: true"], [BLACK, BLUE], [WHITE, BLUE]),
], ids=str)
def test_highlight_colours(launch, settings, plain, inverse):
    terminal = classic(launch, resources=settings)
    terminal.puppet.sync("i\033[7mi\033[m\r\n")
    terminal.drag((0, 0), (0, 2))
    wait_for(lambda: [terminal.cell_colours((0, column)) for column in (0, 1)], [plain, inverse])


def cursor_look(terminal):
    ink = Picture(terminal).ink()
    width, height = terminal.cell_size()
    if not ink:
        return "none"
    if len(ink) == width * height:
        return "block"
    if max(x for x, _ in ink) < width // 2:
        return "bar"
    return "underline" if min(y for _, y in ink) > height // 2 else "hollow"


def test_cursor_shapes_follow_the_program_and_the_focus(launch):
    terminal = launch.puppet("-cr", "red")
    for request, look in (("2 q", "block"), ("4 q", "underline"), ("6 q", "bar"), ("?25l", "none"),
                          ("?25h", "bar"), ("2 q", "block")):
        terminal.puppet.sync(f"\033[{request}")
        wait_for(lambda: cursor_look(terminal), look)
    assert terminal.background((0, 0)) == RED
    launch.puppet("-geometry", "+800+0")
    wait_for(lambda: cursor_look(terminal), "hollow")


@pytest.mark.parametrize("option, look", [("-ah", "block"), ("-uc", "underline"), ("-barc", "bar")])
def test_cursor_options(launch, option, look):
    terminal = classic(launch, option, focus=option != "-ah")
    wait_until(terminal.is_mapped)
    wait_for(lambda: cursor_look(terminal), look)


@pytest.mark.parametrize("settings, mode, blinks", [
    ([], "l", False), ([], "h", True), (["cursorBlink: true"], "l", True),
    (["cursorBlink: true"], "h", False), (["cursorBlink: always"], "h", True),
    (["cursorBlink: true", "cursorBlinkXOR: false"], "h", True),
    (["cursorBlink: never"], "h", False),
], ids=str)
def test_cursor_blink_rules(launch, settings, mode, blinks):
    """Blinking text shares the cursor's phases, so it tells when to look."""
    terminal = classic(launch, resources=["cursorOnTime: 60", "cursorOffTime: 60", *settings])
    terminal.puppet.sync(f"\033[?12{mode} \033[5mx\033[m\r")
    wait_until(lambda: Picture(terminal).ink((0, 1)))

    def cursor_in_dark_phase():
        picture = Picture(terminal)
        return None if picture.ink((0, 1)) else len(picture.ink()) > 0

    wait_for(cursor_in_dark_phase, not blinks)


@pytest.mark.parametrize("line, other_row", [("false", BLACK), ("true", WHITE)])
def test_visual_bell(launch, line, other_row):
    terminal = classic(launch, "-vb", resources=["visualBellDelay: 150", f"visualBellLine: {line}"])

    def ring_and_look(bell):
        terminal.puppet.sync(bell)
        picture = Picture(terminal)
        return picture.colours((0, 9)) + picture.colours((3, 9))

    wait_for(lambda: ring_and_look("\a"), [BLACK, other_row])
    wait_for(lambda: ring_and_look(""), [WHITE, WHITE])


@pytest.mark.x11
@pytest.mark.parametrize("settings, colour", [([], WHITE), (["colorEvents: TEXT_BG"], RED)])
def test_colour_events(launch, server, settings, colour):
    terminal = classic(launch, resources=settings)
    with Peer(server) as peer:
        peer.tell(terminal.window, "XTERM_CONTROL", b"11;red")
    terminal.press("a")
    terminal.puppet.expect("a")
    assert draw(terminal, "").colours() == [colour]
