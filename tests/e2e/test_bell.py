"""The bell, as a desktop's sound service hears it."""

from ctypes import CDLL, Structure, byref, c_char, c_int, c_ulong, c_void_p

import pytest

from harness import wait_for, wait_until
from harness.canvas import BLACK, WHITE, classic

pytestmark = pytest.mark.x11

XLIB = CDLL("libX11.so.6")
XLIB.XOpenDisplay.restype = c_void_p
CORE_KEYBOARD, BELL_EVENTS = 0x100, 1 << 8
# What the server's 50 percent comes to at a volume of 0 and of 40.
USUAL, LOUDER = 50, 70


class BellEvent(Structure):
    _fields_ = [("type", c_int), ("serial", c_ulong), ("send_event", c_int), ("display", c_void_p),
                ("time", c_ulong), ("xkb_type", c_int), ("device", c_int), ("percent", c_int),
                ("pitch", c_int), ("duration", c_int), ("bell_class", c_int), ("bell_id", c_int),
                ("name", c_ulong), ("window", c_ulong), ("rest", c_char * 192)]


@pytest.fixture
def hear(server):
    """Returns the volume of each bell that a terminal has rung since last time."""
    display = c_void_p(XLIB.XOpenDisplay(server.name.encode()))
    XLIB.XkbSelectEvents(display, CORE_KEYBOARD, BELL_EVENTS, BELL_EVENTS)
    XLIB.XSync(display, 0)

    def listen(terminal):
        # The title goes to the server after the bells.
        title = terminal.title() + "."
        terminal.puppet.sync(f"\033]2;{title}\a")
        wait_for(terminal.title, title)
        XLIB.XSync(display, 0)
        bells, event = [], BellEvent()
        while XLIB.XPending(display):
            XLIB.XNextEvent(display, byref(event))
            if event.type != 34:  # MappingNotify, which every client gets.
                assert (event.name, event.window) == (server.atom("TerminalBell"),
                                                      terminal.window.id)
                bells.append(event.percent)
        return bells

    yield listen
    XLIB.XCloseDisplay(display)


@pytest.mark.parametrize("quiet_time, count", [(0, 3), (1000000, 1)])
def test_bells_ring_unless_one_just_has(launch, hear, quiet_time, count):
    terminal = classic(launch, resources=[f"bellSuppressTime: {quiet_time}"])
    terminal.puppet.sync("\a\a\a")
    assert hear(terminal) == [USUAL] * count


def test_action_gives_the_volume(launch, hear):
    terminal = classic(launch, resources=["VT100.translations: #override <Key>F1: bell(40)"])
    terminal.press("F1")
    assert wait_until(lambda: hear(terminal)) == [LOUDER]


def test_visual_bell_is_silent(launch, hear):
    terminal = classic(launch, "-vb", resources=["visualBellDelay: 1000000"])
    wait_for(lambda: terminal.background((3, 3)), WHITE)
    terminal.puppet.sync("\a")
    wait_for(lambda: terminal.background((3, 3)), BLACK)
    assert hear(terminal) == []
