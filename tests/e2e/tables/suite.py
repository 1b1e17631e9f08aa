"""What each test of the project sets and runs, as far as its text and its parameters tell."""
import ast
import importlib
import re
from pathlib import Path
from types import ModuleType
from typing import Any, Iterator, NamedTuple

from .sources import ROOT, STRING, Member, Row, read_code

# How the names of functions that fail a test begin.
ASSERTIONS = ("wait_for", "wait_until", "expect")
# The functions that make a binding fire.
GESTURES = {"press", "type", "click", "drag", "holding", "set", "perform"}
# A test that gives one of these shows that settings are parsed, and not what they do.
ONLY_PARSING = {"-check", "-help", "-report-xres"}


class Evidence(NamedTuple):
    """Of one test that asserts something. In `strings`, "{}" stands for a formatted value."""
    strings: set[str]
    makes_gestures: bool
    # The members that a unit test assigns, and the words of its file.
    assigned: set[str] = set()
    words: set[str] = set()

    def _fills_in(self, name: str, template: str) -> bool:
        """Whether the name is among values that are formatted into such a template."""
        return (any(name in text.split() and re.fullmatch(r"[\w -]+", text)
                    for text in self.strings if name in text)
                and any(re.search(template, text) for text in self.strings))

    def sets(self, row: Row, has_namesake: bool = False) -> bool:
        """If the text window has a resource of the same name, the test must name the widget."""
        qualified = has_namesake and row.widget in ("scrollbar", "tek4014")
        start = rf"(?i:{row.widget})[*.]" if qualified else r"(?:^|[*.]|; |\n)"
        family = row.name.rstrip("0123456789")
        numbered = rf"|{family}\{{\}}" if family != row.name else ""
        resource = re.compile(rf"{start}(?:{row.name}{numbered}): ?\S")
        spellings = {sign + option for option in row.options for sign in "-+"}
        return (any(resource.search(text) for text in self.strings if family in text)
                or self._fills_in(row.name, start + r"\{\}: ")
                or any(spellings.intersection(text.split())
                       for text in self.strings if text.startswith(("-", "+"))))

    def assigns(self, member: Member) -> bool:
        return member.name in self.assigned and member.struct in self.words

    def runs(self, action: str) -> bool:
        call = re.compile(rf"(?<![\w-]){re.escape(action)}\(")
        return self.makes_gestures and (
            any(call.search(text) for text in self.strings if action in text)
            or self._fills_in(action, r"\{\}\("))


def strings_in(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict):
        yield from strings_in([*value, *value.values()])
    elif isinstance(value, (list, tuple, set, frozenset)):
        for item in value:
            yield from strings_in(item)


def nodes_used_by(test: ast.FunctionDef, definitions: dict[str, ast.stmt]) -> list[ast.AST]:
    """The test's own, and those of the helpers, fixtures and tables that it uses in its file."""
    nodes: list[ast.AST] = []
    waiting, seen = [test.name], {test.name}
    while waiting:
        for node in ast.walk(definitions[waiting.pop()]):
            nodes.append(node)
            name = getattr(node, "id", None) or getattr(node, "arg", None)
            if name in definitions and name not in seen:
                seen.add(name)
                waiting.append(name)
    return nodes


def evidence_in_python(source: str, module: ModuleType) -> Iterator[Evidence]:
    tree = ast.parse(source)
    docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    definitions: dict[str, ast.stmt] = {}
    for statement in tree.body:
        if isinstance(statement, (ast.FunctionDef, ast.ClassDef)):
            definitions[statement.name] = statement
        elif isinstance(statement, ast.Assign):
            definitions |= {target.id: statement for target in ast.walk(statement.targets[0])
                            if isinstance(target, ast.Name)}
    for name, test in definitions.items():
        if not name.startswith("test_") or not isinstance(test, ast.FunctionDef):
            continue
        marks = getattr(getattr(module, name), "pytestmark", [])
        strings = set(strings_in([mark.args[1:] for mark in marks if mark.name == "parametrize"]))
        calls: set[str] = set()
        for node in nodes_used_by(test, definitions):
            if isinstance(node, ast.Constant) and node not in docstrings:
                strings.update(strings_in(node.value))
            elif isinstance(node, ast.JoinedStr):
                strings.add("".join(part.value if isinstance(part, ast.Constant) else "{}"
                                    for part in node.values))
            elif isinstance(node, ast.Name):
                strings.update(strings_in(getattr(module, node.id, None)))
            elif isinstance(node, ast.Call):
                calls.add(getattr(node.func, "attr", getattr(node.func, "id", "")))
            elif isinstance(node, ast.Assert):
                calls.add("expect")
        skipped = any(mark.name in ("skip", "xfail") for mark in marks)
        if strings & ONLY_PARSING:
            strings = {text for text in strings if text.startswith("-report-")}
        if any(call.startswith(ASSERTIONS) for call in calls) and not skipped:
            yield Evidence(strings, bool(calls & GESTURES))


def evidence_in_cpp(path: Path, code: str) -> Iterator[Evidence]:
    # Most tests of the config layer show that a value is read, but not that it does anything.
    if "config" in path.parts and path.name != "width_settings_test.cpp":
        return
    words = set(re.findall(r"\w+", code))
    for found in re.finditer(r"^TEST\w*\((?![^)]*DISABLED_)[^)]*\) \{", code, re.MULTILINE):
        body = code[found.end():code.index("\n}\n", found.end())]
        if re.search(r"\b(?:EXPECT_|ASSERT_|RC_ASSERT|expect)\w*\(", body):
            strings = {text[1:-1].replace("\\n", "\n") for text in re.findall(STRING, body)}
            strings |= {f"{action}()" for action in re.findall(r'perform\([^"]*"([\w-]+)"', body)}
            yield Evidence(strings, bool(re.search(r"\b(?:perform|press)\(", body))
                           and "app" in path.parts, set(re.findall(r"\.(\w+) = ", body)), words)


def all_evidence() -> Iterator[Evidence]:
    for path in sorted((ROOT / "tests/e2e").glob("test_*.py")):
        if path.name != "test_tables.py":
            yield from evidence_in_python(path.read_text(), importlib.import_module(path.stem))
    for path, code in read_code("tests/unit").items():
        yield from evidence_in_cpp(path.relative_to(ROOT), code)
