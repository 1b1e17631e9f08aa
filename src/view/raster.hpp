#pragma once

#include "view/painter.hpp"

namespace glass::view {

/// Pixels of the form 0xAARRGGBB in someone else's memory, which stand for a part of a window.
struct Raster {
    std::uint32_t* pixels = nullptr;
    base::PixelRect bounds;

    /// By the window's coordinates.
    [[nodiscard]] std::uint32_t* at(int x, int y) const {
        return pixels + static_cast<std::ptrdiff_t>(y - bounds.y) * bounds.width + (x - bounds.x);
    }
};

/// Computes the pixels of those parts of a drawing that lie within the raster.
void paintInMemory(const Raster& raster, const Drawing& drawing, const GlyphCache& glyphs);

/// As 0xAARRGGBB.
std::uint32_t premultiplied(base::Rgb colour, std::uint8_t alpha);

} // namespace glass::view
