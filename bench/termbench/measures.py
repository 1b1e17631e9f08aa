"""What is measured of a terminal, from outside. Each measure gives some columns of the table."""
import contextlib
import json
import os
import select
import statistics
import tempfile
import time
from argparse import Namespace
from pathlib import Path
from typing import Callable, ContextManager, Optional

import Xlib.display

import inside
import peers
import workloads
from display import Display, Screen, private_display, running
from inside import BLUE, RED
from relay import slow_link
from sway_display import SwayScreen, private_sway

Row = dict[str, float]

PROBE = (60, 10)  # a pixel inside the band
SHOW_BAND = "printf '%s'; exec sleep 60" % inside.band(RED).decode().replace("\033", r"\033")
CONTROL, RETURN = 0xFFE3, 0xFF0D


def desktop(options: Namespace) -> ContextManager[Display]:
    return private_sway() if options.wayland else private_display()


def band_colour(screen: Screen) -> Optional[int]:
    pixel = screen.pixel(*PROBE)
    red, blue = pixel >> 16 & 255, pixel & 255
    return RED if red > blue + 30 else BLUE if blue > red + 30 else None


def milliseconds_until(screen: Screen, colour: Optional[int], start: float) -> float:
    while band_colour(screen) != colour:
        screen.changed(wait=0.05)
        if time.monotonic() > start + 30:
            raise TimeoutError
    return (time.monotonic() - start) * 1000


def wait_for_band(screen: Screen, colour: Optional[int]) -> None:
    milliseconds_until(screen, colour, time.monotonic())


def key_times(name: str, display: Display, count: int, lines_per_key: int = 0) -> list[float]:
    times, colour, screen = [], RED, display.screen
    wait_for_band(screen, None)
    argv = peers.command(name) + inside.command("keys", lines_per_key)
    with running(argv, env=display.environment):
        wait_for_band(screen, colour)
        time.sleep(0.5)
        for i in range(count):
            time.sleep(0.040 + i % 17 / 1000)  # out of step with any frame clock
            screen.changed()
            colour = RED + BLUE - colour
            start = time.monotonic()
            screen.tap(ord("a"))
            if isinstance(screen, SwayScreen):
                time.sleep(0.02)  # Looking at pixels would keep sway from the terminal.
                wait_for_band(screen, colour)
                times.append(screen.commit_delay())
            else:
                times.append(milliseconds_until(screen, colour, start))
    return times


def start_time(name: str, display: Display, count: int) -> float:
    times = []
    for i in range(count + 1):
        wait_for_band(display.screen, None)
        time.sleep(i / count / 60)  # evenly over a frame of the monitor
        began = time.monotonic()
        with running(peers.command(name) + ["sh", "-c", SHOW_BAND], env=display.environment):
            times.append(milliseconds_until(display.screen, RED, began))
    return statistics.median(times[1:])


def interrupt_time(name: str, display: Display, count: int) -> float:
    times, screen = [], display.screen
    for _ in range(count):
        wait_for_band(screen, None)
        with running(peers.command(name) + inside.command("flood"), env=display.environment):
            wait_for_band(screen, RED)
            time.sleep(0.5)
            screen.tap(RETURN)
            time.sleep(1.5)
            start = time.monotonic()
            screen.tap(CONTROL, ord("c"))
            times.append(milliseconds_until(screen, BLUE, start))
    return statistics.median(times)


def status_field(pid: int, *fields: str) -> int:
    lines = (line.split() for task in Path(f"/proc/{pid}/task").iterdir()
             for line in (task / "status").read_text().splitlines())
    values = [int(words[1]) for words in lines if words[0].rstrip(":") in fields]
    return values[0] if fields[0].startswith("Vm") else sum(values)


def cpu_seconds(*pids: int) -> float:
    return sum(int((task / "schedstat").read_text().split()[0])
               for pid in pids for task in Path(f"/proc/{pid}/task").iterdir()) / 1e9


