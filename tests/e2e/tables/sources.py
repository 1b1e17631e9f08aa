"""The tables of settings and actions in the C++ sources, and the members that rows are bound to."""
import re
from functools import cached_property
from pathlib import Path
from typing import Iterator, Mapping, NamedTuple, Optional

ROOT = Path(__file__).resolve().parents[3]

# {vt100, "name", "Class", binding(variable, ...), "help", "options"}
ROW = re.compile(r'\{(?:widget::)?(\w+),\s*"(\w+)",\s*"\w+",\s*(?=\w+[(<])'
                 r'((?:"(?:\\.|[^"\\])*"|[^"{}])*)\}')
ACTION = re.compile(r'^\s*\{"([a-zA-Z][\w-]*)",\s*(?:"|onOff|\w+,)', re.MULTILINE)
TABLE_FUNCTION = re.compile(r"^Table \w+\([^;]*?\) \{$.*?^\}$", re.DOTALL | re.MULTILINE)
STRING = r'"(?:\\.|[^"\\\n])*"'


def without_comments(code: str) -> str:
    return re.sub(rf"({STRING}|'(?:\\.|[^'\\\n])')|//.*", r"\1", code)


def read_code(folder: str) -> dict[Path, str]:
    return {path: without_comments(path.read_text())
            for path in sorted((ROOT / folder).rglob("*.[ch]pp"))}


def block_at(code: str, start: int) -> str:
    """What lies between the brace at `start` and the one that closes it."""
    depth = 0
    for brace in re.compile(r"[{}]").finditer(code, start):
        depth += 1 if brace[0] == "{" else -1
        if depth == 0:
            return code[start + 1:brace.start()]
    return ""


class Member(NamedTuple):
    struct: str
    name: str


class Row(NamedTuple):
    widget: str
    name: str
    options: list[str]
    # None if the row's variable could not be followed to a member of a struct.
    member: Optional[Member]
    ignored: bool


