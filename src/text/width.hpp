#pragma once

#include <cstdint>
#include <cstring>
#include <endian.h>

namespace glass::text {

/// What the table holds for each code point. The first three are its width.
enum class WidthClass : std::uint8_t { zero, narrow, wide, ambiguous };

// Made at build time by tools/make_width_table.cpp.
extern const std::uint8_t widthPages[0x110000 >> 8];
extern const WidthClass widthClasses[][256];

inline WidthClass widthClass(char32_t code) {
    return widthClasses[widthPages[code >> 8]][code & 0xff];
}

/// The columns that a printable code point takes, as wcwidth(3) gives them in a UTF-8 locale.
inline int width(char32_t code, bool ambiguousIsWide = false) {
    // Two bits for each class. Scripts alternate too often for a branch here to be predicted.
    const unsigned widths = ambiguousIsWide ? 0b10'10'01'00 : 0b01'10'01'00;
    return static_cast<int>(widths >> 2 * static_cast<int>(widthClass(code)) & 3);
}

/// What extraColumns() gives for a control, a character of no width, or what is not a character.
inline constexpr unsigned notMeasurable = 2;
inline constexpr int trieFanOut = 64;

// A trie over the low six bits of each byte, whose root takes two bytes. Its first three nodes are
// the answers, and lead only to themselves, so a walk of four bytes needs no branch whatever the
// character's length.
extern const std::uint16_t widthTrieRoot[];
extern const std::uint16_t widthTrie[];

/// One less than width(), for UTF-8 past ASCII whose continuation bytes are in place. It reads
/// four bytes.
inline unsigned extraColumns(const char* utf8) {
    std::uint32_t word = 0;
    std::memcpy(&word, utf8, sizeof word);
    const std::size_t bits = be32toh(word) & 0x3f3f3f3f;
    const std::size_t third = widthTrieRoot[bits >> 16] + (bits >> 8 & 0xff);
    return widthTrie[widthTrie[third] + (bits & 0xff)] / unsigned{trieFanOut};
}

} // namespace glass::text
