"""What a C++ file includes, declares and names.

This is no parser. It relies on the project's formatting and on its names: types begin with a
capital, and other things do not.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, Optional

Name = tuple[str, ...]

NOT_CODE = re.compile(r"""
    //[^\n]* | /\*.*?\*/
    | \b(?:u8|[uUL])?R"(\w*)\(.*?\)\1"
    | (?:\b(?:u8|[uUL]))?(?:"(?:[^"\\\n]|\\.)*" | '(?:[^'\\\n]|\\.)*')\w*
    | \b\d[\w.']*""", re.VERBOSE | re.DOTALL)
DIRECTIVE = re.compile(r"^ *#(?:.*\\\n)*.*", re.MULTILINE)
INCLUDE = re.compile(r'^#include ([<"][^>"]+[>"])', re.MULTILINE)
MACRO = re.compile(r"^#define ([A-Z]\w+)", re.MULTILINE)
# A token is a name with all its qualifiers, or a sign.
TOKEN = re.compile(r"(?:(?<![>)])::)?\w+(?:::~?\w+)*|->|<=>|::|\S")
DECLARATOR = re.compile(r"(?:\b(\w+)|[^\s&*>-][>*&]+(?:\.\.\.)?|\.\.\.)\s+(?=(\w+)\b(?!::))")
NAME_LIST = re.compile(r"\bauto&* \[([^]]*)\]|\benum\b[^;{]*\{([^}]*)\}|[\[ ]&?(\w+) = ")

TYPE_KEYS = {"class", "struct", "union", "enum"}
BEFORE_A_USE = set("""
    case const consteval constexpr constinit delete do else explicit extern friend inline mutable
    namespace new operator private protected public requires return sizeof static throw virtual
    """.split())


class Use(NamedTuple):
    """A name as it is written, such as "grid::Row"."""
    text: str
    namespace: Name
    called: bool


def is_type(name: str) -> bool:
    return name[0].isupper()


def outside_brackets(tokens: list[str]) -> list[str]:
    """The start of a declaration, without template arguments and attributes."""
    kept: list[str] = []
    depth = 0
    for token, following in zip(tokens, tokens[1:] + [""]):
        if token == "<" or token == "[" and (depth > 0 or following == "["):
            depth += 1
        elif token in ">]" and depth > 0:
            depth -= 1
        elif depth == 0 and token != "template":
            kept.append(token)
    return kept


def declared_by(statement: list[str]) -> Optional[str]:
    """The name that a statement declares, given its tokens up to a semicolon or a brace."""
    tokens = outside_brackets(statement)
    if len(tokens) < 2 or "operator" in tokens or "namespace" in tokens or tokens[0] in ",)":
        return None
    if tokens[0] == "using":
        return tokens[1].rpartition("::")[2]
    if tokens[0] in TYPE_KEYS:
        name = next((token for token in tokens if token not in TYPE_KEYS), "")
    else:
        end = next((i for i, token in enumerate(tokens) if token in "(=["), len(tokens))
        if tokens[end:end + 2] == ["(", "*"]:  # A pointer to a function.
            end = tokens.index(")", end)
        name = tokens[end - 1] if end > 1 else ""
    return name if name.isidentifier() else None


def names_declared_in(code: str) -> Iterator[str]:
    """Names of any scope: members, parameters and local variables too."""
    for before, name in DECLARATOR.findall(code):
        if is_type(name):
            if before and before not in BEFORE_A_USE and not before.isupper():
                yield name
        elif before not in BEFORE_A_USE and before != "struct":
            yield name
    for lists in NAME_LIST.findall(code):
        yield from re.findall(r"\w+", " ".join(lists))


class Source:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.text = path.read_text(encoding="utf-8")
        # Each with its quotes or angle brackets.
        self.includes: list[str] = INCLUDE.findall(self.text)
        code = NOT_CODE.sub(lambda found: " " if found[0][0] == "/" else "0", self.text)
        # What other files can name. The value is false for a forward declaration.
        self.exports: dict[Name, bool] = {(name,): True for name in MACRO.findall(code)}
        code = DIRECTIVE.sub("", code)
        self.local_names = set(names_declared_in(code))
        self.uses: set[Use] = set()
        # The namespaces that using-directives name, as they are written.
        self.opened: set[str] = set(re.findall(r"\busing namespace ([\w:]+)", code))
        self._walk(TOKEN.findall(code))

    def _walk(self, tokens: list[str]) -> None:
        namespaces: list[Name] = [()]
        statement: list[str] = []
        depth = 0
        for before, token, after in zip([""] + tokens, tokens, tokens[1:] + [""]):
            if token == "0":
                continue
            if (token[-1].isalnum() or token == "<=>") and before not in (".", "->", "::"):
                self.uses.add(Use(token, namespaces[-1], after == "("))
            if depth > 0:
                depth += (token == "{") - (token == "}")
            elif token == "}":
                namespaces.pop()
            elif token == "{" and ("namespace" in statement[:2] or statement == ["extern"]):
                names = [word for word in statement if word not in ("namespace", "extern")]
                namespaces.append(namespaces[-1] + tuple(names[-1].split("::") if names else ()))
                statement = []
            elif token in "{;":
                self._export(namespaces[-1], statement, has_body=token == "{")
                statement = []
                depth = int(token == "{")
            else:
                statement.append(token)

    def _export(self, namespace: Name, statement: list[str], has_body: bool) -> None:
        if name := declared_by(statement):
            forward = not has_body and outside_brackets(statement)[0] in TYPE_KEYS
            key = (*namespace, name)
            self.exports[key] = self.exports.get(key, False) or not forward
