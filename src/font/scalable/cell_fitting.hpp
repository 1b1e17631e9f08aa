#pragma once

#include "base/geometry.hpp"
#include "font/bitmap.hpp"

namespace glass::font {

/// The room that a glyph has.
struct GlyphRoom {
    base::PixelSize cells;
    int baseline = 0;
    /// By how much a glyph may be wider than its cells without being shrunk.
    int excessPercent = 0;
    /// The width of a blank cell that follows, if the glyph may use it.
    int spareWidth = 0;
};

/// Where a glyph's ink goes. Fallback fonts have other proportions, so their glyphs are centred,
/// and shrunk if they would cover their neighbours or be cut off.
base::PixelRect placeOfGlyph(const Bitmap& glyph, int advance, const GlyphRoom& room);

/// Moves and scales a mark in the same way as its letter, which went from `from` to `to`.
Bitmap carriedAlong(const Bitmap& mark, base::PixelRect from, base::PixelRect to);

} // namespace glass::font
