"""The same output must leave the same screen as in xterm.

For a longer run, set CASES and SEED, as in `CASES=2000 SEED=7 scripts/test -k random_output`."""
import os
from pathlib import Path

import pytest

from harness.comparison import Comparison
from harness.random_output import RandomOutput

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
