#pragma once

#include "base/geometry.hpp"

#include <cstdint>
#include <vector>

namespace glass::graphics::regis {

/// The shape of a character, row by row; anything but 0 is ink. It is stretched to fit its cell.
struct GlyphMask {
    base::PixelSize size;
    std::vector<std::uint8_t> ink;

    /// Whether there is ink at a point, given as fractions of the width and height from 0 to just
    /// under 1.
    [[nodiscard]] bool inkAt(double across, double down) const;
};

/// Draws a character of the built-in stroke font at this size. Anything outside ASCII is drawn as a
/// box.
GlyphMask strokeGlyph(char32_t character, base::PixelSize size);

} // namespace glass::graphics::regis
