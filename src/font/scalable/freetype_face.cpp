#include "font/scalable/freetype_face.hpp"

#include <cmath>

namespace glass::font {

FreeTypeFace::FreeTypeFace(const FcPattern* font) {
    FcChar8* file = nullptr;
    FT_Library library = nullptr;
    if (font == nullptr || FcPatternGetString(font, FC_FILE, 0, &file) != FcResultMatch ||
        FcPatternGetDouble(font, FC_PIXEL_SIZE, 0, &pixels_) != FcResultMatch ||
        FT_Init_FreeType(&library) != 0) {
        return;
    }
    library_.reset(library);
    int index = 0;
    FcPatternGetInteger(font, FC_INDEX, 0, &index);
    FT_Face face = nullptr;
    if (FT_New_Face(library, reinterpret_cast<const char*>(file), index, &face) == 0 &&
        FT_IS_SCALABLE(face) && FT_Set_Char_Size(face, 0, std::lround(pixels_ * 64), 0, 0) == 0) {
        face_ = face;
    }
}

} // namespace glass::font
