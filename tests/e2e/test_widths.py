"""Widths are Unicode's, except that outside mode 2027 the C library decides where it can."""
import ctypes
import locale

import pytest

pytestmark = pytest.mark.windowless

# Each with its width in Unicode 17. C libraries differ on all of them but the last three.
CHARACTERS = {"\u2630": 2, "\u268a": 2, "\U0001d300": 2, "\u3248": 1, "\U0001171e": 1,
              "\U0001fae9": 2, "\U0001faea": 2, "\u0897": 0, "漢": 2, "α": 1, "😀": 2}


def library_widths():
    before = locale.setlocale(locale.LC_CTYPE)
    locale.setlocale(locale.LC_CTYPE, "C.UTF-8")
    widths = {text: ctypes.CDLL(None).wcwidth(ord(text)) for text in CHARACTERS}
    locale.setlocale(locale.LC_CTYPE, before)
    return {text: CHARACTERS[text] if width < 0 else width for text, width in widths.items()}


def measure(terminal, start):
    """Each character's width, from the middle of a run of text."""
    widths = {}
    for text in CHARACTERS:
        terminal.puppet.write(f"{start}ééé{text}ééé")
        widths[text] = terminal.puppet.cursor()[1] - 6
    return widths


# A row that has just scrolled in takes text by another path than one that is overwritten.
@pytest.mark.parametrize("start", ["\033[24H\n", "\033[Hxxxxxxxxxx\r"], ids=["new", "old"])
@pytest.mark.parametrize("profile", ["glassterm", "xterm"])
def test_widths_are_the_shells_until_a_program_sets_mode_2027(launch, profile, start):
    terminal = launch.puppet("-profile", profile)
    assert measure(terminal, start) == library_widths()
    terminal.puppet.write("\033[?2027h")
    assert measure(terminal, start) == CHARACTERS


def test_mk_width_leaves_the_c_library_out(launch):
    assert measure(launch.puppet("-mk_width"), "\033[24H\n") == CHARACTERS


def test_new_emoji_and_conjuncts_are_one_cluster_in_mode_2027(terminal):
    terminal.puppet.write("\033[?2027h")
    for cluster in ("👨🏻\u200d\U0001faef\u200d👨🏼", "🧑\u200d🩰", "\u0938\u094d\u0924\u094d\u0930"):
        terminal.puppet.write(f"\r\n{cluster}")
        assert terminal.puppet.cursor()[1] == 2, cluster
