"""The same output must leave the same screen as in xterm.

For a longer run, set CASES and SEED, as in `CASES=2000 SEED=7 scripts/test -k random_output`."""
import os
import random
from pathlib import Path

import pytest

from harness import PROGRAM, XTERM
from harness.comparison import Comparison
from harness.random_output import RandomOutput

pytestmark = pytest.mark.windowless

RECORDINGS = sorted((Path(__file__).parents[1] / "recordings").glob("*.vt"))
# A small screen makes the edges, where terminals differ, come up often.
COLUMNS, ROWS = 20, 8


@pytest.mark.parametrize("topic", RandomOutput.TOPICS)
def test_random_output(launch, topic):
    comparison = Comparison(launch, COLUMNS, ROWS)
    output = RandomOutput(int(os.environ.get("SEED", 1)), COLUMNS, ROWS)
    differences = []
    for _ in range(int(os.environ.get("CASES", 30))):
        steps = output.case(topic)
        if comparison.difference("".join(steps).encode()):
            data = "".join(comparison.shortened(steps))
            differences.append(f"{data!r}: {comparison.difference(data.encode())}")
    assert not differences, "\n".join(differences)


def test_recordings_of_programs(launch):
    comparison = Comparison(launch)
    assert RECORDINGS
    differences = []
    for path in RECORDINGS:
        whole = path.read_bytes()
        for data in (whole[:whole.rindex(b"\033", 0, len(whole) // 2)], whole):
            if difference := comparison.difference(data):
                differences.append(f"{path.name}, after {len(data)} bytes: {difference}")
    assert not differences, "\n".join(differences)


def test_fonts_by_their_relative_size(launch):
    fonts = [f"*font{number}: {name}" for number, name in enumerate(
        "nil2 5x7 6x10 7x13 9x15 10x20 12x24".split(), 1)]

    def answers(program):
        puppet = launch.puppet("-class", "Bare", "-fn", "fixed", "-geometry", "20x4",
                               program=program, resources=["*allowFontOps: true", *fonts]).puppet
        return [puppet.ask(f"\033]50;#0\a\033]50;?{step}\a\033]50;#{step}\a\033]50;?\a")
                for step in "- -1 -3 -4 -9 + +0 +4 +5 +20".split()]
    assert answers(PROGRAM) == answers(XTERM)


def test_switches_on_the_command_line(launch):
    """Each run gives them other signs, so one that is reversed or sets another resource shows."""
    switches = ("132 ah aw bdc cb cjk_width cm cn cu dc fbb fbx itc j k8 mb mk_width nul pc pob rvc"
                " rw s sb si sk uc barc ulc ulit vb ls").split()

    def report(program, *options):
        terminal = launch.spawn("-class", "Bare", "-ut", "-report-xres", *options, "-e", "true",
                                program=program)
        terminal.wait_for_exit()
        pairs = (line.replace(" ", "").split(":", 1) for line in terminal.output().splitlines())
        return {tuple(pair) for pair in pairs if pair[-1] in ("true", "false")}

    def changes(program, *profile):
        signs, usual = random.Random(1), report(program, *profile)
        chosen = [{name: signs.random() < 0.5 for name in switches} for _ in range(3)]
        return [report(program, *profile, *("-+"[run[name] != flip] + name for name in switches))
                - usual for run in chosen for flip in (False, True)]
    assert changes(PROGRAM, "-profile", "xterm") == changes(XTERM)
