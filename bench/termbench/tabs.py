#!/usr/bin/python3 -B
"""What glassterm's tabs and splits cost. Usage: tabs.py PROGRAM"""
import statistics
import sys
import time
from contextlib import contextmanager
from typing import Iterator

from display import Display, private_display, running
from measures import status_field

F1, F2, F3, KEY_A = 0xFFBE, 0xFFBF, 0xFFC0, ord("a")
RED, GREEN = 0xFF0000, 0x00FF00
# Each key turns the first two rows to the other colour.
ECHO = r"""
import os, tty
tty.setraw(0)
while True:
    for colour in (b"255;0;0", b"0;255;0"):
        os.write(1, b"\033[H\033[48;2;" + colour + b"m\033[K\r\n\033[K")
        os.read(0, 1)
"""
BINDINGS = r"""*VT100.translations: #override \
    <Key>F1: new-tab(sleep, 1000) \n <Key>F2: split(right, yes, a flood of lines) \n \
    <Key>F3: focus-pane(left)"""


def wait_for_pixel(display: Display, place: tuple[int, int], wanted: int) -> None:
    deadline = time.monotonic() + 10
    while display.screen.pixel(*place) != wanted:
        if time.monotonic() > deadline:
            raise SystemExit(f"the pixel at {place} did not change")
        display.screen.changed(0.1)


@contextmanager
def terminal(program: str, display: Display) -> Iterator[int]:
    argv = [program, "-geometry", "160x50+0+0", "-ut", "-xrm", BINDINGS.replace("\\\n", ""),
            "-e", sys.executable, "-c", ECHO]
    with running(argv, env=display.environment) as process:
        wait_for_pixel(display, (100, 10), RED)
        time.sleep(0.5)
        yield process.pid


def children(pid: int) -> int:
    with open(f"/proc/{pid}/task/{pid}/children") as listing:
        return len(listing.read().split())


def new_tabs(program: str, count: int = 21) -> None:
    """From the key until the new tab is drawn, by which time its program has been started."""
    with private_display() as display, terminal(program, display) as pid:
        # The server announces a new keyboard at the first made-up key, which is no drawing.
        display.screen.tap(KEY_A)
        wait_for_pixel(display, (100, 10), GREEN)
        times = []
        sizes = []
        for number in range(count):
            display.screen.changed()
            start = time.perf_counter()
            display.screen.tap(F1)
            display.screen.changed(5)
            times.append(1000 * (time.perf_counter() - start))
            if children(pid) != number + 2:
                raise SystemExit("the window was drawn before the tab's program had started")
            time.sleep(0.4)
            sizes.append(status_field(pid, "VmRSS"))
        time.sleep(1)
        switches = ("voluntary_ctxt_switches", "nonvoluntary_ctxt_switches")
        before = status_field(pid, *switches)
        time.sleep(3)
        print(f"new tab, median of {count}: {statistics.median(times):.1f} ms")
        print(f"each further idle tab: {(sizes[-1] - sizes[0]) / (count - 1):.0f} KB")
        print(f"wake-ups in 3 s with {count + 1} tabs: {status_field(pid, *switches) - before}")


def echo_beside_flood(program: str, count: int = 200) -> None:
    with private_display() as display, terminal(program, display):
        display.screen.tap(F2)
        display.screen.tap(F3)
        time.sleep(1)
        times = []
        for number in range(count):
            start = time.perf_counter()
            display.screen.tap(KEY_A)
            wait_for_pixel(display, (100, 10), RED if number % 2 else GREEN)
            times.append(1000 * (time.perf_counter() - start))
            time.sleep(0.023)
        print(f"key to pixel beside a flooding pane: median {statistics.median(times):.1f} ms, "
              f"p99 {sorted(times)[count * 99 // 100 - 1]:.1f} ms")


if __name__ == "__main__":
    new_tabs(sys.argv[1])
    echo_beside_flood(sys.argv[1])
