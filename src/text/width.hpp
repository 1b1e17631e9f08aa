#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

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

struct Fit {
    std::size_t codes;
    int columns;
};

/// The start of a text, up to a code of no width or one that there is no room for.
inline Fit fit(std::u32string_view codes, int room) {
    const char32_t* const end =
        codes.data() + std::min<std::size_t>(codes.size(), std::max(room, 0));
    const char32_t* next = codes.data();
    int wide = 0;
    for (; next != end; ++next) {
        const WidthClass kind = widthClass(*next);
        if (kind == WidthClass::zero) {
            break;
        }
        wide += ~static_cast<int>(kind) & 1;
    }
    int columns = static_cast<int>(next - codes.data()) + wide;
    while (columns > room && next != codes.data()) {
        columns -= width(*--next);
    }
    return {static_cast<std::size_t>(next - codes.data()), columns};
}

} // namespace glass::text
