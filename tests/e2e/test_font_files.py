"""Kinds of font that the system may lack. Each test builds its own, of plain squares."""
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.tables.otTables import PaintFormat as Paint

from harness.canvas import BLUE, GREEN, RED, WHITE, draw

EM = 1000
SHAPES = {"square": (0, -200, 1000, 800), "left": (0, -200, 500, 800), "top": (0, 300, 1000, 800),
          "thin": (250, 0, 350, 500), "thick": (50, 0, 550, 500), "accent": (-400, 600, -200, 700),
          "bar": (-600, 600, 0, 700)}
PALETTE = [RED, GREEN, BLUE]
CENTRE = {"centerX": 500, "centerY": 300}
GRINNING = 0x1f600


def build_font(home, family, characters, *, advance=EM, bold=False, colour=None, features=""):
    """Glyphs that are not among the shapes are empty, as those of COLRv1 fonts are."""
    names = [".notdef", *SHAPES, *sorted({*characters.values(), *(colour or {})} - set(SHAPES))]
    glyphs = {}
    for name in names:
        pen = TTGlyphPen(None)
        if name in SHAPES:
            left, bottom, right, top = SHAPES[name]
            pen.moveTo((left, bottom))
            for corner in (left, top), (right, top), (right, bottom):
                pen.lineTo(corner)
            pen.closePath()
        glyphs[name] = pen.glyph()
    builder = FontBuilder(EM)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(characters)
    builder.setupGlyf(glyphs)
    lefts = {name: SHAPES.get(name, [0])[0] for name in names}
    builder.setupHorizontalMetrics(
        {name: (0 if x < 0 else advance, x) for name, x in lefts.items()})
    builder.setupHorizontalHeader(ascent=900, descent=-300)
    builder.setupNameTable({"familyName": family, "styleName": "Bold" if bold else "Regular"})
    builder.setupOS2(usWeightClass=700 if bold else 400)
    builder.setupPost()
    if colour:
        builder.setupCOLR(colour)
        builder.setupCPAL([[(*(value / 255 for value in entry), 1) for entry in PALETTE]])
    if features:
        builder.addOpenTypeFeatures(features)
    (home / "fonts").mkdir(exist_ok=True)
    builder.save(home / "fonts" / f"{family}-{bold}.ttf")


@pytest.fixture
def own_fonts(home):
    """The environment in which only DejaVu and the test's fonts are installed."""
    (home / "fonts.conf").write_text(
        f"<fontconfig><dir>{home}/fonts</dir><dir>/usr/share/fonts/truetype/dejavu</dir>"
        f"<cachedir>{home.parent}/own-font-cache</cachedir></fontconfig>")
    return {"FONTCONFIG_FILE": str(home / "fonts.conf")}


def start(launch, env, face="DejaVu Sans Mono"):
    return launch.puppet("-fa", f"{face}:pixelsize=40", "-geometry", "40x4", "-bg", "white",
                         "-fg", "black", env=env)


def solid(index):
    return {"Format": Paint.PaintSolid, "PaletteIndex": index, "Alpha": 1}


def shape(name, paint):
    return {"Format": Paint.PaintGlyph, "Glyph": name, "Paint": paint}


def over_blue(paint):
    return {"Format": Paint.PaintColrLayers, "Layers": [shape("square", solid(2)), paint]}


def changed(kind, **numbers):
    """A red left half, moved about over a blue square."""
    return over_blue(shape("square", {"Format": kind, "Paint": shape("left", solid(0)), **numbers}))


def gradient(kind, **numbers):
    """Red for the first half of the way, and green for the second."""
    line = {"ColorStop": [(0, 0), (0.5, 0), (0.5, 1), (1, 1)]}
    return shape("square", {"Format": kind, "ColorLine": line, **numbers})


# What each shows in its top left, top right, bottom left and bottom right.
PAINTS = {
    "layers": (over_blue(shape("top", solid(1))), "GGBB"),
    "version0": ([("square", 2), ("left", 1)], "GBGB"),
    "reused": ({"Format": Paint.PaintColrGlyph, "Glyph": "layers"}, "GGBB"),
    "linear": (gradient(Paint.PaintLinearGradient, x0=0, y0=0, x1=1000, y1=0, x2=0, y2=9), "RGRG"),
    "radial": (gradient(Paint.PaintRadialGradient, x0=0, y0=800, r0=0, x1=0, y1=800, r1=1000),
               "RGGG"),
    "sweep": (gradient(Paint.PaintSweepGradient, startAngle=0, endAngle=360, **CENTRE), "RRGG"),
    "translate": (changed(Paint.PaintTranslate, dx=500, dy=500), "BRBB"),
    "rotate": (changed(Paint.PaintRotateAroundCenter, angle=90, **CENTRE), "BBRR"),
    "scale": (changed(Paint.PaintScaleAroundCenter, scaleX=-1, scaleY=1, **CENTRE), "BRBR"),
    "uniform": (changed(Paint.PaintScaleUniform, scale=0.5), "BBRB"),
    "skew": (changed(Paint.PaintSkewAroundCenter, xSkewAngle=-60, ySkewAngle=0, **CENTRE), "BRBB"),
    "matrix": (changed(Paint.PaintTransform, Transform=(0, 1, 1, 0, 200, 300)), "RRBB"),
    "composite": ({"Format": Paint.PaintComposite, "CompositeMode": "xor",
                   "SourcePaint": shape("left", solid(0)),
                   "BackdropPaint": shape("top", solid(1))}, "WGRW"),
}


