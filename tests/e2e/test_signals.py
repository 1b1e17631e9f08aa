"""What each signal does to the terminal and to its program, compared with xterm."""
import os
import resource
import signal
import subprocess
from pathlib import Path

import pytest

from harness import PROGRAM, XTERM, Launcher, usage, wait_for, wait_until
from harness.processes import PATIENCE

ALL = [*map(signal.Signals, range(1, 32)), signal.SIGRTMIN]
CATCHABLE = signal.valid_signals() - {signal.SIGKILL, signal.SIGSTOP}
STOPPING = {signal.SIGSTOP, signal.SIGTSTP, signal.SIGTTIN}
# We differ on purpose: the first three end xterm, and a stray SIGCHLD makes it hang.
SURVIVED = {signal.SIGUSR1, signal.SIGPIPE, signal.SIGXFSZ, signal.SIGCHLD}


def inheriting(ignored=(), blocked=()):
    """Starts the terminal as a job of its own, as a shell does, with these signals set aside."""
    def prepare():
        os.setpgid(0, 0)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        for number in CATCHABLE:
            signal.signal(number, signal.SIG_IGN if number in ignored else signal.SIG_DFL)
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)
    return prepare


def status(pid, field):
    """A line of /proc/PID/status, or None if the process has gone."""
    try:
        return Path(f"/proc/{pid}/status").read_text().split(f"\n{field}:")[1].split()[0]
    except OSError:
        return None


def child_of(terminal):
    [child] = usage.children(terminal)
    return child


def outcome(launch, program, number, **inherited):
    """The exit status that the signal gives the terminal, or None if it goes on."""
    terminal = launch.start("-fn", "fixed", program=program, preexec_fn=inheriting(**inherited),
                            command=["sh", "-c", r"printf '\033]2;ready\a'; read -r a; "
                                                 r"printf '\033]2;alive\a'; exec cat"])
    wait_for(terminal.title, "ready")
    child = child_of(terminal)
    terminal.process.send_signal(number)
    if number in STOPPING:
        wait_for(lambda: status(terminal.process.pid, "State"), "T")
        terminal.process.send_signal(signal.SIGCONT)
    terminal.press("Return")
    wait_until(lambda: terminal.process.poll() is not None or terminal.title() == "alive")
    if terminal.process.returncode is not None:
        wait_until(lambda: status(child, "State") in (None, "Z"), lambda: "the program is left")
    return terminal.process.returncode


@pytest.mark.windowless
@pytest.mark.parametrize("number", ALL, ids=lambda number: number.name)
def test_each_signal_does_what_it_does_to_xterm(server, home, number):
    # The usual fixture would take some of these for crashes.
    with Launcher(server, home) as launch:
        expected = None if number in SURVIVED else outcome(launch, XTERM, number)
        assert outcome(launch, PROGRAM, number) == expected


@pytest.mark.parametrize("number, expected", [
    (signal.SIGHUP, None), (signal.SIGUSR2, None), (signal.SIGINT, 2), (signal.SIGQUIT, 3),
    (signal.SIGTERM, 15)])
def test_signals_that_were_ignored_by_whoever_started_it(launch, number, expected):
    for program in (XTERM, PROGRAM):
        assert outcome(launch, program, number, ignored=[number]) == expected, program


def test_a_blocked_signal_still_ends_it(launch):
    assert outcome(launch, PROGRAM, signal.SIGTERM, blocked=CATCHABLE) == 15


@pytest.mark.parametrize("inherited", [{}, {"ignored": CATCHABLE}, {"blocked": CATCHABLE}],
                         ids=["plain", "ignored", "blocked"])
def test_the_program_starts_with_default_signals(launch, inherited):
    terminal = launch.spawn("-ut", "-e", "cp", "/proc/self/status", "status",
                            preexec_fn=inheriting(**inherited))
    assert terminal.wait_for_exit() == 0
    lines = (launch.home / "status").read_text().splitlines()
    assert {f"SigIgn:\t{0:016}", f"SigBlk:\t{0:016}"} <= set(lines)


@pytest.mark.parametrize("line", ["{} &", "nohup {} &"])
def test_it_outlives_the_terminal_that_started_it(launch, server, line):
    outer = launch.start(command=["bash", "--norc"], env={"INNER": PROGRAM})
    outer.type(line.format("$INNER -ut -e sh -c 'echo $PPID > new; mv new pid; "
                           "read a; touch alive'") + "\n")
    wait_until((launch.home / "pid").exists)
    inner = outer.of_process(int((launch.home / "pid").read_text()))
    wait_until(inner.is_mapped)
    shell = child_of(outer)
    outer.request_close()
    wait_until(lambda: status(shell, "State") in (None, "Z"))
    inner.focus()
    server.keyboard.press("Return")
    wait_until((launch.home / "alive").exists)


@pytest.mark.parametrize("arguments, expected", [
    (["-xrm", "*saveLines: many", "-baudrate", "7", "-e", "true"], 0),
    (["-e", "no-such-program", "argument"], 30), (["-no-such-option"], 1)])
def test_a_standard_error_that_has_gone_changes_nothing(server, home, arguments, expected):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as gone:
        ended = subprocess.run([PROGRAM, "-ut", "-xrm", "*notifyCommand:", *arguments], stderr=gone,
                               env={**server.environment, "HOME": str(home)}, timeout=PATIENCE)
    assert ended.returncode == expected
