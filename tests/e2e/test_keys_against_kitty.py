"""The same real key events go to glassterm and to kitty, under kitty's keyboard protocol.

The bytes must be equal, once those of Debian's kitty (0.26) have been corrected where they
contradict the protocol's specification. Each function in CORRECTIONS is one such case."""
import re
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple, Optional

import pytest

from harness import Launcher, Server
from harness.bursts import Burst, copy_keymap

DISAMBIGUATE, EVENTS, ALTERNATES, ALL_KEYS, TEXT = 1, 2, 4, 8, 16
SHIFT_BIT, LOCK_BITS = 1, 64 | 128

# Key codes.
SHIFT, CTRL, ALT, SUPER, CAPS_LOCK, NUM_LOCK = 50, 37, 64, 133, 66, 77
RIGHT_SHIFT, RIGHT_CTRL, RIGHT_ALT, RIGHT_SUPER = 62, 105, 108, 134
ESCAPE, BACKSPACE, TAB, RETURN, SPACE, BACKSLASH, LESS = 9, 22, 23, 36, 65, 51, 94
MAIN_BLOCK = [*range(9, 37), *range(38, 50), *range(51, 62), SPACE, LESS]
KEYPAD = [63, *range(79, 92), 104, 106]
FUNCTIONAL = [67, 69, 71, 78, 107, 110, 111, 113, 118, 119, 121, 127, 135, 171, 172]

# Each stroke is followed by F23, which ends any Compose sequence, and by F24, which is the mark.
FLUSH, MARK = 200, 201
MARK_NUMBERS = (57386, 57387)
RESCUE_KEYS = {13: "\r", 9: "\t", 127: "\x7f"}

KITTY = """#!/bin/sh
while [ "$1" != -e ]; do shift; done; shift
exec kitty --config NONE -o clear_all_shortcuts=yes -o input_delay=0 -o repaint_delay=1000 \\
    -o cursor_blink_interval=0 -o initial_window_width=100 -o initial_window_height=50 \\
    -o remember_window_size=no "$@"
"""


class Layout(NamedTuple):
    setxkbmap: str
    # The keys to hold for each level, besides Shift.
    levels: list[tuple[int, ...]]
    xmodmap: list[str] = []
    left_out: list[int] = []


LAYOUTS = {
    "us": Layout("us", [()]),
    "de": Layout("de", [(), (RIGHT_ALT,)]),
    "fr": Layout("fr", [(), (RIGHT_ALT,)]),
    # Tab and the level keys would lock a level. On 17 kitty does not know ISO_Left_Tab for Tab.
    # With 49 the X server would take the keypad for a mouse.
    "de(neo)": Layout("de(neo)", [(), (BACKSLASH,), (LESS,), (BACKSLASH, LESS)],
                      left_out=[TAB, BACKSLASH, LESS, 17, 49]),
    "ca(multix)": Layout("ca(multix)", [(), (RIGHT_ALT,), (RIGHT_CTRL,)]),
    "ru": Layout("ru", [()]),
    # With AltGr this key repeats its first two levels, and kitty names it by the shifted one.
    "us(intl)": Layout("us(intl)", [(), (RIGHT_ALT,)], left_out=[LESS]),
    "us,ru": Layout("us,ru -option grp:switch", [(RIGHT_ALT,)]),
    "Mode_switch": Layout("us", [(CAPS_LOCK,)], [
        "clear lock", "keycode 66 = Mode_switch", "keycode 43 = h H Left", "keycode 44 = j J Down",
        "keycode 38 = a A adiaeresis Adiaeresis", "keycode 39 = s S bracketleft braceleft",
        "keycode 40 = d D BackSpace Delete"]),
}


class Stroke(NamedTuple):
    keys: tuple[int, ...]
    level: tuple[int, ...] = ()
    chord: tuple[int, ...] = ()
    locks: tuple[int, ...] = ()


