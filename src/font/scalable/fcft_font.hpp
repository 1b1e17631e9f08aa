#pragma once

#include "font/scalable/fcft.hpp"
#include "font/scalable/shaped_glyph.hpp"

#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace glass::font {

/// A font as fcft draws it, with the fallbacks that fcft chooses.
class FcftFont {
public:
    struct Options {
        /// Whether single characters are shaped too, since only shaping heeds font features.
        bool shapesAll = false;
        bool allowsSubpixels = true;
    };

    /// The patterns must have been checked; see face_check.hpp.
    FcftFont(std::span<const std::string> patterns, Options options);

    /// Null if it could not be loaded; it then has no glyphs.
    [[nodiscard]] const fcft_font* get() const { return font_.get(); }
    /// Makes fcft treat all characters as emoji, or none, so that it does not skip the first font
    /// for being of the other kind.
    void setPresentation(bool emoji);
    /// The bitmaps have no transparent margins.
    [[nodiscard]] ShapedText shape(std::u32string_view codes) const;

private:
    [[nodiscard]] bool isSignForMissing(const ShapedGlyph& glyph) const;

    std::unique_ptr<fcft_font, decltype(&fcft_destroy)> font_{nullptr, fcft_destroy};
    bool shapesAll_;
    fcft_subpixel subpixels_;
};

} // namespace glass::font
