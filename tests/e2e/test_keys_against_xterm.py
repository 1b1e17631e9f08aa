"""The same real key events go to glassterm and to xterm, and the bytes must be equal."""
import itertools
from typing import NamedTuple

import pytest
from Xlib import XK

from harness import PROGRAM, XTERM, Server
from harness.bursts import Burst, copy_keymap

DEC_REMOVE, E_ACUTE, EF, EURO = 0x1000ff00, 0xe9, 0x6c6, 0x20ac
CAPITALS = {E_ACUTE: 0xc9, EF: 0x6e6}
# Keysyms that a PC's keyboard lacks. They go on key codes that have nothing of interest.
EXTRA_KEYS = [*map(XK.string_to_keysym, """
    F13 F14 F15 F16 F17 F18 F19 F20 F21 F25 F35 KP_F1 KP_F2 KP_F3 KP_F4 KP_Space KP_Tab KP_Separator
    KP_Equal Find Select Help Clear Linefeed Begin Undo""".split()), DEC_REMOVE, E_ACUTE, EF, EURO]
FIRST_EXTRA_CODE = 150
MARK_CODE = FIRST_EXTRA_CODE + len(EXTRA_KEYS)
MARK = b"<mark>"

SHIFT, CTRL, ALT, CAPS_LOCK, NUM_LOCK = 50, 37, 64, 66, 77
MODIFIER_NAMES = {SHIFT: "shift", CTRL: "ctrl", ALT: "alt", CAPS_LOCK: "caps", NUM_LOCK: "num"}
KEYPAD = [63, *range(79, 92), 104, 106]
DELETE = 119
CASED = [10, 24, 38, FIRST_EXTRA_CODE + EXTRA_KEYS.index(E_ACUTE)]
PC_KEYS = [*range(9, 37), *range(38, 50), *range(51, 62), 65, *range(67, 77), 94, 95, 96, 107,
           *range(110, 120), 127, 135, *KEYPAD]
ALL_KEYS = [*PC_KEYS, *range(FIRST_EXTRA_CODE, MARK_CODE)]

USER_KEYS = "\033P1;1|17/4142;23/43;28/44\033\\"
APPLICATION = "\033[?1h\033="


class Mode(NamedTuple):
    resources: str = ""
    sequence: str = ""


MODES = {
    "pc": Mode(),
    "application": Mode("", APPLICATION),
    "8-bit controls": Mode("", "\033=\033 G"),
    "vt52": Mode("", "\033[?2l"),
    "vt52 application": Mode("", "\033=\033[?2l\033="),
    "meta sends escape": Mode("metaSendsEscape:true"),
    "7-bit input": Mode("eightBitInput:false"),
    "meta mode off": Mode("", "\033[?1034l"),
    "alt sends escape": Mode("altIsNotMeta:true altSendsEscape:true"),
    "alt is not meta": Mode("altIsNotMeta:true", "\033[?1036h"),
    "del and newline": Mode("", "\033[?67l\033[?1037h\033[20h"),
    "no numlock": Mode("numLock:false", "\033="),
    "always modifiers": Mode("alwaysUseMods:true"),
    "latin-1": Mode("utf8:0 locale:false"),
    "user keys": Mode("", USER_KEYS),
    "other keys 1": Mode("modifyOtherKeys:1"),
    "other keys 2": Mode("modifyOtherKeys:2"),
    "other keys 1, escape": Mode("", "\033[>4;1m\033[?1036h\033[?67l"),
    "other keys 1, del": Mode("", "\033[>4;1m\033[?1037h"),
    "other keys 2, csi u": Mode("formatOtherKeys:1", "\033[>4;2m\033[?1036h\033[?67l\033[?1037h"),
    "keypad 2": Mode("", "\033=\033[>3;2m"),
    **{f"modifiers {level}": Mode(f"modifyCursorKeys:{level} modifyFunctionKeys:{level}",
                                  "\033[?1h") for level in (-1, 0, 1, 3)},
    **{kind + name: Mode(f"keyboardType:{kind}", sequence)
       for kind in ("legacy", "sun", "tcap", "vt220")
       for name, sequence in (("", ""), (" application", APPLICATION))},
    **{f"vt220 modifiers {bits}": Mode(f"keyboardType:vt220 modifyKeyboard:{bits}",
                                       "\033=" + USER_KEYS) for bits in (0, 1, 2, 4, 8, 15)},
    "legacy modifiers": Mode("keyboardType:legacy modifyKeyboard:2", USER_KEYS),
    "sun without modifiers": Mode("keyboardType:sun modifyFunctionKeys:-1"),
}


