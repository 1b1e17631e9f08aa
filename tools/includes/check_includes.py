#!/usr/bin/python3 -B
"""Checks that each C++ file includes the headers for the names that it uses.

A .cpp file may rely on what its own header includes, and a forward declaration counts.
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, Optional

import library_headers
from cpp_source import Source, Use
from source_tree import SourceTree


class Finding(NamedTuple):
    message: str
    # The header that mends it, if one does.
    header: Optional[str] = None


class FileCheck:
    def __init__(self, tree: SourceTree, source: Source) -> None:
        self.tree = tree
        self.source = source
        own_header = tree.own_header(source)
        self.own_files = [source, own_header] if own_header else [source]
        self.spellings = {library_headers.REPLACEMENTS.get(spelling, spelling)
                          for file in self.own_files for spelling in file.includes}
        self.headers = {header for file in self.own_files for header in tree.included[file]}
        self.reached = tree.reached_from(source)

    def findings(self) -> Iterator[Finding]:
        for old, new in library_headers.REPLACEMENTS.items():
            if old in self.source.includes:
                yield Finding(f"{old} is not enough in every version; use {new}", new)
        for use in sorted(self.source.uses):
            if finding := self._check(use):
                yield finding

    def _check(self, use: Use) -> Optional[Finding]:
        parts = use.text.split("::")
        if parts[0] in library_headers.NAMESPACES and len(parts) > 1:
            return self._need_one_of(library_headers.qualified_headers(parts), use)
        if parts[0] == "" and use.called and parts[1].islower():
            return self._need_one_of(library_headers.global_headers(parts[1], True), use)
        if any(parts[0] in file.local_names for file in self.own_files):
            return None
        if headers := library_headers.global_headers(use.text.removeprefix("::"), use.called):
            # A class may have inherited a member such as read().
            if not (use.called and any(use.text in file.local_names for file in self.headers)):
                return self._need_one_of(headers, use)
        return self._check_own_name(use)

    def _need_one_of(self, headers: list[str], use: Use) -> Optional[Finding]:
        if not headers:
            return Finding(f"{use.text} is unknown; add it to tools/includes/library_headers.py")
        if not self.spellings.isdisjoint(headers):
            return None
        self.spellings.add(headers[0])
        return Finding(f"{use.text} needs {headers[0]}", headers[0])

    def _check_own_name(self, use: Use) -> Optional[Finding]:
        name, declarers = self.tree.look_up(use, self.source)
        if (not declarers or not self.headers.isdisjoint(declarers)
                or any(name in file.exports for file in self.own_files)):
            return None
        first = use.text.partition("::")[0]
        if self.reached.isdisjoint(declarers) and any(
                first in file.local_names for file in self.reached):
            return None  # It is another thing of the same name, such as an inherited member.
        header = max(declarers, key=lambda file: (file.exports[name], file in self.reached))
        spelling = self.tree.spelling(header, self.source)
        if self.source in self.tree.reached_from(header):
            return Finding(f"{name[-1]} needs a forward declaration: {spelling} includes this")
        if "#pragma once" not in header.text:
            return Finding(f"{name[-1]} needs {spelling}, after <hwy/foreach_target.h>")
        self.headers.add(header)
        self.tree.included[self.source].add(header)
        return Finding(f"{name[-1]} needs {spelling}", spelling)


def sorted_block(lines: list[str], main_stem: Optional[str]) -> list[str]:
    """As clang-format has it: by name, except that a header named as the file is goes first."""
    def key(line: str) -> tuple[bool, str]:
        header = line.split()[1]
        return not (header[0] == '"' and Path(header[1:-1]).stem == main_stem), header
    return sorted(lines, key=key)


def add_includes(source: Source, headers: set[str], has_own_header: bool) -> str:
    """Adds to the first run of includes. Later ones follow a macro or a condition for a reason."""
    lines = source.text.split("\n")
    start = next((i for i, line in enumerate(lines) if line.startswith("#include")), None)
    if start is None or "#pragma once" in lines[:start]:
        start = next((i + 1 for i, line in enumerate(lines) if line == "#pragma once"), 0)
    end = start
    while end < len(lines) and (lines[end].startswith("#include") or not lines[end]):
        end += 1
    run = "\n".join(line for line in lines[start:end]
                    if not line or line.split()[1] not in library_headers.REPLACEMENTS)
    blocks = [block.strip().split("\n") for block in run.split("\n\n") if block.strip()]

    # The project's headers have a block before those of the libraries.
    split = next((i for i, block in enumerate(blocks) if "<" in block[0]), len(blocks))
    if split == len(blocks):
        blocks.append([])
    if split == 0 or (split == 1 and has_own_header):
        blocks.insert(split, [])
        split += 1
    for header in headers.difference(line.split()[1] for block in blocks for line in block):
        blocks[split if header[0] == "<" else split - 1].append(f"#include {header}")
    main_stem = source.path.stem if source.path.suffix == ".cpp" else None
    blocks = [sorted_block(block, main_stem if i == 0 else None) for i, block in enumerate(blocks)]
    parts = ("\n".join(part).strip("\n") for part in (lines[:start], *blocks, lines[end:]))
    return "\n\n".join(part for part in parts if part) + "\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fix", action="store_true", help="add the includes that are missing")
    parser.add_argument("--root", type=Path, default=Path(__file__).parents[2])
    parser.add_argument("paths", nargs="*", type=Path, help="only these files or folders")
    options = parser.parse_args()
    tree = SourceTree(options.root.resolve())
    paths = [path.resolve() for path in options.paths] or [tree.root]
    chosen = [source for source in tree.files.values()
              if any(source.path.is_relative_to(path) for path in paths)]
    if not chosen:
        parser.error("there are no C++ files there")

    faults = 0
    # Headers go first, so that a .cpp file can rely on what its own has gained.
    for source in sorted(chosen, key=lambda source: source.path.suffix != ".hpp"):
        findings = list(FileCheck(tree, source).findings())
        added = {finding.header for finding in findings if finding.header}
        source.includes += added
        if options.fix and added:
            text = add_includes(source, added, tree.own_header(source) is not None)
            source.path.write_text(text, encoding="utf-8")
        for finding in findings:
            if not (options.fix and finding.header):
                print(f"{source.path.relative_to(tree.root)}: {finding.message}")
                faults += 1
    if faults > 0 and not options.fix:
        print(f"{sys.argv[0]} --fix adds the missing includes.")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