def quarters(picture, column):
    """The colours near the corners of the glyph in two cells."""
    ink = picture.ink((0, column), columns=2)
    assert ink
    (left, right), (top, bottom) = ((min(axis), max(axis)) for axis in zip(*ink))
    letters = {RED: "R", GREEN: "G", BLUE: "B", WHITE: "W"}
    cells = picture.cell((0, column), columns=2)
    return "".join(letters.get(cells.getpixel((x, y)), "?")
                   for y in (top + 6, bottom - 6) for x in (left + 6, right - 6))


def test_each_kind_of_colrv1_paint_is_drawn(launch, home, own_fonts):
    characters = {GRINNING + index: name for index, name in enumerate(PAINTS)}
    # fontconfig offers a fallback only if it adds a character, and DejaVu lacks the robot.
    build_font(home, "Painted", {**characters, 0x200d: "joiner", ord("🤖"): "layers"},
               colour={name: paint for name, (paint, _) in PAINTS.items()},
               features="feature ccmp { sub layers joiner layers by rotate; } ccmp;")
    terminal = start(launch, own_fonts)
    picture = draw(terminal, "".join(map(chr, characters)) + "😀\u200d😀")
    shown = {name: quarters(picture, 2 * index) for index, name in enumerate(PAINTS)}
    assert shown == {name: expected for name, (_, expected) in PAINTS.items()}
    assert quarters(picture, 2 * len(PAINTS)) == shown["rotate"]
    assert not picture.ink((0, 2 * len(PAINTS) + 2), columns=2)
    assert terminal.errors() == ""
    assert RED not in draw(terminal, "😃\ufe0e").colours()
    assert RED in draw(terminal, "😃").colours()


def test_a_colour_font_that_cannot_be_drawn_gives_way(launch, home, own_fonts):
    endless = over_blue({"Format": Paint.PaintColrGlyph, "Glyph": "endless"})
    build_font(home, "Broken", {GRINNING: "endless"}, colour={"endless": endless})
    terminal = start(launch, own_fonts, "DejaVu Sans Mono:pixelsize=40,Broken")
    assert draw(terminal, "😀").ink(columns=2)
    assert 'font "Broken" (emoji) has colour glyphs that cannot be drawn' in terminal.errors()

    check = launch.spawn("-check", "-fa", "DejaVu Sans Mono,Broken", env=own_fonts)
    assert check.wait_for_exit() != 0
    assert '"Broken" has colour glyphs that cannot be drawn' in check.output() + check.errors()


def test_what_only_the_bold_style_has_is_not_taken_from_it(launch, home, own_fonts):
    letters = {code: "thin" for code in range(0x21, 0x7f)}
    build_font(home, "Uneven", letters, advance=600)
    build_font(home, "Uneven", {code: "thick" for code in [*letters, ord("ж")]} | {0x302: "bar"},
               advance=600, bold=True)
    picture = draw(start(launch, own_fonts, "Uneven"), "x x\u0302 ж \033[1mx")
    plain, marked, fallback, bold = (picture.ink((0, column)) for column in (0, 2, 4, 6))
    top = min(y for _, y in plain)
    assert {(x, y) for x, y in marked if y >= top} == plain != marked
    assert fallback and fallback != bold


def test_a_wide_icon_uses_the_blank_after_it(launch, home, own_fonts):
    build_font(home, "Icons", {0xf015: "square", 0xf0001: "square", ord("Ⓐ"): "square"})
    terminal = start(launch, own_fonts, "DejaVu Sans Mono:pixelsize=40,Icons")

    def heights(text):
        picture = draw(terminal, text)
        return len({y for _, y in picture.ink()}), bool(picture.ink((0, 1)))
    for icon in "\uf015\U000f0001Ⓐ":
        assert heights(f"{icon} x") == heights(icon) == (40, True)
        assert heights(f"{icon}x")[0] < 30

    # In the last column there is no blank to use.
    assert len({y for _, y in draw(terminal, "\033[1;40H\uf015").ink((0, 39))}) < 30
