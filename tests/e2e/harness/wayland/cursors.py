"""Cursor themes that are easy to recognise."""
import struct
from pathlib import Path
from typing import Sequence

NAMES = """default left_ptr text xterm pointer hand2 wait watch crosshair tcross top_left_arrow
    sb_v_double_arrow sb_up_arrow sb_down_arrow sb_right_arrow ns-resize""".split()


def write_cursor_theme(theme: Path, pixel: int, names: Sequence[str] = NAMES,
                       sides: Sequence[int] = (24,)) -> None:
    """Each cursor is a square of one ARGB pixel, in each of the sizes."""
    image_type = 0xfffd0002
    table, images = b"", b""
    for side in sides:
        table += struct.pack("<3I", image_type, side, 16 + 12 * len(sides) + len(images))
        images += struct.pack("<9I", 36, image_type, side, 1, side, side, 0, 0, 0)
        images += struct.pack("<I", pixel) * side * side
    (theme / "cursors").mkdir(parents=True, exist_ok=True)
    for name in names:
        (theme / "cursors" / name).write_bytes(
            b"Xcur" + struct.pack("<3I", 16, 0x10000, len(sides)) + table + images)
