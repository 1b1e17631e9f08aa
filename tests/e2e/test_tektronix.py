"""The Tektronix window."""
from xml.etree import ElementTree

import pytest
from PIL import ImageChops

from harness import PROGRAM, XTERM, wait_for, wait_until
from harness.marks import x11_only
from harness.terminal import TEKTRONIX

ENTER, LEAVE, PAGE, COPY, GIN = "\033[?38h", "\033\003", "\033\f", "\033\027", "\033\032"
WHITE, BLACK = (255, 255, 255), (0, 0, 0)
# Four units of the page to a pixel, so that a 10-bit address is a pixel's.
PLAIN = ("-fg", "black", "-bg", "white", "-b", "0", "%1024x785+520+0", "-geometry", "40x10+0+0")

both = pytest.mark.parametrize("program", [PROGRAM, XTERM], ids=["glassterm", "xterm"])


def address(x, y):
    return "".join(map(chr, (32 + y // 32, 96 + y % 32, 32 + x // 32, 64 + x % 32)))


def line(*points):
    return "\035" + "".join(address(*point) for point in points)


def text_at(point, text):
    return line(point) + "\037" + text


SQUARE = line((100, 100), (500, 100), (500, 500), (100, 500), (100, 100))


def tek_window(terminal):
    return wait_until(lambda: terminal.other_window(TEKTRONIX), lambda: "no Tektronix window")


def open_tek(launch, output="", *options, **start):
    terminal = launch.puppet(*PLAIN, *options, **start)
    terminal.puppet.write(ENTER + output)
    return terminal, tek_window(terminal)


def ink(tek):
    """The box around all that is not white."""
    return ImageChops.invert(tek.screenshot()).getbbox()


def wait_for_ink(tek, box, slack=0):
    wait_until(lambda: (found := ink(tek)) and all(abs(a - b) <= slack for a, b in zip(found, box)),
               lambda: f"expected ink in {box}, not {ink(tek)}")


def bindings(widget, *lines):
    return [f"*{widget}.translations: #override " + r" \n ".join(lines)]


def test_output_changes_windows_in_the_middle_of_a_write(launch):
    terminal = launch.puppet(*PLAIN)
    terminal.puppet.write("one" + ENTER + SQUARE + LEAVE + "two")
    tek = tek_window(terminal)
    wait_for_ink(tek, (100, 279, 501, 680))
    assert terminal.text() == "onetwo"
    assert terminal.puppet.ask("\033[?38$p") == b"\033[?38;2$y"
    assert {colour for _, colour in tek.screenshot().getcolors()} == {BLACK, WHITE}
    terminal.puppet.write(ENTER + PAGE + "\035")
    wait_for(lambda: ink(tek), None)


def test_the_page_keeps_its_shape_and_stays_sharp(launch):
    _, tek = open_tek(launch, SQUARE)
    tek.resize_to(1000, 393)
    wait_for_ink(tek, (50, 140, 251, 340), slack=1)
    assert {colour for _, colour in tek.screenshot().getcolors()} == {BLACK, WHITE}


@pytest.mark.parametrize("without", [(), x11_only(("RENDER", "MIT-SHM"))], ids=["usual", "core"])
def test_lines_are_smooth_and_dashed(launch, servers, without):
    dashed = "".join(f"\033{kind}" + line((0, y), (960, y)) for y, kind in enumerate("`abcd", 10))
    _, tek = open_tek(launch, line((100, 100), (900, 400)) + dashed,
                      server=servers(without=without) if without else None)

    def dashes(y):
        row = tek.screenshot().convert("L").crop((0, 779 - y, 958, 780 - y)).tobytes()
        return "".join("#" if value < 128 else " " for value in row).split()
    wait_for(lambda: [len(dashes(y)) for y in range(10, 15)], [1, 160, 80, 80, 40])
    assert len(tek.screenshot().crop((100, 379, 900, 680)).getcolors()) > 6


def test_text_has_four_sizes_and_grows_with_the_window(launch):
    terminal, tek = open_tek(launch)
    for size, width in zip("89:;", (56, 51, 34, 31)):
        terminal.puppet.write(f"{PAGE}\033{size}" + text_at((0, 380), "M" * 40) + "\035")
        wait_for_ink(tek, (0, 400 - width * 0.31, width * 10, 400), slack=2)
    tek.resize_to(512, 393)
    wait_for_ink(tek, (0, 195, 155, 200), slack=1)


def test_a_core_font_keeps_its_size(launch):
    _, tek = open_tek(launch, text_at((100, 380), "H") + "\035",
                      resources=["*tek4014*fontSmall: 10x20", "*tek4014.initialFont: small"])
    wait_for_ink(tek, (101, 386, 109, 399), slack=1)


def test_colours_and_the_cursor(launch):
    terminal, tek = open_tek(launch, "\033]18;#00ff00\a" + SQUARE + text_at((800, 380), ""))
    tek.focus()
    terminal.puppet.write("\033]16;#000080\a\033]15;#ff0000\a\033]15;?\a")
    terminal.puppet.expect("\033]15;rgb:ffff/0000/0000\a")

    def colours():
        return [tek.screenshot().getpixel(spot) for spot in ((100, 400), (300, 400), (806, 392))]
    wait_for(colours, [(255, 0, 0), (0, 0, 128), (0, 255, 0)])
    terminal.puppet.write("\033]2;plot\a" + LEAVE + "\033]16;#ffffff\a")
    wait_for(colours, [(255, 0, 0), WHITE, WHITE])
    assert tek.title() == "plot" != terminal.title()


def test_graphic_input(launch):
    terminal, tek = open_tek(launch, resources=["*ginTerminator: CRonly"])
    tek.focus()
    tek.point(320, 139)
    place = bytes((32 + 10, 32, 32 + 20, 32)) + b"\r"

    def click():
        with tek.server.keyboard.holding("shift"):
            tek.server.pointer.click(3)
    for answer, code in ((lambda: tek.press("shift", "ctrl+shift+s", "Escape", "K"), b"K"),
                         (click, b"\xd2")):
        terminal.puppet.write(GIN)
        wait_for_ink(tek, (0, 0, 1024, 785))
        assert tek.screenshot().getpixel((320, 700)) == BLACK
        answer()
        report = terminal.puppet.read(6)
        assert report == code + place
        wait_for(lambda: tek.screenshot().getpixel((320, 700)), WHITE)
    tek.type("ab\n")
    terminal.puppet.expect("ab\r")


def test_starting_in_it(launch, home):
    terminal = launch.start("-t", focus=False,
                            command=["sh", "-c", "echo $TERM > part; mv part term; read x"])
    wait_until((home / "term").exists)
    assert (home / "term").read_text() == "tek4014\n"
    tek = tek_window(terminal)
    assert not terminal.is_mapped()
    tek.request_close()
    assert terminal.wait_for_exit() == 0


@pytest.mark.parametrize("resources, size", [
    ([], (754, 569)), (["*tekSmall: true"], (604, 456)), (["*tekGeometry: 500x400"], (500, 400)),
    (["*tek4014.width: 700", "*tek4014.height: 500"], (700, 500))])
def test_its_first_size(launch, resources, size):
    terminal = launch.start(resources=resources, focus=False,
                            command=["sh", "-c", r"printf '\033[?38h'; read x"])
    assert tek_window(terminal).size() == size


@both
def test_closing_one_window_leaves_the_other(launch, program):
    terminal, tek = open_tek(launch, program=program)
    tek.request_close()
    wait_for(tek.is_mapped, False)
    terminal.puppet.sync("back")
    assert terminal.text() == "back"
    terminal.puppet.write(ENTER + LEAVE)
    wait_for(tek.is_mapped, True)
    terminal.puppet.sync()
    terminal.request_close()
    wait_for(terminal.is_mapped, False)
    terminal.puppet.write("\033\005")
    assert terminal.puppet.read(5)[:1] == b"4"


def test_tek_inhibit(launch):
    terminal = launch.puppet("-t", resources=["*tekInhibit: true"])
    terminal.puppet.sync(ENTER + "text")
    assert terminal.text() == "text"


def test_actions(launch):
    terminal = launch.puppet(*PLAIN, resources=bindings(
        "vt100", "<Key>F1: set-terminal-type(tek)", "<Key>F2: set-visibility(tek,toggle)",
        "<Key>F3: set-tek-text(small)", "<Key>F4: tek-page()", "<Key>F5: tek-reset()"))
    terminal.press("F1", "F3")
    tek = tek_window(terminal)
    wait_for(lambda: terminal.puppet.size()[:2], (64, 133))
    terminal.puppet.write(SQUARE)
    wait_for_ink(tek, (100, 279, 501, 680))
    terminal.press("F4")
    wait_until(lambda: ink(tek)[3] < 45)
    terminal.press("F5")
    wait_for(lambda: terminal.puppet.size()[:2], (35, 74))
    terminal.press("F2")
    wait_for(tek.is_mapped, False)
    assert terminal.puppet.size()[:2] == (10, 40)


def test_a_program_cannot_flood_the_folder_with_copies(launch, home):
    terminal, _ = open_tek(launch, SQUARE + COPY * 50 + LEAVE)
    terminal.puppet.sync()
    [copy] = home.glob("COPY2???-??-??.??:??:??")
    assert SQUARE in copy.read_text() and copy.stat().st_mode & 0o777 == 0o600
    terminal.puppet.sync(ENTER + (PAGE + COPY) * 500 + LEAVE)
    assert 19 <= len(list(home.glob("COPY*"))) < 30


def test_the_prompt_names_a_file_and_never_replaces_one(launch, home):
    terminal, tek = open_tek(launch, text_at((0, 380), "a<b") + SQUARE + LEAVE)
    terminal.puppet.sync()
    (home / "old").write_text("kept")
    tek.focus()
    tek.press("ctrl+shift+s")
    wait_for(lambda: tek.screenshot().getpixel((1020, 783)), BLACK)
    tek.press(*"old\n", "ctrl+u", *"new.svgx", "BackSpace", "Return", "z")
    terminal.puppet.expect("z")
    assert (home / "old").read_text() == "kept"
    picture = ElementTree.parse(home / "new.svg")
    assert picture.findtext(".//{*}text") == "a<b" and len(picture.findall(".//{*}path")) == 1


def test_the_menu_saves_a_picture(launch, home):
    terminal, tek = open_tek(launch, SQUARE, resources=["*teksvg*Label: Z"])
    wait_for_ink(tek, (100, 279, 501, 680))
    tek.focus()
    tek.point(50, 50)
    with tek.server.keyboard.holding("ctrl"):
        tek.server.pointer.click(2)
    tek.press("z", "Return", "x")
    terminal.puppet.expect("x")
    [picture] = home.glob("COPY*.svg")
    assert ElementTree.parse(picture).findall(".//{*}path")[0].attrib["d"].startswith(
        "M400 2719L2000 2719")
