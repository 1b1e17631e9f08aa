"""tmux's control mode, with real keys, a real pointer and a real tmux on a private socket."""
import os
import signal
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from harness import Puppet, wait_for, wait_until
from harness.processes import PATIENCE
from harness.usage import kilobytes

RELAY = str(Path(__file__).with_name("harness") / "relay.py")
PRINT_ALL = ("*VT100.translations: #override <Key>Pause: print()\\n"
             "<Key>F9: print-everything()")


class Tmux:
    """Runs commands as another client would."""

    def __init__(self, folder, home, launch):
        self.folder, self.home, self.launch = Path(folder), home, launch
        # This is where a tmux without options looks, with TMUX_TMPDIR set.
        sockets = self.folder / f"tmux-{os.getuid()}"
        sockets.mkdir(mode=0o700)
        self.command = ["tmux", "-u", "-S", str(sockets / "default")]
        (home / ".tmux.conf").write_text("set -g default-command 'PS1=\"$ \" exec bash --norc'\n")

    def __call__(self, *arguments, check=True):
        return subprocess.run(
            [*self.command, *arguments], check=check, text=True, timeout=PATIENCE, cwd=self.home,
            stdin=subprocess.DEVNULL, capture_output=True,
            env={"HOME": str(self.home), "PATH": os.environ["PATH"], "LANG": "C.UTF-8"}
        ).stdout.splitlines()

    def show(self, variables, target=":"):
        return self("display", "-p", "-t", target, variables)[0]

    def names(self):
        return self("list-windows", "-F", "#{window_name}")

    def start(self, *command, **start):
        return self.launch.start("-tmux", *command, env={"TMUX_TMPDIR": str(self.folder)}, **start)

    def attach(self, **start):
        terminal = self.start(*self.command, "-CC", "attach", **start)
        wait_until(lambda: terminal.title() not in ("tmux", "", None))
        return terminal

    def puppet(self, *command):
        """Runs a command that opens a pane, whose program the test then plays."""
        address = self.folder / "puppet"
        with socket.socket(socket.AF_UNIX) as listener:
            listener.bind(str(address))
            listener.listen()
            listener.settimeout(PATIENCE)
            self(*command, sys.executable, "-I", "-S", RELAY, str(address))
            puppet = Puppet(listener.accept()[0])
        address.unlink()
        self.launch.callback(puppet.exit)
        return puppet

    def wait_for_same_screen(self, terminal):
        wait_until(lambda: terminal.lines() == self("capture-pane", "-p"),
                   lambda: f"{terminal.lines()} is not {self('capture-pane', '-p')}")


@pytest.fixture
def tmux(home, launch):
    with tempfile.TemporaryDirectory(prefix="glassterm-") as folder:
        server = Tmux(folder, home, launch)
        yield server
        server("kill-server", check=False)


@pytest.fixture
def attached(tmux):
    tmux("new", "-d", "-s", "work", "-n", "one")
    terminal = tmux.attach()
    terminal.wait_for_text("$")
    return terminal


def run(terminal, line):
    terminal.type(line)
    terminal.press("Return")


def write_through(puppet, text):
    """Waits until tmux has taken the text. It does not answer the query of `Puppet.sync`."""
    puppet.write(text + "\033[5n")
    puppet.expect("\033[0n")


def entitle(tmux, terminal, title, *command):
    """Has another client open a pane, and waits until that is the window's current one."""
    tmux(*command, ";", "select-pane", "-T", title)
    wait_for(terminal.title, title)


def enlarge(terminal, *, columns, rows):
    """`Terminal.resize` may watch the child's pty, whose size means nothing in control mode."""
    (width, height), (across, down) = terminal.size(), terminal.cell_size()
    terminal.resize_to(width + columns * across, height + rows * down)


def everything(terminal):
    """The history and the screen."""
    printed = terminal.folder / "printed"
    printed.write_bytes(b"")
    terminal.press("F9")
    wait_until(lambda: printed.read_bytes().endswith(b"\f"))
    return [line.rstrip() for line in printed.read_text().split("\n")[:-1]]


