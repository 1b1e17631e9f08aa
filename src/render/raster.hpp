#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>

namespace glass::render {

/// A part of a window as pixels of the form 0xAARRGGBB. It does not own the memory.
struct Raster {
    std::uint32_t* pixels = nullptr;
    base::PixelRect bounds;

    /// The coordinates are those of the window.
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
    /// The height of a list's tallest item. It is set only if the list is sorted from the top down.
    std::optional<int> backgroundHeight_;
    std::optional<int> glyphHeight_;
};

/// As 0xAARRGGBB.
std::uint32_t premultiplied(base::Rgb colour, std::uint8_t alpha);

} // namespace glass::render
