"""The files that glassterm reads itself give what they would give through xrdb."""
import random
import re
import shlex

import pytest

pytestmark = pytest.mark.x11

BASE16 = r"""
! A scheme in sixteen shades. Don't edit it.
#define base00 #1b1d22
#define base05 #c8ccd4   /* text */
#define base08 #e0616b // red
#define base0B #98c37a
#define base0D rgb:61/af/ef

#ifdef background_opacity
*background:   [background_opacity]base00
#else
*background:   base00
#endif
*foreground:   base05
*cursorColor:  base05
*.color1:      base08
*.color2:      base0B /* green */
*.color4:      base0D // blue
! *color5:     base08
"""

LIGHT_OR_DARK = r"""
/*
 * Pick one.
XTerm*color6: red
 */
#define S_dark  #002a35
#define S_light #fdf5e2
#define VARIANT 2
#if VARIANT == 1
#  define S_page S_light
#  define S_ink  S_dark
#elif VARIANT == 2 && !defined(PRINTING)
#  define S_page S_dark
#  define S_ink  S_light
#  ifndef S_page
#    error no page
#  endif
#else
#  define S_page white
#endif
XTerm*background: S_page
XTerm*foreground: S_ink
#undef S_ink
XTerm*title: S_ink "S_page" S_page's S_page
#if 0
XTerm*color3: red
This is no resource.
#endif
"""

FUNCTIONS = r"""
#include "parts/palette"
#define FONT(family, points) xft:family:size=points
#define PAIR(n, c) XTerm*color##n: c
#define QUOTE(text) #text
#define KEY(k, action) Ctrl Shift <Key>k: action \n
#define KEYS \
    KEY(C, copy-selection(CLIPBOARD)) \
    KEY(V, insert-selection(CLIPBOARD, PRIMARY))
XTerm*faceName: FONT(DejaVu Sans Mono, SIZE)
PAIR(1, RED)
PAIR(12,
     BLUE)
XTerm*title: QUOTE(a  "b") FONT
XTerm*iconName: SIZE-SIZE SIZE.SIZE SIZExSIZE \SIZE
XTerm*VT100.translations: #override \n KEYS \
 <Key>F1: string("RED")
"""

BY_DISPLAY = r"""
#if defined(COLOR) && PLANES >= 8 && X_RESOLUTION < 5000
XTerm*color1: #aa0000
#endif
#if WIDTH > 2560 || HEIGHT > 1440
XTerm*saveLines: 1
#elif defined EXT_RENDER && defined linux
XTerm*saveLines: WIDTH
#endif
#ifdef SRVR_elsewhere
XTerm*color2: red
#endif
"""


def report(launch, *options):
    terminal = launch.spawn(*options, "-report-xres", "-ut", "-e", "true")
    assert (terminal.wait_for_exit(), terminal.errors()) == (0, "")
    return terminal.output().splitlines()


def save(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def read_and_loaded(launch, server, path, text):
    """The settings when the file is read, and when xrdb has loaded it in its place."""
    save(path, text)
    read = report(launch)
    server.run("xrdb", str(path))
    path.unlink()
    return read, report(launch)


@pytest.mark.parametrize("name, text, sample", [
    (".config/glassterm/resources", BASE16, "color2 : #98c37a"),
    (".Xresources", LIGHT_OR_DARK, "background : #002a35"),
    (".Xdefaults", FUNCTIONS, "color12 : #3366ff"),
    (".Xresources", BY_DISPLAY, "saveLines : 1600")], ids=["base16", "if", "functions", "display"])
def test_a_scheme_gives_what_xrdb_makes_of_it(launch, server, home, name, text, sample):
    save(home / "parts/palette", '#define RED #dd2222\n#include "more"\n')
    save(home / "parts/more", "#define BLUE #3366ff\n#define SIZE 12\n")
    read, loaded = ([" ".join(line.split()) for line in lines]
                    for lines in read_and_loaded(launch, server, home / name, text))
    assert read == loaded
    assert sample in read


def test_each_of_xrdbs_symbols_is_defined(launch, server, home):
    options = shlex.split(server.run("xrdb", "-symbols").decode())
    names = [option[2:].split("=")[0] for option in options]
    assert len(names) > 30
    read, loaded = read_and_loaded(launch, server, home / ".Xresources",
                                   f"XTerm*title: {', '.join(names)}\n")
    assert read == loaded


def random_condition(generator, depth):
    if depth == 0:
        return generator.choice(["0", "1", "2", "7", "010", "0x1f", "3u", "5L", "'a'", "TWO",
                                 "NOTHING", "defined TWO", "defined(NOTHING)", "TWICE(3)"])
    a, b, c = (random_condition(generator, generator.randrange(depth)) for _ in range(3))
    operator = generator.choice("|| && | ^ & == != < > <= >= + - *".split())
    return generator.choice([f"{a} {operator} {b}"] * 5 + [
        f"({a})", f"- {a}", f"!{a}", f"~{a}", f"({a} ? {b} : {c})", f"{a} / 3", f"{a} % 5",
        f"({a} << 3)", f"({a} >> 1)"])


def test_random_conditions_hold_where_they_do_for_xrdb(launch, server, home):
    generator = random.Random(1)
    text = "#define TWO 1 + 1\n#define TWICE(x) (x * 2)\n" + "".join(
        f"#if {random_condition(generator, 4)}\n*color{n}: #111111\n#else\n*color{n}: #000000\n"
        "#endif\n" for n in range(256))
    read, loaded = read_and_loaded(launch, server, home / ".Xresources", text)
    assert read == loaded
    assert 50 < len([line for line in read if re.search("#111111$", line)]) < 230


def test_xresources_takes_effect_where_nothing_ran_xrdb(launch, server, home):
    server.set_resources("Xft.dpi: 96\n")
    save(home / ".Xresources", "#define PAGE #102030\nUXTerm*background: PAGE\n")
    assert launch.puppet().puppet.ask("\033]11;?\a") == b"\033]11;rgb:1010/2020/3030\a"
    check = launch.spawn("-profile", "xterm", "-check")
    assert check.wait_for_exit() == 1
    assert "the xterm profile has the class XTerm" in check.output()
