#!/usr/bin/python3
"""Prints the text layer's unicode_data.hpp.

Usage: make_unicode_data.py FOLDER, where the folder holds the Unicode Character Database.
"""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

CODES = 0x110000
LINE_LENGTH = 100


def codes_of(text: str) -> range:
    """The code points of a field such as "0041" or "0041..005A"."""
    ends = text.split("..")
    return range(int(ends[0], 16), int(ends[-1], 16) + 1)


def code_set(text: str) -> set[int]:
    return {code for field in text.split() for code in codes_of(field)}


# The characters to which C libraries in use give different widths. Unicode changed the first lot
# after its version 13, and the second depends on each library's own conventions. U+4DC0..4DFF
# changed too, but the libraries had always made them wide.
DISPUTED = code_set("""
    1734 2630..2637 268A..268F 1171E 1D300..1D356 1D360..1D376
    0600..0605 06DD 070F 0890..0891 08E2 3164 3248..324F D7B0..D7FB FFA0 FFF9..FFFB 110BD 110CD
    13430..1343F""")
# A newer C library may know a character that is unassigned here. The gaps before this one are
# for narrow letters, and vt::TextScanner measures those by their first byte alone.
FIRST_OPEN_GAP = 0x530
SOFT_HYPHEN = 0xAD

GRAPHEME_CLASSES = {
    "CR": "carriageReturn", "LF": "lineFeed", "Control": "control", "Extend": "extend",
    "ZWJ": "joiner", "Regional_Indicator": "regionalIndicator", "Prepend": "prepend",
    "SpacingMark": "spacingMark", "L": "leadingJamo", "V": "vowelJamo", "T": "trailingJamo",
    "LV": "syllable", "LVT": "syllable"}
CONJUNCT_CLASSES = {
    ("other", "Consonant"): "consonant", ("extend", "Linker"): "linker",
    ("extend", "Extend"): "extend", ("joiner", "Extend"): "joiner"}


class Properties(NamedTuple):
    width: str
    grapheme: str
    flags: str


class Database:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def version(self) -> str:
        with open(self.folder / "EastAsianWidth.txt", encoding="utf-8") as file:
            return file.readline().strip().removesuffix(".txt").split("-")[1]

    def rows(self, name: str) -> Iterator[list[str]]:
        for line in (self.folder / name).read_text(encoding="utf-8").splitlines():
            if data := line.partition("#")[0].strip():
                yield [field.strip() for field in data.split(";")]

    def values(self, name: str, *first_fields: str) -> dict[int, str]:
        """The last field for each code point, from the rows that start with those fields."""
        return {code: row[-1] for row in self.rows(name)
                if tuple(row[1:1 + len(first_fields)]) == first_fields
                for code in codes_of(row[0])}


def classify(database: Database) -> Iterator[Properties]:
    """The properties of each code point in turn."""
    categories = database.values("extracted/DerivedGeneralCategory.txt")
    east_asian = database.values("EastAsianWidth.txt")
    jamo = database.values("HangulSyllableType.txt")
    breaks = database.values("auxiliary/GraphemeBreakProperty.txt")
    conjuncts = database.values("DerivedCoreProperties.txt", "InCB")
    ignorable = database.values("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point")
    number_signs = database.values("PropList.txt", "Prepended_Concatenation_Mark")
    pictographs = database.values("emoji/emoji-data.txt", "Extended_Pictographic")
    two_styles = {int(row[0].split()[0], 16)
                  for row in database.rows("emoji/emoji-variation-sequences.txt")}

    def width(code: int) -> str:
        visible = code == SOFT_HYPHEN or code in number_signs
        if (categories[code] in ("Mn", "Me", "Cf") and not visible) or jamo.get(code) in ("V", "T"):
            return "zero"
        return {"W": "wide", "F": "wide", "A": "ambiguous"}.get(east_asian.get(code, ""), "narrow")

    def grapheme(code: int) -> str:
        name = GRAPHEME_CLASSES[breaks[code]] if code in breaks else "other"
        if code in conjuncts:
            return CONJUNCT_CLASSES[name, conjuncts[code]]
        if name == "extend":
            return "nonJoiner"
        return "pictograph" if code in pictographs else name

    for code in range(CODES):
        category, columns = categories[code], width(code)
        is_open = category == "Cn" and code >= FIRST_OPEN_GAP and columns != "wide"
        flags = {
            "word": category[0] in "LMN",
            "unseen": code in ignorable or category[0] == "Z" or category in ("Cc", "Cf", "Cs"),
            "twoStyles": code in two_styles,
            "unsettled": is_open or code in DISPUTED}
        names = " | ".join(f"Properties::{name}" for name, isset in flags.items() if isset)
        yield Properties(columns, grapheme(code), names or "0")


