"""The folders under src/ depend one way only."""
import json
import re
import shlex
import subprocess
from collections import Counter
from pathlib import Path

import pytest

from harness import PROGRAM

ROOT = Path(__file__).resolve().parents[2]
LAYERS = re.findall(r"glassterm_add_layers\((.*)\)",
                    (ROOT / "CMakeLists.txt").read_text())[0].split()


def can_include(layer, header):
    """With the include path that the build gives the layer."""
    units = json.loads(Path(PROGRAM).with_name("compile_commands.json").read_text())
    words = shlex.split(next(unit["command"] for unit in units
                             if f"/{layer}.dir/" in unit["command"]))
    return subprocess.run(["c++", "-std=c++20", "-E", "-xc++", "-",
                           *(word for word in words if word.startswith("-I"))],
                          input=f"#include <{header}>\n", text=True, stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL).returncode == 0


@pytest.mark.parametrize("layer", LAYERS)
def test_a_wrong_include_does_not_compile(layer):
    assert can_include(layer, "base/version.hpp")
    assert can_include(layer, "X11/Xlib.h") == (layer == "x11")
    for other in LAYERS[LAYERS.index(layer) + 1:] + (["x11"] if layer == "app" else []):
        folder = next(path.parent for path in ROOT.glob(f"src/**/{other}/CMakeLists.txt"))
        header = min(folder.glob("*.hpp"), key=lambda path: path.stat().st_size)
        assert not can_include(layer, header.relative_to(folder.parent)), other


def test_no_folder_is_more_than_a_reader_takes_in():
    modules = {path.with_suffix("") for path in ROOT.glob("src/**/*.?pp")}
    assert [folder for folder, count in Counter(path.parent for path in modules).items()
            if count > 22] == []


def test_no_include_goes_round_the_include_path():
    assert [path for path in ROOT.glob("src/**/*.?pp")
            if re.search(r'#\s*include\s*["<](/|.*\.\./|platform/\w+/)', path.read_text())] == []
