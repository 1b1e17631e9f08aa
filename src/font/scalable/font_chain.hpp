#pragma once

#include "font/font_notes.hpp"
#include "font/scalable/colr_font.hpp"
#include "font/scalable/face_pattern.hpp"
#include "font/scalable/fcft_font.hpp"
#include "font/scalable/shaped_glyph.hpp"

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::font {

/// A font in one style and size, followed by the user's fallbacks and fontconfig's.
///
/// fcft chooses among them and draws nearly everything. The chain knows which font has which
/// character, and steps in where fcft would give a blank or a letter of the wrong weight.
class FontChain {
public:
    /// `best` is the match of the first pattern. The notes must outlive the chain.
    FontChain(std::vector<std::string> patterns, FacePattern::Owned best, int fallbackLimit,
              FcftFont::Options options, FontNotes& notes);

    /// Null if not even the first font can be loaded.
    [[nodiscard]] const fcft_font* primary() const { return usual_->get(); }
    [[nodiscard]] bool primaryHas(char32_t code) const { return fonts_.front().has(code); }
    /// Whether the font that draws `base` has `other` too.
    bool fontOfBaseHas(char32_t base, char32_t other);
    /// A character, a cluster or a run of signs, all from one font.
    ShapedText shape(std::u32string_view codes);

private:
    struct Font {
        Font(FacePattern::Owned found, std::size_t asked);

        [[nodiscard]] bool has(char32_t code) const;
        /// Joiners and variation selectors need no glyph.
        [[nodiscard]] bool hasAll(std::u32string_view codes) const;

        FacePattern::Owned match;
        /// The index of the pattern that led to it.
        std::size_t pattern;
        FcCharSet* characters = nullptr;
        bool colour = false;
        /// The font by itself, without fallbacks. It is loaded only if fcft's own choice is
        /// unsuitable.
        std::optional<FcftFont> alone;
        std::optional<ColrFont> painted;
    };

    void listFallbacks();
    bool disarmBadFeatures(const FcPattern* font);
    Font* firstWith(char32_t code);
    Font* bestWith(char32_t code);
    [[nodiscard]] bool userChoseEmojiFont(char32_t code) const;
    ShapedText shapeIn(Font& font, std::u32string_view codes);
    ShapedText shapeInColour(std::u32string_view codes);
    ShapedText shapeWithoutColour(char32_t code);

    std::vector<std::string> patterns_;
    int fallbackLimit_;
    FcftFont::Options options_;
    FontNotes& notes_;
    /// This holds only the first font until a character needs a fallback.
    std::deque<Font> fonts_;
    bool listed_ = false;
    std::optional<FcftFont> usual_;
};

/// Why the colour font that a pattern names would show only blanks; empty for any other font.
std::string faultInColourFont(const std::string& pattern);

} // namespace glass::font