@dataclass(frozen=True)
class Event:
    """One escape sequence of the protocol. A field that is absent is 0."""
    key: int
    shifted: int = 0
    base: int = 0
    modifiers: int = 0
    kind: int = 0
    text: str = ""
    final: str = "u"

    def __str__(self):
        keys = f"{self.key}:{self.shifted or ''}:{self.base or ''}".rstrip(":")
        state = (f"{self.modifiers + 1}:{self.kind}" if self.kind
                 else str(self.modifiers + 1) if self.modifiers else "")
        fields = f"{keys};{state};{':'.join(str(ord(c)) for c in self.text)}".rstrip(";")
        return f"\033[{'' if fields == '1' else fields}{self.final}"


def parse(sent):
    """Events, and single characters for all else."""
    for found in re.finditer(r"\033\[([\d:;]*)([A-Y~u])|.", sent, re.DOTALL):
        if not found[2]:
            yield found[0]
            continue
        keys, state, text = ([int(number or 0) for number in field.split(":")] + [0, 0]
                             for field in (found[1] + ";;").split(";")[:3])
        yield Event(keys[0] if found[1] else 1, keys[1], keys[2], max(state[0] - 1, 0), state[1],
                    "".join(chr(code) for code in text if code), found[2])


class Case(NamedTuple):
    flags: int
    # What kitty sends for the stroke with only the first flag, and with Ctrl alone on its level.
    plain: str
    with_ctrl: str


def f3_is_no_cursor_position_report(event, case):
    return replace(event, key=13, final="~") if event.final == "R" else event


def text_beyond_ascii_is_reported_too(event, case):
    wanted = case.flags & ALL_KEYS and case.flags & TEXT and not event.kind
    return replace(event, text=case.plain) if wanted and not case.plain.isascii() else event


def the_code_is_the_small_letter(event, case):
    small = next(parse(case.with_ctrl), None)
    if not isinstance(small, Event) or small.key == event.key or (
            chr(event.key).lower() != chr(small.key)):
        return event
    shifted = event.key if case.flags & ALTERNATES and event.modifiers & SHIFT_BIT else 0
    return replace(event, key=small.key, shifted=shifted,
                   base=0 if event.base == small.key else event.base)


def locks_do_not_disturb_enter_tab_and_backspace(event, case):
    if event.key in RESCUE_KEYS and event.final == "u" and not (
            case.flags & ALL_KEYS or event.modifiers & ~LOCK_BITS):
        return "" if event.kind else RESCUE_KEYS[event.key]
    return event


CORRECTIONS = [f3_is_no_cursor_position_report, text_beyond_ascii_is_reported_too,
               the_code_is_the_small_letter, locks_do_not_disturb_enter_tab_and_backspace]


def corrected(sent, case):
    # A release is never the bytes of a press again.
    sent = {"\r\r": "\r", "\t\t": "\t", "\x7f\x7f": "\x7f",
            "\033\033": "\033\033[27;1:3u"}.get(sent, sent)
    events = list(parse(sent))
    assert "".join(map(str, events)) == sent.replace(";u", "u"), "the parser has lost something"
    for correct in CORRECTIONS:
        events = [correct(event, case) if isinstance(event, Event) else event for event in events]
    return "".join(map(str, events))


def start_ours(launch):
    return launch.puppet(resources=[
        "*modernBindings: false", "*omitTranslation: fullscreen,paging,select,shift,scroll",
        "*VT100.translations: #override <Key>F23: ignore() \\n"
        f'<Key>F24: string(0x1b) string("[{MARK_NUMBERS[1]}u")'])