def test_it_starts_a_session_and_closing_detaches_without_a_question(tmux):
    terminal = tmux.start()
    terminal.wait_for_text("$")
    wait_for(lambda: tmux.show("#{window_width}x#{window_height}"), "80x24")
    run(terminal, "echo $((6 * 7)); cat")
    terminal.wait_for_text("42")
    terminal.press("ctrl+shift+t")
    wait_for(lambda: len(tmux.names()), 2)
    terminal.request_close()
    assert terminal.wait_for_exit() == 0
    wait_for(lambda: tmux("list-clients"), [])

    tmux("select-window", "-t", ":0")
    again = tmux.start()
    again.wait_for_text("42")
    assert len(tmux("list-sessions")) == 1
    tmux("detach-client")
    assert again.wait_for_exit() == 0


def test_tabs_follow_in_both_directions(tmux, attached, home):
    (home / "a #{folder}").mkdir()
    run(attached, "cd a*; echo $((6 * 7))")
    attached.wait_for_text("42")
    attached.press("ctrl+shift+t")
    wait_until(lambda: attached.text() == "$")
    assert tmux.show("#{pane_current_path}") == str(home / "a #{folder}")
    attached.press("ctrl+shift+alt+t", "ctrl+u")
    run(attached, "-a;\"#{pid}' ~")
    wait_for(tmux.names, ["one", "-a;\"#{pid}' ~"])

    entitle(tmux, attached, "third", "new-window", "-n", "three")
    attached.press("ctrl+shift+Prior")
    wait_for(lambda: tmux.names()[1], "three")
    wait_for(lambda: tmux.show("#{window_name}"), "three")
    attached.press("alt+1")
    wait_for(lambda: tmux.show("#{window_name}"), "one")

    tmux("swap-window", "-s", ":0", "-t", ":1", ";", "select-window", "-t", ":2", ";",
         "select-pane", "-T", "last")
    wait_for(attached.title, "last")
    attached.point(8 * attached.cell_size()[0], attached.cell_size()[1])
    attached.server.pointer.click(1)
    wait_for(attached.title, "third")
    attached.press("ctrl+shift+w")
    wait_for(lambda: len(tmux.names()), 2)
    tmux("kill-window", "-a", "-t", ":one")
    attached.wait_for_text("42")
    wait_for(lambda: len(attached.lines()), 24)
    run(attached, "exit")
    assert attached.wait_for_exit() == 0


def test_splits_follow_in_both_directions(tmux, attached):
    def width():
        return int(tmux.show("#{pane_width}", "%0"))

    def has_tmuxs_grid():
        run(attached, "clear; printf %0200d")
        attached.wait_for_text("0000")
        tmux.wait_for_same_screen(attached)
    attached.press("ctrl+shift+Return")
    wait_until(lambda: width() < 80)
    entitle(tmux, attached, "below", "split-window", "-v")
    has_tmuxs_grid()
    attached.press("ctrl+alt+Left")
    wait_for(lambda: tmux.show("#{pane_id}"), "%0")

    half = width()
    attached.press("ctrl+alt+shift+Right")
    wait_for(width, half + 2)
    attached.press("ctrl+alt+shift+Left")
    wait_for(width, half)
    has_tmuxs_grid()
    row = attached.screenshot().crop((0, 5 * attached.cell_size()[1], *attached.size()))
    divider = next(x for x in range(row.width) if row.getpixel((x, 0)) != row.getpixel((0, 0)))
    attached.point(divider, 50)
    attached.server.pointer.set(1, True)
    attached.point(divider - 10 * attached.cell_size()[0], 50)
    attached.server.pointer.set(1, False)
    wait_for(width, half - 10)

    attached.click((20, 70))
    wait_for(lambda: tmux.show("#{pane_title}"), "below")
    attached.press("ctrl+shift+m")
    wait_for(lambda: tmux.show("#{window_zoomed_flag}"), "1")
    has_tmuxs_grid()
    tmux("resize-pane", "-Z", ";", "set", "-g", "pane-border-status", "bottom")
    enlarge(attached, columns=20, rows=6)
    wait_until(lambda: int(tmux.show("#{window_width}")) > 90)
    has_tmuxs_grid()
    tmux("break-pane")
    wait_until(lambda: len(attached.lines()) > 20)
    has_tmuxs_grid()


