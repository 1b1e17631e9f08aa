"""The child process, its pty, and the end of the session."""
import signal

import pytest

from harness import PROGRAM, XTERM, wait_for, wait_until
from harness.marks import x11_only


def output_of(launch, line, *options, **spawn):
    """What a shell line prints when the terminal runs it."""
    terminal = launch.spawn(*options, "-ut", "-e", "sh", "-c", f"({line}) > output", **spawn)
    assert terminal.wait_for_exit() == 0
    return (launch.home / "output").read_text().strip()


@pytest.mark.x11
def test_environment_describes_the_terminal(launch):
    listing = output_of(launch, "env", "-tn", "vt220", env={"COLUMNS": "7"})
    variables = dict(line.split("=", 1) for line in listing.splitlines())
    assert variables["TERM"] == "vt220"
    assert variables["DISPLAY"] == launch.server.name
    assert variables["XTERM_VERSION"].startswith("XTerm(")
    assert int(variables["WINDOWID"]) > 0
    assert "COLUMNS" not in variables


@pytest.mark.parametrize("options, line, expected", [
    (["-geometry", "97x31"], "stty size", "31 97"),
    (["-baudrate", "9600"], "stty speed", "9600"),
    (["-tm", "intr ^A"], "stty -a | grep -o 'intr = ..'", "intr = ^A"),
    (["-mesg"], "stat -c %a $(tty)", "600"),
])
def test_options_reach_the_line(launch, options, line, expected):
    assert output_of(launch, line, *options) == expected


@pytest.mark.windowless
@pytest.mark.parametrize("options", [
    [], ["-mesg"], ["+mesg"], ["-ie"], ["-ie", "-tn", "vt100"], ["-baudrate", "115200"],
    ["-tm", "erase ^H eol ^A intr ^- lnext ^? flush ^B"], ["-tm", "tabs"], ["-tm", "-tabs"],
    ["-xrm", "*backarrowKeyIsErase: true"]], ids=" ".join)
def test_the_line_is_set_up_as_xterm_does_it(launch, options):
    line = "stat -c '%a %U %G' $(tty); stty -a"
    assert output_of(launch, line, "-profile", "xterm", *options) == output_of(
        launch, line, *options, program=XTERM)


def test_single_argument_goes_to_the_shell(launch, home):
    assert launch.spawn("-ut", "-e", "echo one two > output").wait_for_exit() == 0
    assert (home / "output").read_text() == "one two\n"


@pytest.mark.skipif(PROGRAM == XTERM, reason="xterm says so only in its window")
@pytest.mark.parametrize("arguments", [[], ["argument"]])
def test_missing_command_is_named(launch, arguments):
    terminal = launch.spawn("-ut", "-e", "no-such-program", *arguments)
    assert terminal.wait_for_exit() == 30
    assert "no-such-program" in terminal.errors()


def test_login_shell(launch, home):
    (home / ".bash_profile").write_text("echo started as $0\n")
    launch.start("-ls").wait_for_text("started as -bash")


def test_hold_keeps_the_last_output(launch):
    terminal = launch.start("-hold", command=["seq", "3000"])
    terminal.wait_for_text("3000")
    terminal.request_close()
    assert terminal.wait_for_exit() == 0


def test_background_process_does_not_keep_the_window(launch):
    assert output_of(launch, "trap '' HUP; cat <&2 & echo done") == "done"


def test_closing_hangs_up(launch, home, servers):
    line = f"trap 'touch hung-up; exit' {signal.SIGHUP:d}; echo ready; while :; do sleep 0.1; done"
    terminal = launch.start(command=["sh", "-c", line], server=servers(window_manager=True))
    terminal.wait_for_text("ready")
    terminal.request_close()
    wait_until((home / "hung-up").exists)


def test_resizing_reaches_the_pty(terminal):
    terminal.resize(columns=60, rows=20)
    wait_for(lambda: terminal.puppet.size()[:2], (20, 60))
    width, height = terminal.puppet.size()[2:]
    cell_width, cell_height = terminal.cell_size()
    assert (width // cell_width, height // cell_height) == (60, 20)


def test_keys_and_reports_reach_the_child(terminal):
    terminal.press("a", "A", "ctrl+c", "ctrl+shift+Up")
    terminal.puppet.expect("aA\x03\033[1;6A")
    terminal.puppet.write("one\r\n日本")
    assert terminal.puppet.cursor() == (1, 4)
    assert terminal.text() == "one\n日本"


def test_keys_follow_the_layout(launch, server):
    server.set_layout("de")
    terminal = launch.puppet()
    terminal.type("zä@")
    terminal.puppet.expect("zä@")


@pytest.mark.parametrize("kind", [
    {}, x11_only({"depth": 16}), x11_only({"without": ["RENDER", "MIT-SHM"]})], ids=str)
def test_output_is_drawn(launch, servers, kind):
    terminal = launch.puppet(server=servers(**kind))
    terminal.puppet.sync("\033[3;5H\033[48;5;196m \033[m\r\n")
    wait_for(lambda: terminal.background((2, 4)), (255, 0, 0))
    assert terminal.background((2, 3)) != (255, 0, 0)


@pytest.mark.parametrize("lines", [
    1000, pytest.param(125_000, marks=pytest.mark.skipif(PROGRAM == XTERM, reason="too slow"))])
def test_paste_into_cat_with_echo_arrives_whole(launch, home, server, lines):
    paste = b"".join(b"%079d\n" % line for line in range(lines))
    server.offer_selection(paste)
    terminal = launch.start(command=["sh", "-c", "echo ready; cat > pasted"])
    terminal.wait_for_text("ready")
    terminal.click((0, 0), button=2)
    wait_for(lambda: (home / "pasted").stat().st_size, len(paste))
    assert (home / "pasted").read_bytes() == paste
