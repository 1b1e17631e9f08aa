#pragma once

#include "font/bitmap.hpp"

#include <optional>
#include <string>
#include <unordered_map>

namespace glass::font {

/// One core font. Its glyphs are numbered in the encoding that the end of its name gives.
class CoreFont {
public:
    struct Box {
        /// The width of the widest character.
        int width = 0;
        int ascent = 0;
        int descent = 0;
    };

    CoreFont(std::string name, Box box);
    virtual ~CoreFont() = default;

    /// Its full name in lower case, even if it was opened by an alias.
    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] const Box& box() const { return box_; }
    [[nodiscard]] bool isUnicode() const { return name_.ends_with("iso10646-1"); }
    /// Whether it was made at this size, from outlines or from bitmaps of another size.
    [[nodiscard]] virtual bool isScaled() const { return false; }

    /// The width of a character, or nothing if the font lacks it.
    [[nodiscard]] std::optional<int> advanceOf(char32_t code) const;
    /// Relative to the left end of the baseline; the font must have the character.
    Bitmap glyph(char32_t code) { return glyphAt(indexOf(code).value_or(0)); }
    /// What the font shows for a character that it lacks, which may be nothing.
    virtual Bitmap defaultGlyph() = 0;
    virtual void forgetGlyphs() {}

private:
    [[nodiscard]] virtual std::optional<int> advanceAt(unsigned index) const = 0;
    virtual Bitmap glyphAt(unsigned index) = 0;

    [[nodiscard]] std::optional<unsigned> indexOf(char32_t code) const;
    void readEncoding();

    std::string name_;
    Box box_;
    /// For a font that is not in Unicode's order: the characters beyond ASCII.
    std::unordered_map<char32_t, unsigned> indices_;
};

} // namespace glass::font
