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
    const WidthClass kind = widthClass(code);
    return kind == WidthClass::ambiguous ? 1 + int{ambiguousIsWide} : static_cast<int>(kind);
}

} // namespace glass::text
