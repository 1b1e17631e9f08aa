"""Sixel, ReGIS and kitty images, judged by the pixels in the window."""
import base64
import io
import os
import random

import pytest
from PIL import Image, ImageChops

from harness import XTERM, wait_for, wait_until
from harness.marks import x11_only

RED, GREEN, BLUE, WHITE = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255)
HIDE_CURSOR = "\033[?25l"
PLACEHOLDER = "\U0010eeee"
DIACRITICS = "\u0305\u030d\u030e"


def noise(width, height):
    """Corners of the colour cube, which every depth and sixel's percentages keep exactly."""
    data = random.Random(1).randbytes(3 * width * height).translate(b"\0\xff" * 128)
    return Image.frombytes("RGB", (width, height), data)


def sixel(image):
    colours = [colour for _, colour in image.getcolors()]
    text = f'\033P0;1q"1;1;{image.width};{image.height}'
    for number, colour in enumerate(colours):
        text += f"#{number};2;" + ";".join(str(value * 100 // 255) for value in colour)
    pixels = image.load()
    for top in range(0, image.height, 6):
        rows = range(top, min(top + 6, image.height))
        for number, colour in enumerate(colours):
            text += f"#{number}" + "".join(
                chr(63 + sum(1 << y - top for y in rows if pixels[x, y] == colour))
                for x in range(image.width)) + "$"
        text += "-"
    return text + "\033\\"


def sixel_block(terminal, columns, rows):
    """Red."""
    width, height = terminal.cell_size()
    return f'\033Pq"1;1;{columns * width};{rows * height}#0;2;100;0;0\033\\'


def kitty(image, keys=""):
    """As a PNG, in chunks."""
    file = io.BytesIO()
    image.save(file, "PNG")
    data = base64.b64encode(file.getvalue()).decode()
    chunks = "".join(f"\033_Gm=1;{data[at:at + 4096]}\033\\" for at in range(0, len(data), 4096))
    return f"\033_Ga=T,f=100,q=2,m=1{keys};\033\\{chunks}\033_Gm=0;\033\\"


def dot(colour):
    return Image.new("RGBA", (1, 1), colour)


def wait_for_image(terminal, image, cell=(0, 0)):
    left, top = terminal.cell_box(cell)[:2]
    box = (left, top, left + image.width, top + image.height)
    wait_for(lambda: ImageChops.difference(terminal.screenshot().crop(box), image).getbbox(), None)


def wait_for_cells(terminal, colour, cells):
    """Until the colour fills just these of the cells at the top left."""
    def filled():
        shot = terminal.screenshot()
        return {(row, column) for row in range(6) for column in range(6)
                if [each for _, each in shot.crop(terminal.cell_box((row, column)))
                    .getcolors(1 << 16)] == [colour]}
    wait_for(filled, set(cells))


def block(rows, columns):
    return {(row, column) for row in rows for column in columns}


def count(terminal, matches):
    shot = terminal.screenshot()
    return sum(n for n, colour in shot.getcolors(shot.width * shot.height) if matches(*colour))


@pytest.mark.parametrize("display", [{}, *map(x11_only, [
    {"without": ["MIT-SHM"]}, {"without": ["RENDER"]}, {"without": ["RENDER", "MIT-SHM"]},
    {"depth": 16}])], ids=str)
def test_pixels_arrive_unchanged(launch, servers, display):
    terminal = launch.puppet(server=servers(**display))
    small, large = noise(61, 47), noise(500, 301)
    terminal.puppet.sync(HIDE_CURSOR + "text\033[2;3H" + sixel(small))
    wait_for_image(terminal, small, (1, 2))
    terminal.puppet.sync("\033[2J\033[H" + kitty(large))
    wait_for_image(terminal, large)
    terminal.puppet.sync("\033[2T")
    wait_for_image(terminal, large, (2, 0))


def test_sixel_and_text_look_as_in_xterm(launch):
    picture = sixel(noise(50, 45))
    stream = (f"{HIDE_CURSOR}hello{picture}after\033[?8452h{picture}right\033[2;8Hx\033[24H"
              f"{picture}\r\n\033[?80h{picture}")
    options = ("-ti", "vt340", "-fn", "fixed", "-bg", "white", "-fg", "black")
    reference = launch.puppet(*options, "-geometry", "+0+600", program=XTERM)
    reference.puppet.sync(stream, vt100=True)
    terminal = launch.puppet("-profile", "xterm", *options)
    terminal.puppet.sync(stream, vt100=True)
    wait_for(lambda: ImageChops.difference(terminal.screenshot().crop((2, 2, 400, 300)),
                                           reference.screenshot().crop((2, 2, 400, 300))).getbbox(),
             None)


def test_the_xterm_profile_has_no_images_until_asked(launch):
    terminal = launch.puppet("-profile", "xterm")
    query = "\033_Ga=q,i=1,f=24,s=1,v=1;AAAA\033\\"
    assert terminal.puppet.ask(query + "\033[?2;1S") == b"\033[?2;3S"


def test_an_image_goes_to_the_history_and_comes_back(terminal):
    image = noise(70, 50)
    terminal.puppet.sync(HIDE_CURSOR + sixel(image) + "\r\n" * 30 + "\033[44m\033[2J")
    wait_until(lambda: terminal.background((0, 0))[2] > 200)
    terminal.press("shift+Prior", "shift+Prior")
    wait_for_image(terminal, image)


def test_an_image_survives_resizing_fonts_and_the_other_screen(terminal):
    cells = block((1, 2), range(5))
    terminal.puppet.sync(HIDE_CURSOR + "\r\n" + sixel_block(terminal, 5, 2) + "\r\n")
    for columns in (3, 90):
        terminal.resize(columns=columns, rows=24)
        wait_for(lambda: terminal.puppet.size()[1], columns)
    wait_for_cells(terminal, RED, cells)
    terminal.puppet.sync("\033[?1049h")
    wait_for_cells(terminal, RED, [])
    terminal.puppet.sync("\033[?1049l")
    before = terminal.cell_size()
    terminal.press("ctrl+plus")
    wait_until(lambda: terminal.cell_size() != before)
    wait_for_cells(terminal, RED, cells)


def test_text_replaces_sixel_and_the_cursor_shows_on_it(terminal):
    terminal.puppet.sync(sixel_block(terminal, 3, 2) + "\033[1;2H \033[2;1H")
    wait_for_cells(terminal, RED, block((0, 1), range(3)) - {(0, 1), (1, 0)})
    terminal.puppet.sync("\033[6 q\033[2;3H")
    wait_for_cells(terminal, RED, block((0, 1), range(3)) - {(0, 1), (1, 2)})
    assert terminal.background((1, 2)) == RED


@pytest.mark.parametrize("kind", [{}, x11_only({"without": ["RENDER"]})], ids=str)
def test_kitty_layers_blend_and_are_deleted(launch, servers, kind):
    terminal = launch.puppet(server=servers(**kind))
    one = ",c=1,r=1"
    terminal.puppet.sync(
        HIDE_CURSOR + "\033[38;2;255;255;255;48;2;0;0;255m▖▖▖ \033[m\r"
        + kitty(dot(RED), one) + kitty(dot(RED), one + ",z=-1")
        + kitty(dot(RED), one + ",z=-2000000000") + kitty(dot((255, 0, 0, 51)), one)
        + kitty(dot(GREEN), one + ",z=2,C=1") + kitty(dot(RED), one + ",z=1"))

    def colours():
        return [terminal.cell_colours((0, column)) for column in range(5)]
    wait_for(colours, [[RED], [RED, WHITE], [BLUE, WHITE], [(51, 0, 204)], [GREEN]])
    terminal.puppet.sync("\033_Ga=d,d=z,z=2\033\\\033_Ga=d,d=x,x=1\033\\")
    wait_for(colours, [[BLUE, WHITE], [RED, WHITE], [BLUE, WHITE], [(51, 0, 204)], [RED]])


def test_kitty_placeholders(launch):
    terminal = launch.puppet(resources=["*combiningChars: 2"])
    width, height = terminal.cell_size()
    image = noise(3 * width, 2 * height)
    rows = "".join(f"\033[{2 + row};2H{PLACEHOLDER}{DIACRITICS[row]}{DIACRITICS[0]}{DIACRITICS[2]}"
                   + 2 * PLACEHOLDER for row in range(2))
    terminal.puppet.sync(f"{HIDE_CURSOR}\033[38;5;42m{rows}\033[m"
                         + kitty(image, f",U=1,c=3,r=2,i={2 << 24 | 42}"))
    wait_for_image(terminal, image, (1, 1))
    terminal.puppet.sync(f"\033_Ga=d,d=I,i={2 << 24 | 42}\033\\")
    wait_for(lambda: terminal.cell_colours((1, 1)), [terminal.background((5, 5))])


def test_regis_draws_over_text_and_in_the_font_that_is_set(launch):
    inks = []
    for resources in ([], ["*regisDefaultFont: DejaVu Sans Mono:bold"]):
        terminal = launch.puppet(resources=resources)
        terminal.puppet.sync(
            HIDE_CURSOR + "x\033P1pS(M1(AH120L50S100)2(AH240L50S100))W(I1)P[100,100]T(S6)'M'"
            "W(I2)P[0,50]V[99,50]\033\\")
        wait_for(lambda: count(terminal, lambda *colour: colour == GREEN), 100)
        assert len(terminal.cell_colours((0, 0))) > 1
        inks.append(count(terminal, lambda *colour: colour == RED))
    assert 0 < inks[0] != inks[1] > 0


def test_actions_switch_the_modes(launch):
    terminal = launch.puppet(resources=[
        "*VT100.translations: #override <Key>F1: set-sixel-scrolling(off) set-private-colors(off)"])
    terminal.press("F1")
    wait_for(lambda: terminal.puppet.ask("\033[?80$p\033[?1070$p"), b"\033[?80;1$y\033[?1070;2$y")


def run_program(launch, command, *options, **start):
    """Runs a shell command to its end, and fails if it does, as when it is not installed."""
    terminal = launch.start(*options, **start, command=[
        "sh", "-c", f"{command}; echo $? >status.part; mv status.part status; exec cat"])
    status = launch.home / "status"
    wait_until(status.exists, terminal.text)
    assert status.read_text() == "0\n", terminal.text()
    return terminal


def is_red(red, *rest):
    return red > 4 * max(*rest, 40)


@pytest.mark.parametrize("command", [
    "img2sixel red.png",
    "chafa -f sixel red.png",
    "chafa -f kitty red.png",
    "gnuplot -e 'set term sixelgd size 400,300; plot x lc \"red\" lw 5'",
    "graph -T regis -C -q 1 triangle"], ids=lambda command: " ".join(command.split()[:3]))
def test_real_programs(launch, home, command):
    Image.new("RGB", (120, 90), RED).save(home / "red.png")
    (home / "triangle").write_text("0 0 1 0 1 1 0 0")
    terminal = run_program(launch, command)
    wait_until(lambda: count(terminal, is_red) > 999, terminal.text)


@pytest.mark.parametrize("name", ["still.png", "animated.gif"])
def test_icat_on_one_core_finds_graphics_and_leaves_no_reply_unread(launch, home, name):
    red, blue = (Image.new("RGB", (120, 90), colour) for colour in (RED, BLUE))
    red.save(home / "still.png")
    red.save(home / "animated.gif", save_all=True, append_images=[blue], duration=100)
    # On one core the terminal answers before icat has gone on to flush its input.
    core = {min(os.sched_getaffinity(0))}
    terminal = run_program(launch, f"kitty +kitten icat {name}",
                           preexec_fn=lambda: os.sched_setaffinity(0, core))
    wait_for(lambda: count(terminal, is_red), 120 * 90)
    # A key sends any reply that was held back, and the tty echoes both.
    terminal.type("typed")
    wait_for(lambda: terminal.text().strip(), "typed")


def test_a_photograph_has_its_colours_when_the_terminal_is_a_vt340(launch, home):
    # Sixel gives colours in percent, which keeps multiples of 51 exactly.
    levels = random.Random(1).choices(range(0, 256, 51), k=3 * 60 * 48)
    image = Image.frombytes("RGB", (60, 48), bytes(levels))
    terminal = launch.puppet("-profile", "xterm", "-ti", "340")
    terminal.puppet.sync(HIDE_CURSOR + sixel(image))
    wait_for_image(terminal, image)


def test_gnuplots_sixeltek_draws_lines_and_not_a_box(launch):
    terminal = run_program(launch, "gnuplot -e 'set term sixeltek; plot sin(x)'",
                           "-bg", "white", "-geometry", "120x50")

    def purple():
        return count(terminal, lambda red, green, blue: green == 0 and 0 < red < blue)
    assert wait_until(purple) < 5000