class Terminals:
    """One kitty and one glassterm, on a display of their own. kitty is slow to start."""

    def __init__(self, launch):
        self.server = launch.server
        script = launch.home / "kitty"
        script.write_text(KITTY)
        script.chmod(0o755)
        self.kitty = launch.puppet(program=str(script), focus=False)
        self.ours = start_ours(launch)

    def use(self, layout):
        self.server.set_layout(*layout.setxkbmap.split())
        # xmodmap changes the keyboard that was used last, which must be XTEST's.
        self.server.keyboard.press(SHIFT)
        lines = [*layout.xmodmap, f"keycode {FLUSH} = F23 F23", f"keycode {MARK} = F24 F24"]
        self.server.run("xmodmap", *(word for line in lines for word in ("-e", line)))
        # kitty loads the keymap at the next key, with the modifiers that are held at that moment.
        self.record(self.kitty, DISAMBIGUATE, [Stroke(())])

    def play(self, terminal, flags, burst, marks, modes=""):
        """What is sent before each mark."""
        terminal.focus()
        terminal.puppet.write(f"\033[={flags}u\033[?1l\033>{modes}\033[5n")
        terminal.puppet.read_until("\033[0n")
        burst.send(terminal.server)
        pieces = [""]
        while len(pieces) <= marks:
            pieces[-1] += terminal.puppet.read_until(f"\033[{MARK_NUMBERS[1]}").decode()
            if not terminal.puppet.read_until("u").endswith(b":3"):
                pieces.append("")
        return [re.sub(rf"\033\[{MARK_NUMBERS[0]}[\d;:]*u", "", piece) for piece in pieces[:-1]]

    def record(self, terminal, flags, strokes, modes=""):
        """What each stroke sends, without the events of the keys that are held for it."""
        burst = Burst()
        marked: list[Optional[Stroke]] = []
        for (level, chord, locks), group in groupby(strokes, lambda stroke: stroke[1:]):
            burst.tap(*locks)
            with burst.holding(*level, *chord):
                for stroke in (None, *group):
                    burst.tap(*(stroke.keys if stroke else ()), FLUSH, MARK)
                    marked.append(stroke)
            burst.tap(*locks)
        pieces = self.play(terminal, flags, burst, len(marked), modes)
        return {stroke: piece for stroke, piece in zip(marked, pieces) if stroke}

    def compare(self, all_flags, strokes, modes=""):
        plain = self.record(self.kitty, DISAMBIGUATE, strokes, modes)
        assert len(set(plain.values())) > len(strokes) // 10
        differences = []
        for flags in all_flags:
            # By the specification, reporting all keys implies telling them apart.
            reference = flags | DISAMBIGUATE if flags & ALL_KEYS else flags
            theirs = plain if flags == DISAMBIGUATE else self.record(
                self.kitty, reference, strokes, modes)
            ours = self.record(self.ours, flags, strokes, modes)
            legacy = None if reference & DISAMBIGUATE else self.record(self.ours, 0, strokes, modes)
            for stroke in strokes:
                with_ctrl = plain.get(Stroke(stroke.keys, stroke.level, (CTRL,)), "")
                expected = corrected(theirs[stroke], Case(flags, plain[stroke], with_ctrl))
                if legacy:
                    expected = with_legacy_press(expected, legacy[stroke], flags)
                if ours[stroke] != expected:
                    differences.append(
                        f"flags {flags} {stroke}: {ours[stroke]!r}, not {expected!r}")
        assert not differences, "\n".join(differences[:40])


def with_legacy_press(sent, legacy, flags):
    """Presses that the flags leave alone are encoded as xterm does it, and not as kitty does."""
    if not flags & EVENTS:
        return legacy
    press, *others = [*parse(sent)] or [""]
    if isinstance(press, Event) and not press.kind and (
            press.final != "u" or press.key in (27, *RESCUE_KEYS) or 0xe000 <= press.key < 0xf900):
        return sent
    return legacy + "".join(str(event) for event in (press, *others)
                            if isinstance(event, Event) and event.kind)


@pytest.fixture(scope="module")
def terminals(tmp_path_factory):
    with Server(size="640x480") as server, Launcher(server, tmp_path_factory.mktemp("k")) as launch:
        yield Terminals(launch)


def strokes_of(name):
    layout = LAYOUTS[name]
    return [Stroke((key,), level, chord) for level in layout.levels
            for chord in ((), (SHIFT,), (CTRL,), (CTRL, SHIFT))
            for key in MAIN_BLOCK + (KEYPAD if "neo" in name else []) if key not in layout.left_out]


@pytest.mark.x11
@pytest.mark.parametrize("name", LAYOUTS)
def test_every_level_of_a_layout(terminals, name):
    terminals.use(LAYOUTS[name])
    terminals.compare([1, 31], strokes_of(name))


