"""Font names that would hang or crash a library are refused word by word."""
import pytest

from harness import wait_until
from harness.canvas import classic, draw

FACE = "DejaVu Sans Mono"
TEXT = "0e\u0301 \u2766"


def ink(terminal):
    return draw(terminal, TEXT).ink(columns=5)


@pytest.mark.parametrize("resource, word", [
    ("*fontFeatures: slashed-zero", "slashed-zero"),
    (f"*faceName: {FACE}:fontfeatures=slashed-zero", "fontfeatures=slashed-zero"),
    (f"*faceName: {FACE},DejaVu Sans:matrix=1000 0 0 1000", "matrix=1000 0 0 1000"),
    (f"*faceNameDoublesize: {FACE}-1e9", "-1e9"),
])
def test_a_bad_word_is_named_and_changes_nothing(launch, resource, word):
    common = [f"*faceName: {FACE}"]
    terminal = launch.puppet(resources=[*common, resource])
    assert ink(terminal) == ink(launch.puppet(resources=common))
    assert f'"{word}" is ignored' in terminal.errors()

    check = launch.spawn("-check", "-xrm", resource)
    assert check.wait_for_exit() != 0
    assert f'"{word}" is ignored' in check.output() + check.errors()


def test_an_absurd_resolution_is_ignored(launch):
    terminal = launch.puppet("-xrm", "Xft.dpi: 1e9")
    assert terminal.cell_size() == (9, 18)
    assert 'Xft.dpi: "1e9" is ignored' in terminal.errors()


def test_output_cannot_freeze_the_window_with_a_font(launch):
    terminal = launch.puppet("-fa", FACE, resources=["*allowFontOps: true"])
    before = ink(terminal)
    terminal.puppet.sync(f"\033]50;{FACE}:fontfeatures=slashed-zero:matrix=0 0 0 0\a")
    assert ink(terminal) == before

    core = classic(launch, resources=["allowFontOps: true"])
    for size in ("30000-0", "0-300000", "[9e3 0 0 9e3]-0"):
        core.puppet.sync(f"\033]50;-misc-fixed-medium-r-normal--{size}-75-75-c-0-iso10646-1\a")
    assert core.cell_size() == (6, 13)
    assert core.errors().count("cannot be loaded") == 3


def test_a_reload_survives_a_bad_feature(launch, home):
    resources = home / ".config/glassterm/resources"
    resources.parent.mkdir(parents=True)
    terminal = launch.puppet("-fa", "Fira Code")
    plain = ink(terminal)
    resources.write_text("GlassTerm*fontFeatures: slashed-zero zero\n")
    terminal.press("ctrl+shift+r")
    wait_until(lambda: '"slashed-zero" is ignored' in terminal.errors())
    wait_until(lambda: draw(terminal, "\n\n" + TEXT).ink((2, 0), columns=5) != plain)


@pytest.mark.parametrize("target, family", [("pattern", FACE), ("font", "DejaVu Sans")])
def test_a_bad_feature_in_fontconfigs_own_files_is_dropped(launch, home, target, family):
    rules = home / ".config/fontconfig/fonts.conf"
    rules.parent.mkdir(parents=True)
    rules.write_text(f"""<fontconfig><match target="{target}">
        <test name="family"><string>{family}</string></test>
        <edit name="fontfeatures" mode="append"><string>slashed &amp; zero</string></edit>
        </match></fontconfig>""")
    terminal = launch.puppet("-fa", FACE)
    assert draw(terminal, "0\u05e9\u05b8").ink((0, 1))
    assert '"slashed & zero"' in terminal.errors()
