"""The programs that run inside the terminal under test."""
import json
import os
import sys
import termios
import time
import tty

import workloads

RED, BLUE = 1, 4


def band(colour: int) -> bytes:
    """Paints the start of the first row, which is how the watcher knows that output was drawn."""
    return b"\033[?25l\033[H\033[4%dm" % colour + b" " * 20 + b"\033[m"


def write_all(data: bytes) -> None:
    view = memoryview(data)
    while view:
        view = view[os.write(1, view):]


def fence() -> None:
    write_all(b"\033[6n")
    while b"R" not in os.read(0, 64):
        pass


def speed(folder: str, seconds: str) -> None:
    tty.setraw(0)
    results = {}
    for name in workloads.NAMES:
        with open(f"{folder}/{name}", "rb") as source:
            data = source.read()
        mode = termios.tcgetattr(0)
        mode[1] = termios.OPOST | termios.ONLCR if name == "cat" else 0
        termios.tcsetattr(0, termios.TCSANOW, mode)
        write_all(b"\033[m\033[H\033[2J" + data)
        fence()
        start, written = time.monotonic(), 0
        while time.monotonic() - start < float(seconds):
            write_all(data)
            written += len(data)
        fence()
        results[name] = (start, time.monotonic(), written)
    with open(f"{folder}/part", "w") as file:
        json.dump(results, file)
    os.rename(f"{folder}/part", f"{folder}/done")


def keys(lines_per_key: str) -> None:
    """Answers each key with so many lines of a file, as a pager does, and the other colour."""
    tty.setraw(0)
    lines = iter(workloads.build("ascii").splitlines(keepends=True))
    colour = RED
    while True:
        page = b"".join(next(lines) for _ in range(int(lines_per_key)))
        write_all((b"\033[999H" + page if page else b"") + band(colour))
        os.read(0, 1)
        colour = RED + BLUE - colour


def flood() -> None:
    data = workloads.build("cat")
    write_all(band(RED))
    os.read(0, 1)
    try:
        while True:
            write_all(data)
    except KeyboardInterrupt:
        write_all(band(BLUE))
        time.sleep(60)


def scroll() -> None:
    """Fills the screen; then, after a key, adds three lines sixty times a second for 5 s."""
    tty.setraw(0)
    columns, rows = os.get_terminal_size()
    text = workloads.build("ascii").replace(b"\r\n", b" ") * 3
    lines = [text[at:at + columns - 1 - at % 100] + b"\r\n" for at in range(0, 700_000, 601)]
    write_all(b"".join(lines[:rows]) + band(RED) + b"\033[999H")
    os.read(0, 1)
    start = time.monotonic()
    for tick in range(300):
        write_all(b"".join(lines[rows + 3 * tick:rows + 3 * tick + 3]))
        time.sleep(max(0.0, start + (tick + 1) / 60 - time.monotonic()))
    write_all(band(BLUE))
    time.sleep(60)


def discard(*argv: str) -> None:
    """Stands in for a terminal that does nothing, to show what the pty can carry."""
    pid, master = os.forkpty()
    if pid == 0:
        os.execvp(argv[0], argv)
    buffer, tail = bytearray(1 << 16), b""
    buffers = [buffer]
    try:
        while size := os.readv(master, buffers):
            tail = buffer[size - 4:size] if size >= 4 else (tail + buffer[:size])[-4:]
            if tail == b"\033[6n":
                os.write(master, b"\033[1;1R")
    except OSError:
        pass


def command(*arguments: object) -> list[str]:
    return [sys.executable, "-B", os.path.abspath(__file__), *map(str, arguments)]


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
