"""Hostile output, under a cap on memory and time. The limits are those of docs/security.md."""
import base64
import os
import random
import resource
import select
import zlib

import pytest

from harness import usage, wait_for, wait_until
from harness.processes import PATIENCE

MB = 1 << 20
BINDINGS = '*VT100.translations: #override <Key>F1: hard-reset() \\n <Key>F2: string("<key>")'


def counted(pattern, times):
    return "".join(pattern.format(count) for count in range(times)).encode()


def kitty_images():
    pixels = base64.b64encode(zlib.compress(bytes(16 * MB))).decode()
    return counted("\033_Ga=T,q=2,o=z,s=2048,v=2048,i=1{};" + pixels + "\033\\", 28)


def huge_counts():
    finals = [*"@ABCDEFGHIJKLMPSTXZ^`abdefgrst", " @", " A", "'}", "'~", "$x", "$z", "$v", "$r"]
    return "".join(f"x\033[{';'.join(['99999999999'] * count)}{final}"
                   for final in finals for count in (1, 8, 500)).encode()


def new_glyphs():
    marks = range(0x300, 0x340)
    return "".join(f"q{chr(a)}{chr(b)}" for a in marks for b in marks).encode()


# What makes the bytes, and by how many megabytes they may raise the peak of memory.
OUTPUT = {
    "binary file": (lambda: random.Random(1).randbytes(MB), 64),
    "endless title": (lambda: b"\033]2;" + b"x" * 16 * MB, 8),
    "endless request": (lambda: b"\033P$q" + b"x" * 16 * MB, 8),
    "endless clipboard": (lambda: b"\033]52;c;" + b"A" * 48 * MB, 40),
    "endless kitty keys": (lambda: b"\033_G" + b"i" * 16 * MB, 8),
    "endless sixel": (lambda: b"\033Pq" + b"!65535~-" * 5000, 100),
    "endless ReGIS": (lambda: b"\033PpT'" + b"x" * MB, 16),
    "endless parameters": (lambda: b"\033[" + b"1;" * MB, 8),
    "endless cell": (lambda: b"\033[?2027hq" + "\u0301".encode() * 50_000, 8),
    "endless line": (lambda: b"x" * 16 * MB, 8),
    "huge counts": (huge_counts, 64),
    "unread replies": (lambda: b"\033]62;allowWindowOps\a" * 40_000, 8),
    "stacks": (lambda: b"\033]0;" + b"t" * 2000 + b"\a" + b"\033[22t\033[#P\033[#{" * 10_000, 8),
    "links": (lambda: counted("\033]8;;http://" + "x" * 300 + "/{}\ax", 40_000), 24),
    "images": (kitty_images, 360),
    "glyphs": (new_glyphs, 32),
    "bells": (lambda: b"\a" * 100_000, 8),
    "pointers": (lambda: b"\033]22;hand2\a\033]22;watch\a" * 500, 8),
    "terminfo entries": (lambda: b"\033P+p7674313030\033\\\033P+p787465726d\033\\" * 1000, 8),
    "black on black": (lambda: b"\033]10;black\a\033]11;black\a\033]12;black\a\033[8m\033(0", 8),
    "other terminals": (lambda: b"\033[?2026h\033[?2l\033F", 8),
    "printer": (lambda: b"\033[5i" + b"x" * 1000, 8),
    "Tektronix": (lambda: b"\033[?38h\035" + b" ` @!a!A" * 10_000, 32),
}


def capped(launch, *options, **start):
    terminal = launch.puppet(*options, **start)
    resource.prlimit(terminal.process.pid, resource.RLIMIT_CPU, (60, 60))
    # The sanitizer's own tables are far larger.
    if "ASAN_OPTIONS" not in os.environ:
        resource.prlimit(terminal.process.pid, resource.RLIMIT_DATA, (512 * MB, 512 * MB))
    return terminal


def write_without_reading(terminal, data):
    pending = memoryview(data)
    while pending:
        assert select.select([], [terminal.puppet.descriptor], [], PATIENCE)[1], "output is stuck"
        pending = pending[os.write(terminal.puppet.descriptor, pending[:65536]):]


@pytest.mark.parametrize("name", OUTPUT)
def test_keys_work_memory_is_bounded_and_a_reset_restores(launch, home, name):
    make, megabytes = OUTPUT[name]
    # The log's length tells how far it has got, which it cannot be asked in the middle of a string.
    terminal = capped(launch, "-l", "-lf", "log", resources=[BINDINGS])
    terminal.point_at((5, 5))
    terminal.puppet.sync("well")
    wait_until(lambda: len(terminal.cell_colours((0, 0))) > 1)
    colours = set(terminal.cell_colours((0, 0)))
    log = home / "log"
    peak, logged = usage.kilobytes(terminal, "VmHWM"), log.stat().st_size

    output = make()
    write_without_reading(terminal, output)
    wait_for(lambda: log.stat().st_size, logged + len(output))
    log.unlink()
    terminal.focus()
    terminal.press("F2")
    assert len(terminal.puppet.read_until("<key>")) < 1.1 * MB
    assert usage.kilobytes(terminal, "VmHWM") - peak < megabytes * 1024
    counts = usage.server_resources(terminal)
    assert counts.pop("pixels KB") < 32 * 1024 and sum(counts.values()) < 600

    terminal.press("F1", "F2")
    terminal.puppet.read_until("<key>")
    terminal.raise_window()
    terminal.puppet.sync("well")
    terminal.press("a", "Up")
    terminal.puppet.expect("a\033[A")
    wait_for(lambda: set(terminal.cell_colours((0, 0))), colours)
    wait_for(terminal.text, "well")


