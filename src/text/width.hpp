#pragma once

#include <cstdint>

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

} // namespace glass::text