def strokes():
    """Every key with every set of modifiers; with a lock, the keys that it has a bearing on."""
    for locks, keys in (((), ALL_KEYS), ((NUM_LOCK,), KEYPAD), ((CAPS_LOCK,), CASED)):
        for count in range(4):
            for held in itertools.combinations((ALT, CTRL, SHIFT), count):
                yield locks, held, keys


@pytest.fixture(scope="module")
def keyboard_server():
    """A display of its own, as its keyboard is changed."""
    with Server(size="640x480") as server:
        for code, keysym in enumerate([*EXTRA_KEYS, XK.XK_Kanji], FIRST_EXTRA_CODE):
            server.connection.change_keyboard_mapping(
                code, [(keysym, CAPITALS.get(keysym, keysym))])
        server.connection.sync()
        yield server


@pytest.fixture(scope="module")
def recorded_strokes():
    burst = Burst()
    for locks, held, keys in strokes():
        burst.tap(*locks)
        with burst.holding(*held):
            for key in keys:
                burst.tap(key, MARK_CODE)
        burst.tap(*locks)
    return burst


def record(launch, server, burst, program, mode):
    """What each stroke sends, by its modifiers and key code."""
    resources = ["*omitTranslation: fullscreen,paging,select,shift-fonts",
                 f'*VT100.translations: #override <Key>Kanji: string("{MARK.decode()}")',
                 *("*" + resource for resource in mode.resources.split())]
    terminal = launch.puppet(
        *(["-profile", "xterm"] if program != XTERM else []), "-class", "Bare", "-tn", "xterm",
        program=program, server=server, resources=resources,
        env={"LANG": "C"} if "utf8:0" in mode.resources else {})
    # No one request is answered in every mode, but a VT52 and its successors all identify.
    terminal.puppet.write(mode.sequence + "\033Z")
    terminal.puppet.read_until("Z" if "?2l" in mode.sequence else "c")
    burst.send(server)
    sent = {}
    for locks, held, keys in strokes():
        for key in keys:
            sent[locks + held, key] = terminal.puppet.read_until(MARK)
    terminal.puppet.exit()
    return sent


def is_listed_difference(mode, modifiers, key, theirs):
    """Whether docs/compatibility.md has it."""
    beyond_latin_1 = key >= FIRST_EXTRA_CODE and EXTRA_KEYS[key - FIRST_EXTRA_CODE] in (EF, EURO)
    if mode.startswith("other keys"):
        return beyond_latin_1 and theirs == b""
    return mode.startswith("tcap") and key == DELETE and modifiers == (ALT, CTRL, SHIFT)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.own_compositor
def test_keys_send_what_xterm_sends(launch, backend, keyboard_server, recorded_strokes, mode):
    theirs = record(launch, keyboard_server, recorded_strokes, XTERM, MODES[mode])
    if backend == "wayland":
        copy_keymap(keyboard_server, launch.server)
    ours = record(launch, keyboard_server if backend == "x11" else launch.server, recorded_strokes,
                  PROGRAM, MODES[mode])
    assert len(set(theirs.values())) > 200
    differences = [
        f"key {key} with {[MODIFIER_NAMES[code] for code in held]}: {ours[held, key]!r}, "
        f"not {expected!r}" for (held, key), expected in theirs.items()
        if ours[held, key] != expected and not is_listed_difference(mode, held, key, expected)]
    assert not differences, "\n".join(differences)
