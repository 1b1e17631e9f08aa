#pragma once

#include "font/bitmap.hpp"

#include <algorithm>
#include <vector>

namespace glass::font {

struct ShapedGlyph {
    /// Relative to the pen, which is on the baseline.
    Bitmap bitmap;
    int advance = 0;
};

/// From left to right; empty if no font has the characters.
using ShapedText = std::vector<ShapedGlyph>;

inline bool hasInk(const ShapedText& text) {
    return std::ranges::any_of(
        text, [](const ShapedGlyph& glyph) { return !glyph.bitmap.bounds.empty(); });
}

inline bool hasColour(const ShapedText& text) {
    return std::ranges::any_of(text, [](const ShapedGlyph& glyph) {
        return !glyph.bitmap.bounds.empty() && glyph.bitmap.format == Bitmap::Format::colour;
    });
}

} // namespace glass::font
