"""A private X server, and the few Xlib calls needed to watch and type into a window on it."""
import contextlib
import ctypes as C
import os
import select
import signal
import subprocess
import tempfile
from dataclasses import dataclass
from typing import Any, Iterator, Protocol, Sequence


@contextlib.contextmanager
def running(argv: Sequence[str], **options: Any) -> Iterator["subprocess.Popen[bytes]"]:
    """Runs argv in a process group of its own, and ends that group on the way out."""
    process = subprocess.Popen(argv, start_new_session=True, stdout=subprocess.DEVNULL,
                               stderr=subprocess.DEVNULL, **options)
    try:
        yield process
    finally:
        for number in (signal.SIGTERM, signal.SIGKILL):
            if process.poll() is None:
                os.killpg(process.pid, number)
                with contextlib.suppress(subprocess.TimeoutExpired):
                    process.wait(2)


class Screen(Protocol):
    def pixel(self, x: int, y: int) -> int: ...
    def changed(self, wait: float = 0.0) -> bool: ...
    def tap(self, *keysyms: int) -> None: ...


class XScreen:
    """Reads pixels from, and sends real key events to, the root window of a display."""

    def __init__(self, name: str) -> None:
        self.x, self.test, self.damage = (
            C.CDLL(library) for library in ("libX11.so.6", "libXtst.so.6", "libXdamage.so.1"))
        self.x.XOpenDisplay.restype = self.x.XGetImage.restype = C.c_void_p
        self.x.XDefaultRootWindow.restype = self.x.XGetPixel.restype = C.c_ulong
        self.damage.XDamageCreate.restype = C.c_ulong
        self.display = C.c_void_p(self.x.XOpenDisplay(name.encode()))
        self.root = C.c_ulong(self.x.XDefaultRootWindow(self.display))
        self.damage.XDamageQueryExtension(self.display, C.byref(C.c_int()), C.byref(C.c_int()))
        report_non_empty = 3
        self.watch = C.c_ulong(self.damage.XDamageCreate(self.display, self.root, report_non_empty))
        self.event = (C.c_long * 24)()
        self.x.XWarpPointer(self.display, C.c_ulong(0), self.root, 0, 0, 0, 0, 300, 200)
        self.x.XSync(self.display, 0)

    def pixel(self, x: int, y: int) -> int:
        z_pixmap = 2
        image = C.c_void_p(self.x.XGetImage(self.display, self.root, x, y, 1, 1,
                                            C.c_ulong(0xFFFFFF), z_pixmap))
        value: int = self.x.XGetPixel(image, 0, 0)
        self.x.XDestroyImage(image)
        return value

    def changed(self, wait: float = 0.0) -> bool:
        """Whether anything was drawn since the last call, waiting up to `wait` seconds."""
        if not self.x.XPending(self.display):
            select.select([self.x.XConnectionNumber(self.display)], [], [], wait)
        drawn = False
        while self.x.XPending(self.display):
            self.x.XNextEvent(self.display, self.event)
            drawn = True
        if drawn:
            self.damage.XDamageSubtract(self.display, self.watch, C.c_ulong(0), C.c_ulong(0))
            self.x.XFlush(self.display)
        return drawn

    def tap(self, *keysyms: int) -> None:
        """Presses the keys in order, then releases them."""
        codes = [self.x.XKeysymToKeycode(self.display, C.c_ulong(each)) & 0xFF for each in keysyms]
        for pressed, order in ((1, codes), (0, codes[::-1])):
            for code in order:
                self.test.XTestFakeKeyEvent(self.display, code, pressed, C.c_ulong(0))
        self.x.XFlush(self.display)


@dataclass
class Display:
    number: int
    server_pid: int
    #: For the terminal: this display and an empty home directory.
    environment: dict[str, str]
    screen: Screen


@contextlib.contextmanager
def private_display(size: str = "1920x1200", options: Sequence[str] = ()) -> Iterator[Display]:
    read_end, write_end = os.pipe()
    argv = ["Xvfb", "-displayfd", str(write_end), "-screen", "0", f"{size}x24", "-dpi", "96",
            "-nolisten", "tcp", "-noreset", *options]
    with running(argv, pass_fds=[write_end]) as server, tempfile.TemporaryDirectory() as home:
        os.close(write_end)
        with os.fdopen(read_end) as pipe:
            number = int(pipe.readline())
        environment = {"PATH": os.environ["PATH"], "HOME": home, "DISPLAY": f":{number}",
                       "LANG": "C.UTF-8", "SHELL": "/bin/sh"}
        yield Display(number, server.pid, environment, XScreen(f":{number}"))
