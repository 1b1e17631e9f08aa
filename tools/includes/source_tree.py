"""The project's C++ files, and which of them declares a name."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Optional

from cpp_source import Name, Source, Use

FOLDERS = ("src", "tests", "bench", "tools")


class SourceTree:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.files = {path: Source(path) for folder in FOLDERS
                      for path in sorted((root / folder).rglob("*.[ch]pp"))}
        headers = [source for path, source in self.files.items() if path.suffix == ".hpp"]
        self._declarers: dict[Name, list[Source]] = defaultdict(list)
        self._spelt: dict[str, Source] = {}
        for header in headers:
            for name in header.exports:
                self._declarers[name].append(header)
            self._spelt.setdefault(self._full_spelling(header), header)
        self._namespaces = {name[:length] for name in self._declarers
                            for length in range(1, len(name))}
        self.included = {source: {found for spelling in source.includes
                                  if (found := self._resolve(source, spelling))}
                         for source in self.files.values()}

    def _full_spelling(self, header: Source) -> str:
        """Relative to its layer, which is the nearest folder with a CMakeLists.txt.

        A header of the tests, which is in no layer, goes by the name of its own folder.
        """
        folder = header.path.parent
        if self.in_a_layer(header):
            folder = next((parent for parent in header.path.parents
                           if (parent / "CMakeLists.txt").exists()), folder)
        return f'"{header.path.relative_to(folder.parent)}"'

    def _resolve(self, source: Source, spelling: str) -> Optional[Source]:
        if not spelling.startswith('"'):
            return None
        return self.files.get(source.path.parent / spelling[1:-1]) or self._spelt.get(spelling)

    def in_a_layer(self, source: Source) -> bool:
        return source.path.is_relative_to(self.root / "src")

    def spelling(self, header: Source, includer: Source) -> str:
        if not self.in_a_layer(header) and header.path.parent == includer.path.parent:
            return f'"{header.path.name}"'
        return self._full_spelling(header)

    def own_header(self, source: Source) -> Optional[Source]:
        header = self.files.get(source.path.with_suffix(".hpp"))
        return header if header in self.included[source] else None

    def reached_from(self, source: Source) -> set[Source]:
        """The headers that it includes, directly or not."""
        reached: set[Source] = set()
        waiting = [source]
        while waiting:
            new = self.included[waiting.pop()] - reached
            reached |= new
            waiting += new
        return reached

    def look_up(self, use: Use, source: Source) -> tuple[Name, list[Source]]:
        """The full name of the outermost thing that is named, and the headers that declare it."""
        parts = use.text.removeprefix("::").split("::")
        for scope in self._scopes(use.namespace, source):
            name = scope
            for part in parts:
                name += (part,)
                if name not in self._namespaces:
                    break
            # The tests' headers are on few include paths, so the same name may mean another thing.
            headers = [header for header in self._declarers.get(name, [])
                       if self.in_a_layer(header) or header.path.parent == source.path.parent
                       or header in self.reached_from(source)]
            if headers:
                return name, headers
        return (), []

    @staticmethod
    def _scopes(namespace: Name, source: Source) -> Iterator[Name]:
        for length in range(len(namespace), -1, -1):
            yield namespace[:length]
            for opened in sorted(source.opened):
                yield namespace[:length] + tuple(opened.split("::"))