def case_runs(mapping: dict[int, int]) -> Iterator[str]:
    """Joins the codes that have the same offset and are evenly spaced."""
    runs: list[tuple[list[int], int]] = []
    for code, other in sorted(mapping.items()):
        codes, offset = runs[-1] if runs else ([], 0)
        steps = (1, 2) if len(codes) < 2 else (codes[1] - codes[0],)
        if codes and offset == other - code and code - codes[-1] in steps:
            codes.append(code)
        else:
            runs.append(([code], other - code))
    for codes, offset in runs:
        step = codes[1] - codes[0] if len(codes) > 1 else 1
        yield f"{{{codes[0]:#x}, {codes[-1]:#x}, {step}, {offset}}}"


def compositions(database: Database) -> Iterator[str]:
    excluded = database.values("DerivedNormalizationProps.txt", "Full_Composition_Exclusion")
    triples = [[int(code, 16) for code in (*row[5].split(), row[0])]
               for row in database.rows("UnicodeData.txt")
               if row[5] and not row[5].startswith("<") and int(row[0], 16) not in excluded]
    for base, mark, whole in sorted(triples):
        yield f"{{{base:#x}, {mark:#x}, {whole:#x}}}"


def array(comment: str, declaration: str, items: Iterable[str], packed: bool = True) -> str:
    lines: list[str] = []
    for item in items:
        if packed and lines and len(lines[-1]) + len(item) + 2 <= LINE_LENGTH:
            lines[-1] += f" {item},"
        else:
            lines.append(f"    {item},")
    return "\n".join([f"/// {comment}", f"inline constexpr {declaration}[] = {{", *lines, "};"])


def arrays(database: Database) -> Iterator[str]:
    kinds: dict[Properties, int] = {}
    runs = []
    previous = None
    for code, properties in enumerate(classify(database)):
        if properties != previous:
            runs.append(f"0x{code:x}'{kinds.setdefault(properties, len(kinds)):02x}")
        previous = properties
    if len(kinds) > 256:
        raise ValueError("a byte is too small for the index of a kind")
    yield array("Each combination of properties that occurs.", "Properties kinds",
                (f"{{WidthClass::{kind.width}, GraphemeClass::{kind.grapheme}, {kind.flags}}}"
                 for kind in kinds), packed=False)
    yield array("A run's first code point, and in the low byte its index in `kinds`.",
                "std::uint32_t runs", runs)

    characters = list(database.rows("UnicodeData.txt"))
    for case, field in (("upper", 12), ("lower", 13)):
        mapping = {int(row[0], 16): int(row[field], 16) for row in characters if row[field]}
        yield array(f"The simple mapping to {case} case.", f"CaseRun {case}Case",
                    case_runs(mapping))
    titles = {int(row[0], 16): int(row[14], 16) for row in characters
              if row[14] not in ("", row[0], row[12])}
    yield array("The mapping to title case, where that is a third form.", "CaseRun titleCase",
                case_runs(titles))
    yield array("Canonical compositions, apart from Hangul's, in order.",
                "Composition compositions", compositions(database))


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    database = Database(Path(sys.argv[1]))
    try:
        version = database.version()
        body = "\n\n".join(arrays(database))
    except OSError as error:
        sys.exit(f"{error.filename}: {error.strerror}")
    print(f"""\
// Made by tools/make_unicode_data.py from the data files of Unicode {version}. Do not edit.
#pragma once

#include "text/properties.hpp"

#include <cstdint>

// clang-format off
namespace glass::text::unicode {{

{body}

}} // namespace glass::text::unicode""")


if __name__ == "__main__":
    main()
