"""The checker of includes, on a small tree of its own."""
import subprocess
from pathlib import Path

import pytest

CHECKER = Path(__file__).resolve().parents[2] / "tools/includes/check_includes.py"
TREE = {
    "src/core/grid/CMakeLists.txt": "",
    "src/core/grid/rows/row.hpp": """#pragma once

#include <vector>

namespace glass::grid {
struct Row { std::vector<int> cells; };
int widthOf(const Row& row);
}
""",
    "src/core/grid/screen.hpp": """#pragma once

#include "grid/rows/row.hpp"

#include <string>

namespace glass::grid {
struct Screen { Row top; std::string title; void close(); };
}
""",
    "src/app/CMakeLists.txt": ""}


@pytest.fixture
def check(tmp_path):
    """Puts one more file in the tree, and gives the checker's complaints and the file's text."""
    def run(name, text, *options):
        for path, content in {**TREE, name: text}.items():
            (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / path).write_text(content)
        result = subprocess.run([CHECKER, "--root", tmp_path, *options], text=True,
                                stdout=subprocess.PIPE)
        complaints = [line.split(": ", 1)[1] for line in result.stdout.splitlines() if ": " in line]
        assert result.returncode == bool(complaints)
        return complaints, (tmp_path / name).read_text()
    return run


@pytest.mark.parametrize("code, complaint", [
    ("std::uint8_t byte;", "std::uint8_t needs <cstdint>"),
    ("std::string text;", "std::string needs <string>"),
    ("auto n = std::ranges::count(a, 1'000);", "std::ranges::count needs <algorithm>"),
    ("auto text = fmt::join(a, b);", "fmt::join needs <fmt/ranges.h>"),
    ("int id = getpid();", "getpid needs <unistd.h>"),
    ("int flags = O_RDONLY;", "O_RDONLY needs <fcntl.h>"),
    ("grid::Row row;", 'Row needs "grid/rows/row.hpp"'),
    ("int width = grid::widthOf({});", 'widthOf needs "grid/rows/row.hpp"'),
    ("std::novelty thing;", "std::novelty is unknown; add it to tools/includes/library_headers.py"),
    ('auto text = R"(std::map)"; // std::set', None),
    ("void shut(grid::Screen& screen) { screen.close(); }", None),
    ("} namespace glass::grid { struct Row; } namespace glass::app { grid::Row* row;", None)])
def test_a_name_needs_its_header(check, code, complaint):
    text = f'#include "grid/screen.hpp"\nnamespace glass::app {{\n{code}\n}}\n'
    assert check("src/app/main.cpp", text)[0] == ([complaint] if complaint else [])


def test_a_source_file_relies_on_its_own_header_and_gets_the_rest_in_order(check):
    own = '#include "grid/screen.hpp"\n\n'
    code = "\nglass::grid::Row row;\nstd::string text = fmt::format(std::vector{});\n"
    assert check("src/core/grid/screen.cpp", f"{own}#include <fmt/core.h>\n{code}", "--fix") == (
        [], f"{own}#include <fmt/format.h>\n#include <vector>\n{code}")


def test_a_fix_makes_no_cycle(check):
    row = "src/core/grid/rows/row.hpp"
    text = TREE[row] + "glass::grid::Screen* screen();\n"
    assert check(row, text, "--fix") == (
        ['Screen needs a forward declaration: "grid/screen.hpp" includes this'], text)
