"""Waiting for things to happen, and ending what was started."""
import subprocess
import time
from contextlib import suppress
from typing import Any, Callable, Optional, TypeVar

from Xlib.error import BadWindow

T = TypeVar("T")

# Seconds. Only a failing test waits this long.
PATIENCE = 20.0


def wait_until(probe: Callable[[], Optional[T]], explain: Callable[[], str] = lambda: "") -> T:
    """Polls until the probe returns something true, and returns that."""
    __tracebackhide__ = True
    deadline = time.monotonic() + PATIENCE
    pause = 0.002
    while True:
        # A window can go between being listed and being looked at.
        with suppress(BadWindow):
            if result := probe():
                return result
        assert time.monotonic() < deadline, f"gave up waiting: {explain()}"
        time.sleep(pause)
        pause = min(pause * 1.5, 0.1)


def wait_for(probe: Callable[[], T], expected: T) -> None:
    """Polls until the probe returns the expected value."""
    __tracebackhide__ = True
    wait_until(lambda: probe() == expected, lambda: f"expected {expected!r}, got {probe()!r}")


def stop(process: "subprocess.Popen[Any]") -> None:
    process.terminate()
    try:
        process.wait(5)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
