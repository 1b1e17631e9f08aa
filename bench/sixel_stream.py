#!/usr/bin/python3
"""Plays an 800x600 sixel film in terminals under Xvfb, and prints their frame rates.

Usage: sixel_stream.py [--frames N] [TERMINAL...]. The default is the release build.
"""
import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from PIL import Image
from Xlib import X

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests/e2e"))
from harness import PROGRAM, Launcher, Server, wait_until  # noqa: E402

SIZE = (800, 600)
SCENES = 4
MOST_FRAMES = 1000
# Each frame ends in a bar of its own colour, which tells from outside which one is showing.
BAR_HEIGHT = 6


def encode_scene(number: int, folder: Path) -> bytes:
    """Shades with grain, dithered by img2sixel: about the hardest that a film gets."""
    size = (SIZE[0], SIZE[1] - BAR_HEIGHT)
    shades = [Image.linear_gradient("L").rotate(90 * number).resize(size),
              Image.radial_gradient("L").resize(size),
              Image.effect_mandelbrot(size, (-2 + number / 9, -1, 1, 1), 40)]
    grain = Image.effect_noise(size, 40)
    Image.merge("RGB", [Image.blend(each, grain, 0.15) for each in shades]).save(folder / "f.png")
    data = subprocess.check_output(["img2sixel", "-p", "255", str(folder / "f.png")])
    return data.removesuffix(b"\033\\").removesuffix(b"-")


def write_film(frames: int, folder: Path) -> None:
    scenes = [encode_scene(number, folder) for number in range(SCENES)]
    with open(folder / "film", "wb") as film:
        for frame in range(frames):
            colour = b"#255;2;100;%d;%d" % (frame % 100, frame // 100)
            film.write(b"\033[H" + scenes[frame % SCENES] + b"-" + colour + b"#255!800~\033\\")


def play(program: str, frames: int, launcher: Launcher) -> str:
    terminal = launcher.start(
        "-fn", "fixed", "-geometry", "140x50", "-ti", "vt340", "-bg", "black", program=program,
        resources=["*numColorRegisters: 256"], command=["sh", "-c", "read go; cat film; exec cat"])

    def showing() -> int:
        blue, green, red = terminal.window.get_image(400, 599, 1, 1, X.ZPixmap, 0xffffff).data[:3]
        return round(green / 2.55) + 100 * round(blue / 2.55) if red == 255 else -1

    terminal.press("Return")
    wait_until(lambda: showing() >= 0)
    start = time.monotonic()
    seen = [showing()]
    while seen[-1] != frames - 1:
        terminal.assert_running()
        time.sleep(0.002)
        if (frame := showing()) > seen[-1]:
            seen.append(frame)
    seconds = time.monotonic() - start
    return (f"{(seen[-1] - seen[0]) / seconds:.1f} frames a second taken, "
            f"{(len(seen) - 1) / seconds:.1f} seen in the window")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--frames", type=int, default=200)
    parser.add_argument("terminals", nargs="*", default=[PROGRAM])
    arguments = parser.parse_args()
    if not 2 <= arguments.frames <= MOST_FRAMES:
        parser.error(f"the frames must be from 2 to {MOST_FRAMES}")
    with tempfile.TemporaryDirectory() as name, Server() as server:
        folder = Path(name)
        write_film(arguments.frames, folder)
        print(f"{(folder / 'film').stat().st_size // arguments.frames // 1000} KB a frame")
        for program in arguments.terminals:
            with Launcher(server, folder) as launcher:
                path = str(Path(program).resolve()) if "/" in program else program
                print(f"{program}: {play(path, arguments.frames, launcher)}")


if __name__ == "__main__":
    main()
