"""What goes wrong around the terminal loses nothing that could be kept, and the user is told."""
import os
import resource
import signal
import subprocess

import pytest
from Xlib import X
from Xlib.protocol import event

from harness import usage, wait_for, wait_until
from harness.peer import Peer

# A desktop whose notifications arrive in a file.
NOTIFY = ["-xrm", "*notifyCommand: f() { echo \"$2\" > part; mv part notified; }; f"]


def shows_banner(terminal):
    return terminal.background((0, 5)) != terminal.background((20, 5))


def expect_report(terminal, words):
    """On standard error, and in the window for those who have none."""
    __tracebackhide__ = True
    wait_until(lambda: words in terminal.errors(), terminal.errors)
    wait_until(lambda: shows_banner(terminal), lambda: "the window says nothing")


def expect_work_goes_on(terminal):
    terminal.press("a")
    terminal.puppet.expect("a")
    terminal.puppet.sync("\033[10Hstill here")
    assert terminal.puppet.cursor() == (9, 10)


def notification(home):
    wait_until((home / "notified").exists)
    return (home / "notified").read_text()


@pytest.mark.parametrize("stopped", [False, True])
def test_the_server_goes(launch, new_server, home, stopped):
    line = "trap 'touch hung-up; exit' HUP; echo last words; while :; do sleep 0.1; done"
    with new_server(size="800x600") as doomed:
        terminal = launch.start(command=["sh", "-c", line], server=doomed,
                                resources=["*printFileOnXError: saved"])
        terminal.wait_for_text("last words")
        if stopped:
            wait_until(lambda: len(usage.children(terminal)) == 1)
            os.kill(usage.children(terminal)[0], signal.SIGSTOP)
    assert terminal.wait_for_exit() == 84
    assert "lost the connection" in terminal.errors()
    wait_until((home / "hung-up").exists)
    (saved,) = home.glob("saved.*")
    assert "last words" in saved.read_text() and saved.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("sink", ["log", "printer"])
def test_a_backlog_is_handed_over_when_the_server_goes(launch, new_server, home, sink):
    # The reader begins when the terminal has written its other file, and so is on its way out.
    reader = "until test -e saved.*; do sleep 0.01; done; cat > part; mv part whole"
    options = (["-l", "-lf", f"|{reader}"] if sink == "log" else
               ["-xrm", f"*printerCommand: {reader}"])
    text = b"x" * 300_000
    with new_server(size="800x600") as doomed:
        terminal = launch.puppet(*options, server=doomed, resources=["*printFileOnXError: saved"])
        terminal.puppet.sync(b"\033[5i" + text + b"\033[4i")
    wait_until((home / "whole").exists)
    assert text in (home / "whole").read_bytes()


@pytest.mark.parametrize("name, reported", [("KILL", True), ("SEGV", True), ("TERM", False)])
def test_the_child_is_killed(launch, home, name, reported):
    terminal = launch.spawn(*NOTIFY, "-ut", "-l", "-lf", "log", "-e", "sh", "-c",
                            f"ulimit -c 0; seq 5000; kill -{name} $$")
    assert terminal.wait_for_exit() == 0
    assert (home / "log").read_text().split() == [str(number) for number in range(1, 5001)]
    assert ("was killed by signal" in terminal.errors()) == reported
    if reported:
        assert f"signal {signal.Signals['SIG' + name]:d}" in notification(home)


def test_a_held_window_says_what_killed_the_child(launch):
    terminal = launch.start("-hold", command=["sh", "-c", "printf half; kill -KILL $$"])
    wait_for(terminal.text, "half\nglassterm: the program was killed by signal 9 (Killed)")


def test_the_child_is_stopped_and_gets_its_keys_afterwards(launch, home):
    terminal = launch.start(command=["sh", "-c", "kill -STOP $$; read -r a; echo got $a; cat"])
    (child,) = wait_until(lambda: usage.children(terminal))
    expect_report(terminal, f'has been stopped; "kill -CONT {child}"')
    terminal.type("kept\n")
    os.kill(child, signal.SIGCONT)
    terminal.wait_for_text("got kept")


def test_the_disk_is_full_and_a_key_takes_the_report_away(launch):
    terminal = launch.puppet("-l", "-lf", "/dev/full")
    terminal.puppet.sync("text")
    expect_report(terminal, "logging has stopped: cannot write to /dev/full: No space left")
    expect_work_goes_on(terminal)
    assert terminal.text().startswith("text") and len(terminal.errors().splitlines()) == 1
    wait_until(lambda: terminal.press("a") or not shows_banner(terminal))


def test_the_disk_fills_under_a_log(launch, home):
    terminal = launch.puppet("-l", "-lf", "log")
    resource.prlimit(terminal.process.pid, resource.RLIMIT_FSIZE, (5000, 5000))
    terminal.puppet.sync("x" * 9000 + "\033[H\033[J")
    expect_report(terminal, "logging has stopped: cannot write to log: File too large")
    assert (home / "log").read_text() == "x" * 5000
    expect_work_goes_on(terminal)