def test_closing_a_pane_asks_while_a_program_runs(tmux, attached):
    entitle(tmux, attached, "busy", "new-window", "sleep", "1000")
    wait_for(lambda: tmux.show("#{pane_current_command}"), "sleep")
    entitle(tmux, attached, "known", "rename-window", "two")
    plain = attached.background((10, 40))
    attached.press("ctrl+shift+w")
    wait_until(lambda: attached.background((10, 40)) != plain)
    assert tmux.names() == ["one", "two"]
    attached.press("y")
    wait_for(tmux.names, ["one"])


def test_attaching_restores_history_screens_cursor_and_modes(tmux):
    puppet = tmux.puppet("new", "-d", "-x", "80", "-y", "24")
    history = [f"line {number}" for number in range(40)]
    write_through(puppet, "\r\n".join(history) + "\r\n\033[?1049h\033[H"
                  "\033[48;2;0;0;255mblue\033[m é漢"
                  "\033(0q\033(B\033[?1h\033[?1002h\033[?1006h\033[?2004h\033[3;9r\033[5;7H")
    puppet.write("\033[48;2;255;")
    wait_for(lambda: tmux("capture-pane", "-pPC"), [r"\033[48;2;255;"])
    terminal = tmux.attach(resources=[PRINT_ALL])
    terminal.wait_for_text("blue é漢─")
    puppet.write("0;0mred\033[m")
    assert terminal.wait_for_text("red") == (4, 6)
    wait_for(lambda: (terminal.background((0, 1)), terminal.background((4, 7))),
             ((0, 0, 255), (255, 0, 0)))

    terminal.press("Up", "Home")
    terminal.click((1, 2))
    puppet.expect("\033OA\033[1~\033[<0;3;2M\033[<0;3;2m")
    terminal.server.offer_selection("é; \"$x\"\n".encode() * 3000)
    terminal.press("shift+Insert")
    puppet.expect("\033[200~" + "é; \"$x\"\r" * 3000 + "\033[201~")
    puppet.write("\033[9H\n")
    wait_for(lambda: terminal.wait_for_text("red"), (3, 6))
    puppet.write("\033[r\033[?1049l\033kname\033\\end")
    wait_for(lambda: everything(terminal), [*history, "end"])


def test_a_query_gets_one_reply_and_text_is_not_taken_for_the_protocol(tmux):
    puppet = tmux.puppet("new", "-d")
    write_through(puppet, "%exit\r\n%end 1 1 1\r\n")
    terminal = tmux.attach()
    terminal.wait_for_text("%end 1 1 1")
    puppet.write("\033[6n\033P1000p%exit\033\\asked")
    terminal.wait_for_text("asked")
    terminal.server.offer_selection("é".encode())
    terminal.press("shift+Insert")
    puppet.expect("\033[3;1Ré")
    terminal.press("alt+x")
    puppet.expect("\033x")
    puppet.write("\033[?1000h\033[?1005hmouse")
    terminal.wait_for_text("mouse")
    spot = terminal.spot((0, 110))
    enlarge(terminal, columns=40, rows=0)
    wait_for(lambda: puppet.size()[1], 120)
    terminal.point(*spot)
    terminal.server.pointer.click(1)
    puppet.expect("\033[M \x8f!\033[M#\x8f!")


def test_ordinary_output_cannot_start_the_protocol(terminal):
    assert terminal.puppet.ask("\033P1000p%begin 1 1 0\n%end 1 1 0\n%window-add @1\n\033\\") == b""


@pytest.mark.parametrize("flag", ["-C", "-CC"])
def test_prompts_are_shown_and_extra_keys_do_not_reach_tmux(tmux, home, flag):
    tmux("new", "-d", "-n", "one")
    os.mkfifo(home / "banner")
    os.mkfifo(home / "go")
    (home / "login").write_text('''
        stty -echo; printf "Password: "; read word; echo; stty echo
        [ "$word" = sesame ] || { echo Denied; exit 1; }
        cat banner go; exec "$@" ''')
    terminal = tmux.start("sh", "login", *tmux.command, flag, "attach")
    terminal.wait_for_text("Password:")
    run(terminal, "wrong")
    terminal.wait_for_text("Denied")
    terminal.wait_for_text("try again")
    terminal.press("Return")
    wait_for(lambda: terminal.text().count("Password:"), 2)
    run(terminal, "sesame")
    run(terminal, "rename-window finished")
    assert "finished" not in terminal.text()
    (home / "banner").write_text("Welcome\n")
    terminal.wait_for_text("Welcome")
    terminal.type("rename-window typed")
    terminal.wait_for_text("typed")
    (home / "go").write_text("\n")
    wait_for(terminal.text, "$")
    assert tmux.names() == ["one"]


