#pragma once

#include "view/fonts/scalable/cell_fitting.hpp"
#include "view/fonts/scalable/font_chain.hpp"
#include "view/fonts/typeface.hpp"

#include <optional>

namespace glass::view {

/// A character with its marks, in its cells; nothing if no font has the character. The letter is
/// drawn and placed first, so that no mark changes its size, place or weight.
std::optional<Bitmap> drawCluster(const GlyphRequest& request, FontChain& fonts,
                                  const GlyphRoom& room);

} // namespace glass::view
