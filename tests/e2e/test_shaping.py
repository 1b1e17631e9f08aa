"""Emoji and ligatures, judged by their pixels."""
import pytest

from harness import wait_for, wait_until

HIDE_CURSOR = "\033[?25l"
FIRA = ("-fa", "Fira Code", "-fs", "12")
SEQUENCES = ["👨\u200d❤\ufe0f\u200d👨", "👍🏽", "🇫🇷", "❤\ufe0f", "1\ufe0f\u20e3", "🏳\ufe0f\u200d🌈"]


def picture(terminal, row, columns=8):
    left, top, _, _ = terminal.cell_box((row, 0))
    _, _, right, bottom = terminal.cell_box((row, columns - 1))
    return terminal.screenshot().crop((left, top, right, bottom))


def show(terminal, text):
    """Writes, and waits until that has been drawn."""
    before = terminal.background((23, 79))
    colour = 42 if before[0] > before[1] else 41
    terminal.puppet.write(f"{text}\0337\033[24H\033[{colour}m\033[K\0338")
    wait_until(lambda: terminal.background((23, 79)) != before)


def test_a_sequence_is_one_coloured_picture_with_and_without_mode_2027(terminal):
    lines = "".join(f"{sequence}\r\n" for sequence in SEQUENCES)
    show(terminal, f"{HIDE_CURSOR}{lines}\033[?2027h{lines}")
    for row, sequence in enumerate(SEQUENCES):
        shown = picture(terminal, row)
        assert shown == picture(terminal, row + len(SEQUENCES)), sequence
        assert any(max(pixel) - min(pixel) > 50 for pixel in shown.getdata()), sequence
    assert terminal.lines()[:6] == SEQUENCES


def test_widths_follow_wcwidth_unless_mode_2027_is_set(terminal):
    def widths():
        for sequence in SEQUENCES:
            terminal.puppet.write("\r" + sequence)
            yield terminal.puppet.cursor()[1]
    assert list(widths()) == [5, 4, 2, 1, 1, 3]
    terminal.puppet.write("\033[?2027h")
    assert set(widths()) == {2}


def test_overwriting_a_member_takes_a_sequence_apart(terminal):
    show(terminal, f"{HIDE_CURSOR}👍🏽🇫🇷\r\n👍x 🇫y")
    show(terminal, "\033[1;3Hx \033[1;6Hy")
    assert picture(terminal, 0) == picture(terminal, 1)


def test_an_accent_is_copied_as_it_was_written(terminal, server):
    show(terminal, f"{HIDE_CURSOR}cafe\u0301\r\ncaf\u00e9")
    assert picture(terminal, 0) == picture(terminal, 1)
    terminal.click((0, 1), times=2)
    wait_for(server.selection, "cafe\u0301")


@pytest.mark.parametrize("option, joined", [("-ligatures", True), ("+ligatures", False)])
def test_ligatures_are_optional_and_broken_under_the_cursor(launch, option, joined):
    terminal = launch.puppet(*FIRA, option, "-barc")
    # Naming the usual colour gives the second sign a style of its own, which keeps the two apart.
    show(terminal, "a != b\r\na !\033[38;2;216;221;230m=\033[m b\r\n")
    assert (picture(terminal, 0) != picture(terminal, 1)) == joined
    show(terminal, "\033[2;4H")
    apart = picture(terminal, 1)
    show(terminal, "\033[1;4H")
    assert picture(terminal, 0) == apart
    show(terminal, "\033[5H")
    assert (picture(terminal, 0) != picture(terminal, 1)) == joined


def test_a_feature_chooses_another_form(launch):
    def letters(*resources):
        terminal = launch.puppet(*FIRA, resources=resources)
        show(terminal, f"{HIDE_CURSOR}0\r\nx")
        return picture(terminal, 0), picture(terminal, 1)
    plain, featured = letters(), letters("*fontFeatures: ss01, zero")
    assert plain[0] != featured[0] and plain[1] == featured[1]
