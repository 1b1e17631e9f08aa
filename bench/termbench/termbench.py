#!/usr/bin/python3
"""Measures terminal emulators side by side, from outside, each on a private X server or sway.

A terminal is a peer's name (xterm, urxvt, st, alacritty, kitty, mlterm, foot), `pty` (reads and
discards: the kernel's ceiling), or the path of a program with xterm's options. The measures are
described in docs/performance.md.
"""
import argparse
import os
import statistics
import sys
from pathlib import Path

from chart import chart
from measures import MEASURES, X_ONLY, Row

UNSTEADY = ("speed", "latency", "large")


def print_table(rows: dict[str, Row]) -> None:
    print("| | " + " | ".join(rows) + " |\n|---|" + "--:|" * len(rows))
    for column in dict.fromkeys(key for row in rows.values() for key in row):
        cells = ("" if column not in row else f"{row[column]:.{0 if row[column] >= 20 else 2}f}"
                 for row in rows.values())
        print(f"| {column} | " + " | ".join(cells) + " |")


def measure_all(options: argparse.Namespace) -> dict[str, Row]:
    """The terminals take turns, so that a slow spell of the machine does not fall on one alone."""
    samples: dict[str, dict[str, list[float]]] = {name: {} for name in options.terminals}
    for measure in options.only.split(","):
        names = [name for name in samples if name != "pty" or measure == "speed"]
        for name in names * (options.rounds if measure in UNSTEADY else 1):
            try:
                for column, value in MEASURES[measure](name, options).items():
                    samples[name].setdefault(column, []).append(value)
            except (TimeoutError, FileNotFoundError) as error:
                print(f"{name}: no {measure} result: {error!r}", file=sys.stderr)
    return {os.path.basename(name): {key: statistics.median(values) for key, values in row.items()}
            for name, row in samples.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("terminals", nargs="+")
    parser.add_argument("--wayland", action="store_true", help="measure under sway")
    parser.add_argument("--only", help=f"some of {','.join(MEASURES)}")
    parser.add_argument("--seconds", type=float, default=1.0, help="for each workload")
    parser.add_argument("--rounds", type=int, default=1,
                        help=f"give the median of so many for {', '.join(UNSTEADY)}")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--chart", type=Path, help="write an SVG chart here")
    options = parser.parse_args()
    measures = [each for each in MEASURES if not (options.wayland and each in X_ONLY)]
    options.only = options.only or ",".join(measures)
    if unknown := set(options.only.split(",")) - set(measures):
        parser.error(f"no such measure on this window system: {', '.join(sorted(unknown))}")
    rows = measure_all(options)
    print_table(rows)
    if options.chart:
        options.chart.write_text(chart(rows))


if __name__ == "__main__":
    main()
