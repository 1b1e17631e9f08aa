"""Keeps one terminal busy, and looks for growth in what it uses. scripts/soak runs this."""
import argparse
import base64
import random
import sys
import tempfile
import time
from pathlib import Path

from Xlib import X

from harness import Launcher, Server, Terminal, usage, wait_for, wait_until
from harness.peer import Peer

Sample = dict[str, int]

MEMORY = "memory KB"
# These move by so much with what happens to be in the history and the caches.
NOISE = {MEMORY: 1024, "X PICTURE": 4, "pixels KB": 4}
# For each second that the terminal and this script compute, they rest for so many.
REST = 4
KEYS = "*VT100.translations: #override <Key>F1: set-render-font(toggle)"


def text(chance: random.Random, lines: int) -> str:
    """Every line has a colour, a link and a cluster that are most likely new."""
    return "".join(
        f"\033]133;A\a\033[1;38;2;{chance.randrange(256)};{chance.randrange(256)};99mbold\033[0;3m "
        f"q{chr(chance.randrange(0x300, 0x340))} {chr(chance.randrange(0x2500, 0x2700))} 漢 😀 "
        f"\033]8;;https://example.org/{chance.random():.12f}\a\033[4:3mlink\033]8;;\a\033[m "
        f"{'word ' * chance.randrange(30)}\r\n" for _ in range(lines))


def images(chance: random.Random) -> str:
    sixel = "-".join(f"#{band};2;{chance.randrange(100)};50;50!200~" for band in range(20))
    pixels = base64.b64encode(chance.randbytes(3 * 40 * 40)).decode()
    return (f"\033Pq{sixel}\033\\\r\n"
            f"\033_Ga=T,q=2,f=24,s=40,v=40,c=9,r=4,i={chance.randint(1, 4)};{pixels}\033\\\r\n"
            f"\033PpP[{chance.randrange(300)},50]C[+40]\033\\")