@pytest.mark.skipif("ASAN_OPTIONS" in os.environ, reason="it needs a cap on memory")
@pytest.mark.parametrize("compressed", [True, False])
def test_an_image_that_there_is_no_memory_for_is_refused(terminal, compressed):
    terminal.puppet.sync("kept")
    room = usage.kilobytes(terminal, "VmData") * 1024 + 8 * MB
    resource.prlimit(terminal.process.pid, resource.RLIMIT_DATA, (room, room))
    keys, data = (b",o=z", zlib.compress(bytes(16 * MB))) if compressed else (b"", bytes(16 * MB))
    assert b"ENOMEM" in terminal.puppet.ask(
        b"\033_Gi=1,s=2048,v=2048" + keys + b";" + base64.b64encode(data) + b"\033\\")
    assert terminal.text() == "kept"


def test_a_reset_unlocks_the_keyboard(launch):
    terminal = launch.puppet(resources=[BINDINGS])
    terminal.puppet.sync("\033[2h\033[12l")
    terminal.press("a", "F1", "b")
    terminal.puppet.expect("b")
    assert terminal.text() == ""


@pytest.mark.parametrize("flood", [
    "y", "x\033[9999b", "\033[?11i", "\033[c", "\033[?3h\033[?3l", "\033[?30h\033[?30l",
    "\033[8;9;9t\033[8;0;0t", "\033[?38h\033\003", "\033c", "\033[?2026h",
    "\033Pq\"1;1;8000;8000~\033\\", "\033P1;1;1;64;0;2;64{@" + ";" * 90 + "\033\\"], ids=ascii)
def test_interrupt_ends_a_flood(launch, flood):
    line = 'trap "exit 0" INT; seq 10000; yes "$0" | (head -c 2000; touch begun; cat)'
    terminal = launch.start("-132", command=["sh", "-c", line, flood],
                            resources=["*printerCommand:"])
    resource.prlimit(terminal.process.pid, resource.RLIMIT_CPU, (60, 60))
    wait_until((launch.home / "begun").exists)
    wait_until(lambda: terminal.press("ctrl+c") or terminal.process.poll() == 0)


@pytest.mark.parametrize("options, reply", [
    ([], b"[0,0]\r"), (["-xrm", "*regisReports: false"], b""),
    (["-profile", "xterm"], b""), (["-profile", "xterm", "-ti", "vt340"], b"[0,0]\r")], ids=str)
def test_regis_reports_can_be_refused(launch, options, reply):
    assert launch.puppet(*options).puppet.ask("\033PpR(P)\033\\") == reply


def test_no_report_presses_enter_after_a_reply_that_could_name_a_file(terminal):
    report = "\033PpR(P)\033\\"
    assert b"/" in terminal.puppet.ask("\033]4;1;?\a")
    assert terminal.puppet.ask(report) == b""
    terminal.press("Return")
    terminal.puppet.expect("\r")
    assert terminal.puppet.ask(report) == b"[0,0]\r"


@pytest.mark.parametrize("profile", ["glassterm", "xterm", "uxterm", "xwsh"])
def test_what_each_profile_allows(launch, server, profile):
    terminal = launch.puppet("-profile", profile)
    assert terminal.puppet.ask("\033[20t\033[21t\033]50;?\a\033]52;c;?\a\033[1*y") == b""
    assert terminal.puppet.ask("\033]60\a") == (
        b"\033]60;allowColorOps,allowMouseOps,allowTcapOps,allowTitleOps\a")
    refused = terminal.puppet.ask("\033]61;allowWindowOps\a")[5:-1].decode().split(",")
    assert set(refused) - {"SetSelection"} == {
        "GetChecksum", "GetIconTitle", "GetSelection", "GetWinTitle", "SetXprop"}
    assert ("SetSelection" in refused) == (profile != "glassterm")


@pytest.mark.parametrize("opening, ending", [(b"", b""), (b"\033[200~", b"\033[201~")])
def test_a_paste_keeps_only_the_controls_of_plain_text(terminal, server, opening, ending):
    server.offer_selection("".join(map(chr, [*range(1, 32), *range(127, 160)])).encode() + b".")
    terminal.puppet.sync("\033[?2004h" if opening else "")
    terminal.press("shift+Insert")
    pasted = terminal.puppet.read_until(b"." + ending)
    assert pasted.replace(b" ", b"") == opening + b"\t\r\f\r"


def test_a_flood_of_dumps_makes_few_files(terminal, home):
    terminal.puppet.sync("\033[10i\033[11i" * 500)
    assert 2 <= len(list(home.glob("xterm.*"))) <= 2 * PATIENCE


def test_a_flood_of_notifications_starts_few_commands(launch):
    terminal = launch.puppet(resources=["*notifyCommand: exec sleep 5; :"])
    terminal.puppet.sync("\033]9;text\a" * 1000)
    assert 1 <= len(usage.children(terminal)) - 1 <= 8


@pytest.mark.x11
def test_a_warning_passes_no_controls_to_the_terminal_outside(launch):
    terminal = launch.puppet(resources=["*allowWindowOps: true"])
    terminal.puppet.sync("\033]I;a\005\u009bb\a")
    assert '"a??b"' in terminal.errors()
