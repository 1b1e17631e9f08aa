#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>

namespace glass::render {

/// Pixels of the form 0xAARRGGBB in someone else's memory, which stand for a part of a window.
struct Raster {
    std::uint32_t* pixels = nullptr;
    base::PixelRect bounds;

    /// By the window's coordinates.
    [[nodiscard]] std::uint32_t* at(int x, int y) const {
        return pixels + static_cast<std::ptrdiff_t>(y - bounds.y) * bounds.width + (x - bounds.x);
    }
};

/// Computes the pixels of a drawing, a part at a time.
class Rasteriser {
public:
    Rasteriser(const Drawing& drawing, const font::GlyphCache& glyphs);

    /// Paints what lies within the raster. That is fastest if it reaches blendedTogether pixels
    /// further right than is needed.
    void paint(const Raster& raster) const;

private:
    const Drawing& drawing_;
    const font::GlyphCache& glyphs_;
    /// For a list that goes from the top down, the height of its tallest item.
    std::optional<int> backgroundHeight_;
    std::optional<int> glyphHeight_;
};

/// As 0xAARRGGBB.
std::uint32_t premultiplied(base::Rgb colour, std::uint8_t alpha);

} // namespace glass::render
