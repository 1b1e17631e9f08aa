#pragma once

#include "font/scalable/freetype_face.hpp"
#include "font/scalable/shaped_glyph.hpp"

#include <fontconfig/fontconfig.h>
#include <hb.h>
#include <memory>
#include <string_view>

namespace glass::font {

/// A colour font with a COLR table. fcft leaves the glyphs of that table's version 1 blank.
class ColrFont {
public:
    /// `font` is one of fontconfig's matches.
    explicit ColrFont(const FcPattern* font);

    /// The result has no ink if the font has no COLR table.
    [[nodiscard]] ShapedText shape(std::u32string_view codes) const;

private:
    FreeTypeFace face_;
    std::unique_ptr<hb_font_t, decltype(&hb_font_destroy)> shaper_{nullptr, hb_font_destroy};
    std::unique_ptr<hb_blob_t, decltype(&hb_blob_destroy)> table_{nullptr, hb_blob_destroy};
};

} // namespace glass::font
