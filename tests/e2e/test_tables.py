"""No setting or action is a name and nothing more."""
import ast
import re
from pathlib import Path

import pytest

pytestmark = pytest.mark.windowless

ROOT = Path(__file__).resolve().parents[2]
MOST_WITHOUT_EFFECT = 25
BEYOND_TESTS = {
    "retryInputMethod": "it takes an input method that registers and then refuses its clients",
}

# {vt100, "name", "Class", binding(variable, ...), "help", "options"}
ROW = re.compile(r'\{[\w:]+,\s*"(\w+)",\s*"\w+",\s*(?=\w+[(<])((?:"(?:\\.|[^"\\])*"|[^"{}])*)\}')
ACTION = re.compile(r'^\s*\{"([a-zA-Z][\w-]*)",\s*(?:"|onOff|\w+,)', re.MULTILINE)


def read_all(*patterns):
    return {path: path.read_text() for pattern in patterns for path in sorted(ROOT.glob(pattern))
            if path != Path(__file__).resolve()}


def code_of(path, text):
    """Without comments and docstrings, where a name proves nothing."""
    if path.suffix != ".py":
        return re.sub(r'("(?:\\.|[^"\\\n])*")|//.*', r"\1", text)
    tree = ast.parse(text)
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            node.value.value = None
    return ast.unparse(tree).replace("'", '"')


SOURCES = {path: code_of(path, text) for path, text in read_all("src/**/*.?pp").items()}
# Most tests of the config layer show that a value is read, but not that it does anything.
TESTS = "\n".join(code_of(path, text)
                  for path, text in read_all("tests/e2e/*.py", "tests/unit/**/*.?pp").items()
                  if path.parent.name != "config" or path.name == "width_settings_test.cpp")


def rows_of(select):
    """Each row's name, the member that it is bound to, and its options.

    A row that is one element of an array, such as a colour, may name no member."""
    for path, text in SOURCES.items():
        if path.name.endswith("_settings.cpp") and select(path.name):
            for name, rest in ROW.findall(text):
                bound = re.search(r"\(\s*([^,)]+)", rest)
                assert bound, name
                options = re.findall(r'(?:"|, )[-+/]+([\w-]+)(?=[",=<]| <)', rest)
                yield name, re.findall(r"\.(\w+)", bound[1])[-1:], options


SETTINGS = list(rows_of(lambda file: file != "ignored_settings.cpp"))
WITHOUT_EFFECT = {name for name, _, _ in rows_of(lambda file: file == "ignored_settings.cpp")}
ACTIONS = [name for path, text in SOURCES.items() if path.parent.name == "actions"
           for table in re.findall(r"Action \w+\[\] = \{.*?^\};", text, re.DOTALL | re.MULTILINE)
           for name in ACTION.findall(table)]


def mentions(text, word):
    return re.search(rf"(?<![\w-]){re.escape(word)}(?![\w-])", text)


def test_every_resource_is_found_in_the_sources(launch):
    """So that the other tests here overlook none."""
    terminal = launch.spawn("-report-xres", "-ut", "-e", "true")
    terminal.wait_for_exit()
    reported = {line.split()[0].split(".")[-1] for line in terminal.output().splitlines()}
    unseen = reported - {name for name, _, _ in SETTINGS} - WITHOUT_EFFECT
    assert len(reported) > 500 and len(ACTIONS) > 100
    assert [name for name in unseen if not re.fullmatch(r"color\d+", name)] == []


def test_every_setting_is_read_by_the_program():
    code = "\n".join(ROW.sub("", text) for text in SOURCES.values())
    used = set(re.findall(r"(?:\.|->|::)(\w+)", code))
    assert [name for name, members, _ in SETTINGS if not used.issuperset(members)] == []


def test_every_setting_is_tested():
    def is_tested(name, members, options):
        numbered = name[-1].isdigit() and name[:-1] + "{" in TESTS
        return (numbered or mentions(TESTS, name)
                or any(re.search(rf"\.{member} = ", TESTS) for member in members)
                or any(re.search(rf'[" ][-+]{option}[" ]', TESTS) for option in options))
    assert [row[0] for row in SETTINGS if not is_tested(*row) and row[0] not in BEYOND_TESTS
            ] == []


def test_every_action_is_tested():
    assert [name for name in ACTIONS if not mentions(TESTS, name) and name not in BEYOND_TESTS
            ] == []


def test_settings_without_effect_are_few_and_listed():
    page = (ROOT / "docs/compatibility.md").read_text()
    section = page.split("## Accepted without effect")[1].split("\n## ")[0]
    listed = {name for row in re.findall(r"^\|([^|]*)\|", section, re.MULTILINE)
              for name in re.findall(r"`(\w+)`", row)}
    assert listed == WITHOUT_EFFECT
    assert len(listed) <= MOST_WITHOUT_EFFECT
