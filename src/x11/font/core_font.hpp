#pragma once

#include "view/bitmap.hpp"

#include <X11/Xlib.h>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>

namespace glass::x11 {

/// One font of the X server. Its glyphs are fetched a page at a time, in one round trip, and then
/// drawn like those of any other font.
class CoreFont {
public:
    /// False if the name is too long to send, or would have the server scale a font to an absurd
    /// size.
    static bool isPossibleName(const std::string& name);
    /// Null if the server has no such font.
    static std::unique_ptr<CoreFont> open(Display* display, const std::string& name);
    CoreFont(Display* display, XFontStruct* info);
    CoreFont(const CoreFont&) = delete;
    CoreFont& operator=(const CoreFont&) = delete;
    ~CoreFont();

    [[nodiscard]] const XFontStruct& info() const { return *info_; }
    /// Its full name in lower case, even if it was opened by an alias.
    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] bool isUnicode() const { return name_.ends_with("iso10646-1"); }
    /// Whether the server made it at this size, from outlines or from bitmaps of another size.
    [[nodiscard]] bool isScaled() const;
    /// The width of a character, or nothing if the font lacks it.
    [[nodiscard]] std::optional<int> advanceOf(char32_t code) const;
    /// Relative to the left end of the baseline; the font must have the character.
    view::Bitmap glyph(char32_t code);
    /// What the server draws for a character that the font lacks, which may be nothing.
    view::Bitmap defaultGlyph();
    void forgetGlyphs() { glyphs_.clear(); }

private:
    [[nodiscard]] std::optional<unsigned> indexOf(char32_t code) const;
    [[nodiscard]] const XCharStruct* boundsOf(unsigned index) const;
    view::Bitmap glyphAt(unsigned index);
    void readEncoding();
    void fetchPage(unsigned first);

    Display* display_;
    XFontStruct* info_;
    std::string name_;
    /// For a font that is not in Unicode's order: the characters beyond ASCII.
    std::unordered_map<char32_t, unsigned> indices_;
    std::unordered_map<unsigned, view::Bitmap> glyphs_;
};

} // namespace glass::x11
