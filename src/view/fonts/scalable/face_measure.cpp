#include "view/fonts/scalable/face_measure.hpp"

#include "view/fonts/scalable/face_pattern.hpp"

#include <algorithm>
#include <cmath>
#include <fontconfig/fontconfig.h>
#include <freetype/freetype.h>
#include <freetype/ftadvanc.h>
#include <memory>

namespace glass::view {
namespace {

FacePattern::Owned bestMatch(const std::string& text) {
    FacePattern::Owned pattern = FacePattern::query(text);
    if (pattern) {
        FcResult result{};
        pattern.reset(FcFontMatch(nullptr, pattern.get(), &result));
    }
    return pattern;
}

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

std::optional<FaceMeasure> measureOpenFace(FT_Face face, double pixels) {
    if (!FT_IS_SCALABLE(face) || FT_Set_Char_Size(face, 0, std::lround(pixels * 64), 0, 0) != 0) {
        return std::nullopt;
    }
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

} // namespace

std::optional<FaceMeasure> measureFace(const std::string& pattern) {
    const FacePattern::Owned match = bestMatch(pattern);
    FcChar8* file = nullptr;
    double pixels = 0;
    int index = 0;
    FT_Library opened = nullptr;
    if (!match || FcPatternGetString(match.get(), FC_FILE, 0, &file) != FcResultMatch ||
        FcPatternGetDouble(match.get(), FC_PIXEL_SIZE, 0, &pixels) != FcResultMatch ||
        FT_Init_FreeType(&opened) != 0) {
        return std::nullopt;
    }
    // The library owns its faces.
    const std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library(opened,
                                                                               FT_Done_FreeType);
    FcPatternGetInteger(match.get(), FC_INDEX, 0, &index);
    FT_Face face = nullptr;
    if (FT_New_Face(library.get(), reinterpret_cast<const char*>(file), index, &face) != 0) {
        return std::nullopt;
    }
    return measureOpenFace(face, pixels);
}

} // namespace glass::view
