#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <endian.h>

namespace glass::text {

/// The first three are also the number of columns.
enum class WidthClass : std::uint8_t { zero, narrow, wide, ambiguous };
/// Marks a character whose width depends on the C library's make or version.
inline constexpr std::uint8_t unsettledWidthFlag = 4;

// Made at build time by tools/make_lookup_tables.cpp.
extern const std::uint8_t widthPageIndex[0x110000 >> 8];
extern const std::uint8_t widthPages[][256];

/// A WidthClass, perhaps with unsettledWidthFlag.
inline int widthEntry(char32_t code) {
    return widthPages[widthPageIndex[code >> 8]][code & 0xff];
}

/// The columns that Unicode gives a printable code point.
inline int width(char32_t code, bool ambiguousIsWide = false) {
    // The constant has two bits for each entry. A branch would be mispredicted, as scripts
    // alternate often.
    const int widths = ambiguousIsWide ? 0b10'10'01'00'10'10'01'00 : 0b01'10'01'00'01'10'01'00;
    return widths >> 2 * widthEntry(code) & 3;
}

inline bool hasSettledWidth(char32_t code) {
    return (widthEntry(code) & unsettledWidthFlag) == 0;
}

/// Like width(), but returns 0 if the width is unsettled. The fast paths already stop at a width of
/// 0, so they leave such a character to the slow path at no extra cost.
inline int settledWidth(char32_t code, bool ambiguousIsWide = false) {
    const int widths = ambiguousIsWide ? 0b10'10'01'00 : 0b01'10'01'00;
    return widths >> 2 * widthEntry(code) & 3;
}

/// extraColumns() returns this for a control, for a non-character, and wherever settledWidth() is
/// 0.
inline constexpr unsigned notMeasurable = 2;
inline constexpr int trieFanOut = 64;

// A trie over the low six bits of each byte, whose root takes two bytes. Its first three nodes are
// the answers, and lead only to themselves, so a walk of four bytes needs no branch whatever the
// character's length.
extern const std::uint16_t widthTrieRoot[];
extern const std::uint16_t widthTrie[];

/// Returns width() minus one for a non-ASCII character in UTF-8, whose continuation bytes must be
/// present. It reads four bytes.
inline unsigned extraColumns(const char* utf8) {
    std::uint32_t word = 0;
    std::memcpy(&word, utf8, sizeof word);
    const std::size_t bits = be32toh(word) & 0x3f3f3f3f;
    const std::size_t third = widthTrieRoot[bits >> 16] + (bits >> 8 & 0xff);
    return widthTrie[widthTrie[third] + (bits & 0xff)] / unsigned{trieFanOut};
}

} // namespace glass::text
