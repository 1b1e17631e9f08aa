#pragma once

#include <fontconfig/fontconfig.h>
#include <freetype/freetype.h>
#include <memory>

namespace glass::font {

/// A font file that is read with FreeType itself, for what fcft does not offer.
class FreeTypeFace {
public:
    /// `font` is one of fontconfig's matches, which gives the file and the size.
    explicit FreeTypeFace(const FcPattern* font);

    /// Null if the file cannot be read, or has only bitmaps.
    [[nodiscard]] FT_Face get() const { return face_; }
    [[nodiscard]] double pixels() const { return pixels_; }

private:
    /// The library owns its faces.
    std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library_{nullptr,
                                                                          FT_Done_FreeType};
    FT_Face face_ = nullptr;
    double pixels_ = 0;
};

} // namespace glass::font
