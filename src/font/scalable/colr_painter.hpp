#pragma once

#include "font/bitmap.hpp"
#include "font/scalable/colr_table.hpp"
#include "font/scalable/freetype_face.hpp"

namespace glass::font {

/// A glyph of a COLR table of either version, relative to the pen. It is empty if the table lacks
/// the glyph, or if drawing it would take unreasonably long. Variable fonts get their defaults.
Bitmap paintColrGlyph(const FreeTypeFace& face, const ColrTable& table, unsigned glyph);

} // namespace glass::font