@pytest.mark.wayland
@pytest.mark.own_compositor
@pytest.mark.parametrize("name", LAYOUTS)
def test_wayland_sends_what_x_does(terminals, launch, name):
    terminals.use(LAYOUTS[name])
    copy_keymap(terminals.server, launch.server)
    acute = 21
    strokes = [*strokes_of(name), *(Stroke((acute, key)) for key in (26, SPACE, ESCAPE)),
               *(Stroke((key,), locks=(lock,)) for lock in (CAPS_LOCK, NUM_LOCK)
                 for key in (*KEYPAD, *FUNCTIONAL, 38, SHIFT, CTRL, RIGHT_ALT, SUPER))]
    on_wayland = start_ours(launch)
    for flags in (0, 1, 31):
        got, wanted = (terminals.record(each, flags, strokes)
                       for each in (on_wayland, terminals.ours))
        differences = [f"flags {flags} {stroke}: {got[stroke]!r}, not {wanted[stroke]!r}"
                       for stroke in strokes if got[stroke] != wanted[stroke]]
        assert not differences, "\n".join(differences[:40])


@pytest.mark.x11
def test_locks_and_functional_keys(terminals):
    terminals.use(LAYOUTS["de"])
    terminals.compare([1, 31], [
        Stroke((key,), level, chord, locks)
        for locks in ((), (CAPS_LOCK,), (NUM_LOCK,))
        for level, keys in (((), [*KEYPAD, *FUNCTIONAL, TAB, RETURN, 10, 38]),
                            ((RIGHT_ALT,), [18, 24, 38, 39]))
        for chord in ((), (SHIFT,), (CTRL,), (ALT,), (SUPER,)) for key in keys
    ], modes="\033[?1h\033=")


@pytest.mark.x11
def test_every_set_of_flags(terminals):
    terminals.use(LAYOUTS["de"])
    keys = [ESCAPE, BACKSPACE, TAB, RETURN, SPACE, 18, 34, 38, 63, 67, 79, 104, 111, 119, 127]
    terminals.compare(range(1, 32), [
        *(Stroke((key,), (), chord) for chord in ((), (SHIFT,), (CTRL,), (ALT,)) for key in keys),
        *(Stroke((18,), (RIGHT_ALT,), chord) for chord in ((), (CTRL,)))])


@pytest.mark.x11
def test_dead_keys(terminals):
    terminals.use(LAYOUTS["de"])
    acute = 21
    terminals.compare([1, 3, 11, 31], [
        Stroke((acute, key)) for key in (26, 38, acute, SPACE, 24, ESCAPE, RETURN, 113)])


@pytest.mark.x11
def test_a_modifier_key_reports_the_state_after_it(terminals):
    """Debian's kitty reports the state before it, so each event takes that of the next."""
    terminals.use(LAYOUTS["us"])
    modifiers = [SHIFT, RIGHT_SHIFT, CTRL, RIGHT_CTRL, ALT, RIGHT_ALT, SUPER, RIGHT_SUPER]
    burst = Burst()
    burst.tap(FLUSH, MARK)
    for first in modifiers:
        with burst.holding(first):
            burst.tap(*(key for key in modifiers if key != first), CAPS_LOCK, CAPS_LOCK)
    burst.tap(NUM_LOCK, NUM_LOCK, 38, MARK)
    theirs, ours = (list(parse(terminals.play(terminal, 11, burst, 2)[1]))
                    for terminal in (terminals.kitty, terminals.ours))
    assert len(theirs) > 160
    assert ours == [replace(event, modifiers=after.modifiers)
                    for event, after in zip(theirs, theirs[1:] + theirs[-1:])]


@pytest.mark.x11
@pytest.mark.parametrize("layout, stroke, expected", [
    ("de", Stroke((18,), (RIGHT_ALT,), (CTRL,)), "\033[93;5u"),
    ("Mode_switch", Stroke((43,), (CAPS_LOCK,), (CTRL,)), "\033[1;5D"),
    ("us(intl)", Stroke((43,), (RIGHT_ALT,), (CTRL, SHIFT)), "\033[104;6u"),
    ("us(intl)", Stroke((LESS,), (RIGHT_ALT,), (CTRL, SHIFT)), "\033[92;6u"),
    ("de(neo)", Stroke((17,), (LESS,), (SHIFT,)), "\033[9;2u")])
def test_single_strokes(terminals, layout, stroke, expected):
    terminals.use(LAYOUTS[layout])
    assert terminals.record(terminals.ours, DISAMBIGUATE, [stroke]) == {stroke: expected}
