"""No setting or action is a name and nothing more."""
import re
from collections import Counter
from pathlib import Path
from types import ModuleType

import pytest

from tables.sources import ROOT, Member, Row, Sources, read_code
from tables.suite import all_evidence, evidence_in_python

pytestmark = pytest.mark.windowless

MOST_WITHOUT_EFFECT = 25


@pytest.fixture(scope="module")
def sources():
    return Sources(read_code("src"))


@pytest.fixture(scope="module")
def settings(sources):
    return [row for row in sources.rows() if not row.ignored]


@pytest.fixture(scope="module")
def tests():
    return list(all_evidence())


def test_every_resource_is_found_in_the_sources(launch, sources):
    """So that the other tests here overlook none."""
    terminal = launch.spawn("-report-xres", "-ut", "-e", "true")
    terminal.wait_for_exit()
    reported = {line.split()[0].split(".")[-1] for line in terminal.output().splitlines()}
    unseen = reported - {row.name for row in sources.rows()}
    assert len(reported) > 500 and len(sources.actions()) > 100
    assert [name for name in unseen if not re.fullmatch(r"color\d+", name)] == []


def test_every_setting_is_read_by_the_program(sources, settings):
    assert [row.name for row in settings if row.member is None] == []
    assert [row for row in settings
            if not sources.is_read(row.member) and not sources.looks_up(row)] == []


def test_every_setting_is_tested(settings, tests):
    count = Counter(row.name for row in settings)
    assert [f"{row.widget}.{row.name}" for row in settings if not any(
        test.sets(row, count[row.name] > 1) or test.assigns(row.member) for test in tests)] == []


def test_every_action_is_tested(sources, tests):
    assert [name for name in sources.actions() if not any(test.runs(name) for test in tests)] == []


def test_settings_without_effect_are_few_and_listed(sources):
    page = (ROOT / "docs/compatibility.md").read_text()
    section = page.split("## Accepted without effect")[1].split("\n## ")[0]
    listed = {name for row in re.findall(r"^\|([^|]*)\|", section, re.MULTILINE)
              for name in re.findall(r"`(\w+)`", row)}
    assert listed == {row.name for row in sources.rows() if row.ignored}
    assert len(listed) <= MOST_WITHOUT_EFFECT


SAMPLE_TABLE = """
struct Sizes {
    std::array<int, 2> widths;
};
struct Sample {
    Sizes sizes;
};
struct Other {
    int widths = 0;
};
Table tableOf(Sample& settings) {
    Sizes& sizes = settings.sizes;
    const auto width = [&sizes](int which) { return integer(sizes.widths[which]); };
    return {{vt100, "wide", "Wide", width(1), "the width"}};
}
"""


@pytest.mark.parametrize("code, is_read", [
    ("int f(const Sample& sample) { return sample.sizes.widths[1]; }", True),
    ("int f(const Sizes& given) { return given.widths[1]; }", True),
    ("int Sizes::last() const { return widths[1]; }", True),
    ("", False),
    ("void f(Sizes& given) { given.widths = {}; }", False),
    ("int f(const Other& other) { return other.widths; }", False),
    ('const char* f() { return "sizes.widths"; }', False)])
def test_only_a_read_of_the_member_itself_counts(code, is_read):
    sample = Sources({Path("table.cpp"): SAMPLE_TABLE, Path("user.cpp"): "\n" + code})
    [row] = sample.rows()
    assert row.member == Member("Sizes", "widths")
    assert sample.is_read(row.member) == is_read


@pytest.mark.parametrize("body, sets, runs", [
    ('start("*wide: 1", "<Key>a: widen()").press("a"); assert seen()', True, True),
    ('start("-w", "<Key>a: widen()"); wait_for(seen, 1)', True, False),
    ('start("*wide: 1", "<Key>a: widen()").press("a")', False, False),
    ('start().press("a"); assert "wide" in errors() and "widen" in errors()', False, False),
    ('start("-check", "*wide: 1", "widen()").press("a"); assert seen()', False, False),
    ('"*wide: 1 widen()"; start().press("a"); assert seen()', False, False)])
def test_a_mention_is_no_test(body, sets, runs):
    source = f"def test_sample():\n    {body}\n"
    module = ModuleType("sample")
    exec(source, vars(module))
    found = list(evidence_in_python(source, module))
    assert any(test.sets(Row("vt100", "wide", ["w"], None, False)) for test in found) == sets
    assert any(test.runs("widen") for test in found) == runs