class Soak:
    def __init__(self, launcher: Launcher) -> None:
        self.terminal: Terminal = launcher.puppet("-sl", "1000", resources=[KEYS])
        self.peer = launcher.enter_context(Peer(launcher.server))
        self.chance = random.Random(1)
        self.samples: list[Sample] = []
        # Tables that are bounded would seem to leak until they are full.
        self.terminal.puppet.sync(
            "".join(f"\033]8;;https://example.org/{link:014}\a" for link in range(1 << 14))
            + text(self.chance, 1000))
        for green in range(10):
            self.show("\033[2J" + "".join(f"\033[38;2;0;{green};{blue}mx" for blue in range(256)))

    def show(self, output: str = "") -> None:
        """Waits until the output has been drawn, by a mark that follows it."""
        mark = self.chance.randbytes(3)
        self.terminal.puppet.sync(
            output + "\033[99H\n\033[48;2;{2};{1};{0}m\033[K\033[m".format(*mark))
        x, y = self.terminal.cell_box((self.terminal.puppet.size()[0] - 1, 2))[:2]
        wait_for(lambda: self.terminal.window.get_image(x, y, 1, 1, X.ZPixmap, 0xffffff).data[:3],
                 mark)

    def resize(self) -> None:
        for size in ((self.chance.randint(10, 23), self.chance.randint(20, 150)), (24, 80)):
            self.terminal.resize(rows=size[0], columns=size[1])
            wait_for(lambda: self.terminal.puppet.size()[:2], size)
            self.show()

    def change_fonts(self) -> None:
        for key in ("ctrl+plus", "ctrl+0", "F1", "F1"):
            before = self.terminal.puppet.size()
            self.terminal.press(key)
            wait_until(lambda: self.terminal.puppet.size() != before)
            self.show("\033[2J\033[1mbold \033[0;3mitalic \033[m漢 😀")

    def copy_and_paste(self) -> None:
        words = self.chance.randbytes(self.chance.randint(1, 20_000)).hex().encode()
        self.peer.own("CLIPBOARD")
        self.terminal.press("ctrl+shift+v")
        self.peer.serve({"UTF8_STRING": words})
        self.terminal.puppet.expect(words)
        self.terminal.puppet.sync(b"\033]52;c;" + base64.b64encode(words) + b"\a")
        wait_until(lambda: self.terminal.server.selection_owner("CLIPBOARD") != self.peer.window.id)
        assert getattr(self.peer.convert("UTF8_STRING", "CLIPBOARD"), "value") == words
        self.terminal.drag((2, 0), (self.chance.randint(3, 20), 9))

    def use_the_rest(self) -> None:
        """A menu, the search bar, the other screen, the title, the pointer and the printer."""
        with self.terminal.server.keyboard.holding("ctrl"):
            self.terminal.click((0, 79))
        self.terminal.press("Escape", "ctrl+shift+f", "w", "o", "Escape", "x")
        self.terminal.puppet.read_until("x")
        shape = self.chance.choice(["hand2", "watch", "xterm"])
        self.show(f"\033[?1049h\033[22t\033]0;{self.chance.random()}\a\033]22;{shape}\a")
        self.show("\033[23t\033[?1049l")
        self.terminal.lines()

    def turn(self) -> None:
        """Does everything once, ends in the state that it began in, and takes a sample."""
        self.show(text(self.chance, 200) + images(self.chance))
        self.resize()
        self.copy_and_paste()
        self.use_the_rest()
        self.change_fonts()
        self.show("\033[2J")
        wait_until(lambda: len(usage.children(self.terminal)) == 1, lambda: "a child is left over")
        wait_until(lambda: not usage.shares_memory(self.terminal), lambda: "pixels are left over")
        self.samples.append({MEMORY: usage.kilobytes(self.terminal),
                             "descriptors": usage.descriptors(self.terminal),
                             **usage.server_resources(self.terminal)})

    def peaks(self, parts: int) -> dict[str, list[int]]:
        """For each measure, its greatest value in each of so many parts of the run."""
        count = len(self.samples)
        spans = [self.samples[part * count // parts:(part + 1) * count // parts]
                 for part in range(parts)]
        names = dict.fromkeys(name for sample in self.samples for name in sample)
        return {name: [max(sample.get(name, 0) for sample in span) for span in spans]
                for name in names}

    def growth(self) -> dict[str, list[int]]:
        """The measures whose peak is higher in the last fifth than in the first two."""
        return {name: peaks for name, peaks in self.peaks(5).items()
                if peaks[-1] > max(peaks[:2]) + NOISE.get(name, 0)}


def run_for(soak: Soak, seconds: float) -> None:
    def work() -> float:
        return usage.processor_seconds(soak.terminal) + time.process_time()

    start, work_at_start = time.monotonic(), work()
    while time.monotonic() - start < seconds or len(soak.samples) < 5:
        before = work()
        soak.turn()
        time.sleep(REST * (work() - before))
    share = (work() - work_at_start) / (time.monotonic() - start)
    print(f"{len(soak.samples)} rounds, on {share:.0%} of a core. The peak in each fifth:")


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/soak", description=__doc__)
    parser.add_argument("minutes", nargs="?", type=float, default=10)
    minutes = parser.parse_args().minutes
    with tempfile.TemporaryDirectory() as folder, Server() as server:
        home = Path(folder) / "home"
        home.mkdir()
        with Launcher(server, home) as launcher:
            soak = Soak(launcher)
            run_for(soak, 60 * minutes)
            print(soak.terminal.errors(), end="")
    for name, peaks in soak.peaks(5).items():
        print(f"{name:24}", *(f"{peak:8}" for peak in peaks))
    print("Grew:", ", ".join(soak.growth()) or "nothing")
    return 1 if soak.growth() else 0


if __name__ == "__main__":
    sys.exit(main())