def speed(name: str, options: Namespace) -> Row:
    with desktop(options) as display, tempfile.TemporaryDirectory() as folder:
        for workload in workloads.NAMES:
            Path(folder, workload).write_bytes(workloads.build(workload, options.seed))
        done, drawn, deadline = Path(folder, "done"), [], time.monotonic() + 300
        argv = peers.command(name) + inside.command("speed", folder, options.seconds)
        with running(argv, env=display.environment) as process:
            while not done.exists():
                if time.monotonic() > deadline or process.poll() is not None and not done.exists():
                    raise TimeoutError
                select.select([], [], [], 1 / 60 - time.monotonic() % (1 / 60))
                if display.screen.changed():
                    drawn.append(time.monotonic())
        runs = json.loads(done.read_text())
    row = {workload: size / (end - start) / 1e6 for workload, (start, end, size) in runs.items()}
    row["geomean"] = statistics.geometric_mean(row.values())
    row["live %"] = min(100, *(100 * sum(start <= t <= end for t in drawn) / ((end - start) * 60)
                               for start, end, _ in runs.values()))
    return row


def latency(name: str, options: Namespace) -> Row:
    with desktop(options) as display:
        times = key_times(name, display, 100)
    return {"key ms": statistics.median(times), "key p99": sorted(times)[98]}


def start(name: str, options: Namespace) -> Row:
    # Under sway, pixels are seen only at the monitor's frames, which more starts even out.
    with desktop(options) as display:
        return {"start ms": start_time(name, display, 31 if options.wayland else 7)}


def memory(name: str, options: Namespace) -> Row:
    row = {}
    with desktop(options) as display:
        text = os.path.join(display.environment["HOME"], "text")
        Path(text).write_bytes(workloads.build("cat", options.seed) * 4)
        for label, fill in (("idle MB", ":"), ("full MB", f"cat {text}")):
            wait_for_band(display.screen, None)
            argv = peers.command(name) + ["sh", "-c", f"{fill}; {SHOW_BAND}"]
            with running(argv, env=display.environment) as process:
                wait_for_band(display.screen, RED)
                time.sleep(0.5)
                row[label] = status_field(process.pid, "VmRSS") / 1024
    return row


def idle(name: str, options: Namespace) -> Row:
    switches = ("voluntary_ctxt_switches", "nonvoluntary_ctxt_switches")
    with desktop(options) as display, running(
            peers.command(name) + ["sleep", "60"], env=display.environment) as process:
        time.sleep(2)
        before = status_field(process.pid, *switches)
        time.sleep(5)
        return {"wake-ups in 5 s": status_field(process.pid, *switches) - before}


def interrupt(name: str, options: Namespace) -> Row:
    with desktop(options) as display:
        return {"Ctrl+C ms": interrupt_time(name, display, 3)}


def remote(name: str, _: Namespace) -> Row:
    # Shared memory would reach around the link, as both ends are on this machine.
    with private_display(options=["-extension", "MIT-SHM"]) as display, \
            slow_link(display.number) as distant:
        display.environment["DISPLAY"] = distant
        return {"remote start ms": start_time(name, display, 3),
                "remote key ms": statistics.median(key_times(name, display, 20)),
                "remote page ms": statistics.median(key_times(name, display, 20, 49)),
                "remote Ctrl+C ms": interrupt_time(name, display, 3)}


def cell_size(name: str) -> tuple[int, int]:
    """The same font makes cells of different sizes in different terminals."""
    columns, rows = 100, 50
    argv = peers.command(name, columns, rows) + ["sh", "-c", SHOW_BAND]
    with private_display() as display, running(argv, env=display.environment):
        wait_for_band(display.screen, RED)
        with contextlib.closing(Xlib.display.Display(display.environment["DISPLAY"])) as server:
            sizes = [each.get_geometry() for each in server.screen().root.query_tree().children]
            window = max(sizes, key=lambda size: size.width * size.height)
    return window.width // columns, window.height // rows


def large(name: str, _: Namespace) -> Row:
    (width, height), borders = cell_size(name), 4
    argv = peers.command(name, (3840 - borders) // width, (2160 - borders) // height)
    argv += inside.command("scroll")
    with private_display("3840x2160") as display, running(argv, env=display.environment) as process:
        wait_for_band(display.screen, RED)
        time.sleep(1)
        before, began = cpu_seconds(process.pid, display.server_pid), time.monotonic()
        display.screen.tap(ord("a"))
        time.sleep(5)
        wait_for_band(display.screen, BLUE)
        used = cpu_seconds(process.pid, display.server_pid) - before
        return {"4K scroll CPU %": 100 * used / (time.monotonic() - began)}


MEASURES: dict[str, Callable[[str, Namespace], Row]] = {
    each.__name__: each for each in (speed, latency, start, memory, idle, interrupt, remote, large)}
X_ONLY = ("remote", "large")
