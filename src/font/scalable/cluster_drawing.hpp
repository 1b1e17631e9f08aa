#pragma once

#include "font/bitmap.hpp"
#include "font/scalable/cell_fitting.hpp"
#include "font/scalable/font_chain.hpp"
#include "font/typeface.hpp"

#include <optional>

namespace glass::font {

/// Draws a character with its marks, or returns nothing if no font has the character. The letter is
/// drawn and placed first, so that no mark changes its size, place or weight.
std::optional<Bitmap> drawCluster(const GlyphRequest& request, FontChain& fonts,
                                  const GlyphRoom& room);

} // namespace glass::font
