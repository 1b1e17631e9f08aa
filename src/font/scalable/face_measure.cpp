#include "font/scalable/face_measure.hpp"

#include "font/scalable/freetype_face.hpp"

#include <algorithm>
#include <cmath>
#include <fontconfig/fontconfig.h>
#include <freetype/freetype.h>
#include <freetype/ftadvanc.h>

namespace glass::font {
namespace {

/// In the font's own units.
FT_Fixed widestAsciiAdvance(FT_Face face) {
    FT_Fixed widest = 0;
    for (FT_ULong code = '!'; code <= '~'; ++code) {
        const FT_UInt glyph = FT_Get_Char_Index(face, code);
        if (FT_Fixed advance = 0;
            glyph != 0 && FT_Get_Advance(face, glyph, FT_LOAD_NO_SCALE, &advance) == 0) {
            widest = std::max(widest, advance);
        }
    }
    return widest;
}

} // namespace

std::optional<FaceMeasure> measureFace(const FcPattern* match) {
    const FreeTypeFace file(match);
    FT_Face face = file.get();
    if (face == nullptr) {
        return std::nullopt;
    }
    const double pixels = file.pixels();
    const double widthPerPixel = static_cast<double>(widestAsciiAdvance(face)) / face->units_per_EM;
    const auto widthAt = [=](double size) {
        return static_cast<int>(std::lround(size * widthPerPixel));
    };
    const double nearest = std::round(pixels);
    const int width = widthAt(pixels);
    if (width <= 0) {
        return std::nullopt;
    }
    const FT_Size_Metrics& metrics = face->size->metrics;
    return FaceMeasure{width, static_cast<int>(metrics.ascender / 64),
                       static_cast<int>(-metrics.descender / 64),
                       static_cast<int>(metrics.height / 64),
                       widthAt(nearest) > width ? std::floor(pixels) : nearest};
}

} // namespace glass::font
