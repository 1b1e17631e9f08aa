#pragma once

#include <cstdint>
#include <map>
#include <vector>

namespace glass::vt {

/// A glyph that a program loaded with DECDLD, to be stretched over a whole cell.
struct SoftGlyph {
    int width = 0;
    int height = 0;
    /// Row by row; 1 where the dot is lit.
    std::vector<std::uint8_t> dots;
};

/// Soft characters are kept in cells under private-use codes from here on.
inline constexpr char32_t firstSoftCode = 0x10ff00;

struct SoftFont {
    std::map<char32_t, SoftGlyph> glyphs;
    /// This grows with each change, so that a cache of the drawn glyphs knows when it is stale.
    std::uint64_t revision = 0;
};

} // namespace glass::vt
