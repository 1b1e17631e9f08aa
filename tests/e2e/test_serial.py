"""The serial line. A pty that the test makes stands in for the device."""
import fcntl
import os
import select
import struct
import termios

import pytest

from harness import wait_for, wait_until
from harness.processes import PATIENCE

TCGETS2, TIOCGEXCL = 0x802c542a, 0x80045440


class Board:
    """What is at the far end of a device whose name stays the same, as under /dev/serial."""

    def __init__(self, path):
        self.path = path
        self.plug_in()

    def plug_in(self):
        self.far, self.near = os.openpty()
        self.path.symlink_to(os.ttyname(self.near))

    def unplug(self):
        if self.path.is_symlink():
            self.path.unlink()
            os.close(self.near)
            os.close(self.far)

    def write(self, data):
        os.write(self.far, data)

    def expect(self, data):
        received = b""
        while len(received) < len(data) and select.select([self.far], [], [], PATIENCE)[0]:
            received += os.read(self.far, 4096)
        assert received == data

    def modes(self):
        """The four flag words, and the speed."""
        fields = struct.unpack("4I20x2I", fcntl.ioctl(self.near, TCGETS2, bytes(44)))
        return (*fields[:4], fields[5])

    def is_exclusive(self):
        return any(fcntl.ioctl(self.near, TIOCGEXCL, bytes(4)))


@pytest.fixture
def board(home):
    made = Board(home / "port")
    yield made
    made.unplug()


def connect(launch, board, *options, **start):
    terminal = launch.start("-D", "port", *options, **start)
    wait_until(board.is_exclusive)
    terminal.wait_for_text("Return ~. leaves")
    return terminal


def test_a_session_with_a_log(launch, board, home):
    before = board.modes()
    terminal = connect(launch, board, "-l", "-lf", "log")
    assert "port at 115200 8N1" in terminal.text() and terminal.title() == "port"
    board.write(b"login: \033[5n")
    board.expect(b"\033[0n")
    terminal.wait_for_text("login:")
    terminal.press(*"a~.", "ctrl+c", *"\n~~.\n~x\n~#")
    board.expect(b"a~.\003\r~.\r~x\r")
    terminal.wait_for_text("[break]")
    terminal.type("~.")
    assert terminal.wait_for_exit() == 0
    assert board.modes() == before and not board.is_exclusive()
    assert (home / "log").read_bytes() == b"login: \033[5n"


def test_a_paste_holds_no_escapes(launch, board, server):
    terminal = connect(launch, board)
    server.offer_selection(b"~.\n~.")
    terminal.press("shift+Insert")
    board.expect(b"~.\r~.")


@pytest.mark.parametrize("options, modes", [
    ("-baudrate 9600 -framing 8n2 -flow hardware",
     (termios.IGNBRK, 0, termios.B9600 | termios.CSTOPB | termios.CRTSCTS | 0o4260, 0, 9600)),
    ("-baudrate 74880 -flow software",
     (termios.IGNBRK | termios.IXON | termios.IXOFF, 0, 0o14260, 0, 74880)),
    ("-IFLAGS 0x100 -OFLAGS 5 -CFLAGS 0274 -LFLAGS 010", (0x100, 5, 0o274, 0o10, 4800)),
])
def test_the_modes_are_set_and_restored(launch, board, options, modes):
    before = board.modes()
    terminal = connect(launch, board, *options.split())
    assert board.modes() == modes
    terminal.process.terminate()
    terminal.wait_for_exit()
    assert board.modes() == before


def test_the_modes_are_restored_when_the_server_goes(launch, new_server, board):
    before = board.modes()
    with new_server() as doomed:
        terminal = connect(launch, board, server=doomed)
    assert terminal.wait_for_exit() == 84
    assert board.modes() == before and not board.is_exclusive()


def test_unplugging(launch, board):
    terminal = connect(launch, board, "-baudrate", "57600")
    board.unplug()
    terminal.wait_for_text("waiting for it to come back")
    board.plug_in()
    wait_for(lambda: board.modes()[4], 57600)
    board.write(b"booting")
    terminal.wait_for_text("booting")
    terminal.type("y")
    board.expect(b"y")
    board.unplug()
    wait_for(lambda: terminal.text().count("has gone"), 2)
    terminal.type("lost\n~.")
    assert terminal.wait_for_exit() == 0


def test_unplugging_can_end_it(launch, board):
    terminal = connect(launch, board, "+reconnect")
    board.unplug()
    assert terminal.wait_for_exit() == 14 and "port has gone" in terminal.errors()


def test_a_held_window_says_so_once(launch, board):
    terminal = connect(launch, board, "+reconnect", "-hold")
    board.unplug()
    terminal.wait_for_text("glassterm: ")
    assert "".join(terminal.lines()).count("has gone") == 1


def test_refusals_say_what_to_do(launch, board, home):
    def refusal(*options):
        terminal = launch.spawn("-D", *options)
        assert terminal.wait_for_exit() != 0
        return terminal.errors()
    (home / "file").touch()
    before = board.modes()
    assert "plug it in" in refusal("nothing")
    assert "not a terminal device" in refusal("file")
    assert "in place of a program" in refusal("port", "-e", "true")
    fcntl.flock(board.near, fcntl.LOCK_EX)
    assert "fuser -v port" in refusal("port")
    fcntl.flock(board.near, fcntl.LOCK_UN)
    fcntl.ioctl(board.near, termios.TIOCEXCL)
    assert "fuser -v port" in refusal("port")
    assert board.modes() == before and board.is_exclusive()


def test_the_console_emulator_is_a_vt52(launch, board):
    # With a device there is no pty to which the system's console could be sent.
    connect(launch, board, "-CE")
    board.write(b"\033Z")
    board.expect(b"\033/K")


def test_the_menu_sends_a_break(launch, board, server):
    terminal = connect(launch, board, resources=["*mainMenu*break*Label: Z"])
    with server.keyboard.holding("ctrl"):
        terminal.click((1, 1))
    terminal.press("z", "Return")
    terminal.wait_for_text("[break]")


def test_end_of_file_character_is_no_hang_up(launch, board):
    terminal = connect(launch, board, "-LFLAGS", str(termios.ICANON))
    board.write(b"\4after\n")
    terminal.wait_for_text("after")
    assert "has gone" not in terminal.text()