def test_an_error_is_shown_in_the_window(tmux):
    tmux("new", "-d")
    tmux.start(*tmux.command, "-CC", "attach", "-t", "nowhere").wait_for_text(
        "can't find session: nowhere")
    tmux.start("no-such-program", "-CC").wait_for_text('cannot run "no-such-program"')


def test_a_lost_connection_keeps_the_text_and_reconnects(tmux, attached):
    run(attached, "echo $((6 * 7))")
    attached.wait_for_text("42")
    plain = attached.background((0, 70))
    [client] = tmux("list-clients", "-F", "#{client_pid}")
    os.kill(int(client), signal.SIGKILL)
    wait_for(attached.title, "work (disconnected)")
    wait_until(lambda: attached.background((0, 70)) != plain)
    attached.type("lost")
    assert attached.lines()[1:3] == ["42", "$"]
    tmux("send-keys", "echo $((7 * 8))", "Enter")
    attached.press("Return")
    attached.wait_for_text("56")
    run(attached, "echo $((8 * 9))")
    attached.wait_for_text("72")
    tmux.wait_for_same_screen(attached)
    assert attached.title() == "work" and "lost" not in attached.text()


def test_a_server_killed_in_mid_reply_loses_no_text(tmux, home):
    tmux("new", "-d", "-s", "work")
    # This passes tmux's lines on, and kills it after the first line of a reply that names "fatal".
    (home / "relay").write_text('''
        "$@" | while IFS= read -r line; do
            printf '%s\\n' "$line"
            case $line in @*fatal) kill -KILL "$(cat pid)"; exit;; esac
        done''')
    (home / "pid").write_text(tmux.show("#{pid}"))
    terminal = tmux.start("sh", "relay", *tmux.command, "-C", "new", "-A", "-s", "work")
    terminal.wait_for_text("$")
    run(terminal, "echo $((6 * 7))")
    terminal.wait_for_text("42")
    tmux("rename-window", "fatal", check=False)
    wait_for(terminal.title, "work (disconnected)")
    assert "42" in terminal.lines()
    terminal.press("Return")
    wait_for(terminal.title, "work")
    wait_for(terminal.text, "$")
    terminal.press("alt+2")
    terminal.type("dropped")
    assert "42" in terminal.lines()
    terminal.press("ctrl+shift+w")
    wait_for(terminal.lines, ["$"] + [""] * 23)


def test_a_pane_that_tmux_has_paused_catches_up(tmux, attached):
    [client] = tmux("list-clients", "-F", "#{client_name}")
    assert "pause-after" in tmux("list-clients", "-F", "#{client_flags}")[0]
    os.kill(attached.pid, signal.SIGSTOP)
    try:
        tmux("refresh-client", "-t", client, "-A", "%0:pause", ";", "send-keys", "seq 99", "Enter")
        wait_until(lambda: "99" in tmux("capture-pane", "-p"))
    finally:
        os.kill(attached.pid, signal.SIGCONT)
    tmux.wait_for_same_screen(attached)
    run(attached, "echo $((6 * 7))x")
    attached.wait_for_text("42x")


def test_a_flood_that_a_pane_cannot_take_does_not_grow_memory(tmux):
    puppet = tmux.puppet("new", "-d", "-s", "work")
    terminal = tmux.attach()
    # Smooth scrolling takes a frame for each line.
    puppet.write("\033[?4hslow")
    terminal.wait_for_text("slow")
    before = kilobytes(terminal)
    for _ in range(12):
        puppet.write(("x" * 79 + "\r\n") * 12_000)
    write_through(puppet, "flooded")
    assert kilobytes(terminal) - before < 8000
    entitle(tmux, terminal, "other", "new-window")
    run(terminal, "echo $((6 * 7))")
    terminal.wait_for_text("42")
    terminal.press("alt+1")
    tmux.wait_for_same_screen(terminal)
