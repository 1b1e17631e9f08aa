#pragma once

#include "base/geometry.hpp"
#include "font/bitmap.hpp"
#include "grid/rows/style.hpp"

#include <optional>

namespace glass::font {

/// A character that must meet its neighbours without a gap, drawn to fill a box of any size.
/// Returns nothing for all other characters. `stroke` is the thickness of a light line.
std::optional<Bitmap> drawBuiltinGlyph(char32_t code, base::PixelSize box, int stroke);

/// The dashed outline that stands for a character that no font has.
Bitmap drawMissingGlyph(base::PixelSize box, int stroke);

/// Patterned underlines are cached as glyphs, under codes beyond Unicode's.
constexpr char32_t underlineCode(grid::Underline underline) {
    return 0x110000 + static_cast<char32_t>(underline);
}
constexpr bool isUnderlineCode(char32_t code) {
    return code >= underlineCode(grid::Underline::none);
}
/// One cell's worth of a pattern that repeats, as near to `top` as the box allows.
Bitmap drawUnderline(char32_t code, base::PixelSize box, int top, int stroke);

} // namespace glass::font