class Sources:
    """Knows as much of C++ as plain structs, references and small lambdas take."""

    def __init__(self, files: Mapping[Path, str]) -> None:
        self.files = files

    @cached_property
    def _code(self) -> dict[Path, str]:
        """Everything but the tables, the strings and the characters."""
        return {path: re.sub(rf"{STRING}|'(?:\\.|[^'\\\n])'", '""', TABLE_FUNCTION.sub("", text))
                for path, text in self.files.items()}

    @cached_property
    def _bodies(self) -> dict[str, list[str]]:
        """Of structs and classes, by name. Two namespaces may use the same one."""
        bodies: dict[str, list[str]] = {}
        for code in self._code.values():
            for found in re.finditer(r"\b(?:struct|class) (\w+)[^;(){}]*\{", code):
                bodies.setdefault(found[1], []).append(block_at(code, found.end() - 1))
        return bodies

    @cached_property
    def _types(self) -> dict[Member, str]:
        """The last word of each data member's type."""
        declaration = re.compile(r"(\w+)[>&*]*(?:, [^;=(){}]*>)? (\w+)(?:;| = |\{|\[)")
        return {Member(struct, name): kind for struct, bodies in self._bodies.items()
                for body in bodies for kind, name in declaration.findall(body) if kind != "return"}

    def _follow(self, expression: str, function: str) -> Optional[Member]:
        """The member that an expression in a table's function names."""
        first, *names = re.sub(r"\[[^]]*\]", "", expression).lstrip("*").split(".")
        declared = re.search(rf"(\w+)& {first}\b(?: = ([^;]+);)?", function)
        if not declared:
            return None
        member = self._follow(declared[2], function) if declared[2] else None
        struct = self._types[member] if member else declared[1]
        for name in names:
            member = Member(struct, name)
            if member not in self._types:
                return None
            struct = self._types[member]
        indexer = re.search(r"operator\[\]\([^)]*\) \{\s*return (\w+)\[",
                            "".join(self._bodies.get(struct, [])))
        return Member(struct, indexer[1]) if indexer and expression.endswith("]") else member

    def _bound_by(self, call: str, function: str) -> Optional[Member]:
        """`call` makes a binding itself, or through a lambda that chooses the variable."""
        binding = re.compile(r"(\w+)(?:<[^(]*>)?\(\s*((?:\[[^]]*\]|[^,()[])*)")
        found = binding.match(call)
        assert found, call
        helper = re.search(rf"auto {found[1]} = \[&\w+\][^{{]*\{{\s*return (.*?);", function, re.S)
        return self._bound_by(helper[1], function) if helper else self._follow(found[2], function)

    def rows(self) -> Iterator[Row]:
        for path, text in self.files.items():
            for function in TABLE_FUNCTION.findall(text):
                for widget, name, rest in ROW.findall(function):
                    options = re.findall(r'(?:"|, )[-+/]+([\w-]+)(?=[",=<]| <)', rest)
                    yield Row(widget, name, options, self._bound_by(rest, function),
                              path.name == "ignored_settings.cpp")

    def actions(self) -> list[str]:
        return [name for text in self.files.values()
                for table in re.findall(r"\bAction \w+\[\] = \{.*?^\};", text, re.S | re.M)
                for name in ACTION.findall(table)]

    @cached_property
    def _accesses(self) -> dict[str, list[tuple[Path, str]]]:
        """By member name, the file and the word before the dot of each access that is no write."""
        access = re.compile(r"(\w+)(?:\(\)|\[[^][]*\])?\s*(?:\.|->|::)(?=(\w+)\b(?! = |\())")
        accesses: dict[str, list[tuple[Path, str]]] = {}
        for path, code in self._code.items():
            code = re.sub(r"(\w+)>\(\)", r"\1", code)  # As in part<Settings>().
            for owner, name in access.findall(code):
                accesses.setdefault(name, []).append((path, owner))
        return accesses

    @cached_property
    def _holders(self) -> set[tuple[str, str]]:
        """The type and the name of each data member, and of each function that returns one."""
        return {(kind, member.name) for member, kind in self._types.items()} | {
            found for code in self._code.values()
            for found in re.findall(r"\b([A-Z]\w+)&? (\w+)\(", code)}

    def _is_of_type(self, word: str, struct: str, path: Path) -> bool:
        """Whether a member anywhere, or something in this file or its header, says so."""
        if word == struct or (struct, word) in self._holders:
            return True
        near = "".join(self._code.get(path.with_suffix(suffix), "") for suffix in (".cpp", ".hpp"))
        sources = re.findall(rf"auto&? {word} = [^;]*?(\w+)(?:\(\))?;", near)
        return any((struct, name) in self._holders or re.search(rf"{struct}[>&*]* {name}\b", near)
                   for name in (word, *sources))

    def looks_up(self, row: Row) -> bool:
        """Whether code asks for the resource by name, because it is needed before the settings."""
        return any(f'find(widget::{row.widget}, "{row.name}"' in text
                   for text in self.files.values())

    def is_read(self, member: Member) -> bool:
        """Whether code outside the tables reads it, and not merely a namesake in another struct."""
        return (any(self._is_of_type(owner, member.struct, path)
                    for path, owner in self._accesses.get(member.name, []))
                or self._is_read_by_a_method(member))

    def _is_read_by_a_method(self, member: Member) -> bool:
        methods = [block_at(body, found.end() - 1) for body in self._bodies[member.struct]
                   for found in re.finditer(r"\) (?:const )?\{", body)]
        methods += [block_at(code, found.end() - 1) for code in self._code.values()
                    if f" {member.struct}::" in code
                    for found in re.finditer(rf" {member.struct}::\w+\([^;{{]*\{{", code)]
        return any(re.search(rf"(?<![.\w]){member.name}\b(?! = )", method) for method in methods)
