"""A private sway, watched and typed into as the X server of display.py is."""
import contextlib
import re
import tempfile
from typing import Iterator

from display import Display
from harness import Sway
from harness.desktop import Box

# A line of libwayland's log: its time in milliseconds, and a key's press or a new buffer's commit.
TIME = r"^\[ *(\d+\.\d+)\] +"
PRESS = re.compile(TIME + r"-> wl_keyboard@\d+\.key\(.*, 1\)", re.M)
COMMIT = re.compile(r"(wl_surface@\d+)\.attach\(wl_buffer(?s:.*?)" + TIME + r"\1\.commit\(", re.M)
# The log's clock counts microseconds in 32 bits.
CLOCK_PERIOD = (1 << 32) / 1000


class SwayScreen:
    def __init__(self, sway: Sway) -> None:
        self._sway = sway

    def pixel(self, x: int, y: int) -> int:
        """As the monitor's next frame has it."""
        red, green, blue = self._sway.capture(Box(x, y, 1, 1)).getpixel((0, 0))
        return int(red << 16 | green << 8 | blue)

    def changed(self, wait: float = 0.0) -> bool:
        """Whether a buffer was committed since the last call. Only `pixel` needs to wait."""
        return ".attach(" in self._sway.new_messages()

    def tap(self, *keysyms: int) -> None:
        codes = [self._sway.keyboard.keymap.places[each][0] for each in keysyms]
        for pressed, order in ((True, codes), (False, codes[::-1])):
            for code in order:
                self._sway.keyboard.queue(code, pressed)
        self._sway.devices.flush()

    def commit_delay(self) -> float:
        """Milliseconds from the key to the last commit since `changed`, on sway's own clock."""
        log = self._sway.new_messages()
        return (float(COMMIT.findall(log)[-1][1]) - float(PRESS.findall(log)[0])) % CLOCK_PERIOD


@contextlib.contextmanager
def private_sway() -> Iterator[Display]:
    with Sway(size="1920x1200", hertz=60) as sway, tempfile.TemporaryDirectory() as home:
        environment = {**sway.environment, "HOME": home, "SHELL": "/bin/sh"}
        yield Display(0, sway.process.pid, environment, SwayScreen(sway))