def test_the_disk_fills_under_a_dump(launch):
    terminal = launch.puppet()
    resource.prlimit(terminal.process.pid, resource.RLIMIT_FSIZE, (200, 200))
    terminal.puppet.sync("\033[10i")
    expect_report(terminal, ".xhtml: File too large")


def test_the_command_of_a_log_dies(launch):
    terminal = launch.puppet("-l", "-lf", "|exit 3")
    terminal.puppet.sync("first")
    expect_report(terminal, 'the command "exit 3" ended with status 3')
    terminal.puppet.sync("text")
    assert terminal.puppet.ask("\033[?46$p") == b"\033[?46;2$y"
    expect_work_goes_on(terminal)


def test_the_command_of_a_log_stops_reading(launch):
    terminal = launch.puppet("-l", "-lf", "|while kill -0 $PPID; do sleep 0.1; done")
    terminal.puppet.sync(b"\033^" + b"x" * (17 << 20) + b"\033\\")
    expect_report(terminal, "is being lost: it is not reading")
    assert terminal.puppet.ask("\033[?46$p") == b"\033[?46;2$y"


@pytest.mark.parametrize("command, size, words", [
    ("no-such-lpr", 10, "ended with status 127"),
    ("cat > /dev/null; exit 1", 10, "ended with status 1"),
    ("head -c 1 > /dev/null", 1 << 20, "is being lost: it has ended"),
    ("kill -KILL $$", 1 << 20, "was killed by signal 9")])
def test_the_printer_fails(launch, command, size, words):
    terminal = launch.puppet(resources=[f"*printerCommand: {command}"])
    terminal.puppet.sync(b"\033[5i" + b"x" * size + b"\033[4i")
    expect_report(terminal, words)
    expect_work_goes_on(terminal)


def test_a_printer_that_has_died_is_started_for_the_next_job(launch, home):
    terminal = launch.puppet(resources=["*printerAutoClose: false",
                                        "*printerCommand: test -e paper && cat >> paper"])
    terminal.puppet.sync("\033[5ifirst\033[4i")
    expect_report(terminal, "ended with status 1")
    (home / "paper").touch()
    terminal.puppet.sync("\033[5isecond\033[4i")
    wait_for((home / "paper").read_text, "second")


@pytest.mark.x11
def test_the_clipboards_owner_vanishes_in_mid_transfer(terminal, server):
    with Peer(server) as peer:
        peer.own("CLIPBOARD")
        terminal.press("ctrl+shift+v")
        request = peer.next_event(X.SelectionRequest)
        window, name = request.requestor, request.property
        window.change_property(name, server.atom("INCR"), 32, [1000])
        window.send_event(event.SelectionNotify(
            time=request.time, requestor=window, selection=request.selection,
            target=request.target, property=name))
        for piece in (b"rm -r /tmp", None):
            wait_for(lambda: window.get_full_property(name, X.AnyPropertyType), None)
            if piece:
                window.change_property(name, request.target, 8, piece)
    expect_report(terminal, "nothing was pasted: the program that holds the selection has ended")
    # A part of a command can be worse than none.
    assert terminal.puppet.ask() == b""
    server.offer_selection(b"next", "CLIPBOARD")
    terminal.press("ctrl+shift+v")
    terminal.puppet.expect("next")


@pytest.mark.parametrize("option", ["-fa", "-fn"])
def test_the_font_cannot_be_loaded(launch, option):
    terminal = launch.puppet(option, "nosuch")
    expect_report(terminal, 'font "nosuch"')
    expect_work_goes_on(terminal)
    wait_until(lambda: len(terminal.cell_colours((9, 0))) > 1)


def test_a_font_that_cannot_be_loaded_later_leaves_the_old_one(launch):
    terminal = launch.puppet("-fn", "9x15", resources=[
        "*font3: nosuch", "*VT100.translations: #override <Key>F1: set-vt-font(3)"])
    terminal.press("F1")
    expect_report(terminal, 'font "nosuch" (font3) cannot be loaded')
    assert terminal.cell_size() == (9, 15)
    expect_work_goes_on(terminal)


def test_a_command_of_a_key_cannot_be_run(launch):
    terminal = launch.puppet(resources=[
        '*VT100.translations: #override <Key>F1: exec-selectable("no-such-editor %s", line)'])
    terminal.puppet.sync("word")
    terminal.press("F1")
    expect_report(terminal, 'cannot run "no-such-editor"')


def test_there_are_no_ptys_left(launch, home):
    shim = '#include <errno.h>\nextern "C" int posix_openpt(int) { errno = ENOSPC; return -1; }'
    subprocess.run(["c++", "-shared", "-fPIC", "-x", "c++", "-", "-o", home / "shim.so"],
                   input=shim, text=True, check=True)
    terminal = launch.spawn(*NOTIFY, env={"LD_PRELOAD": str(home / "shim.so")})
    assert terminal.wait_for_exit() == 32
    assert "cannot get a pseudo-terminal: all are in use" in terminal.errors()
    assert "all are in use" in notification(home)


def test_the_desktop_hears_of_a_program_that_cannot_be_run(launch, home):
    assert launch.spawn(*NOTIFY, "-ut", "-e", "no-such-program", "a").wait_for_exit() == 30
    assert "no-such-program" in notification(home)
