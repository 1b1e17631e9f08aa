#pragma once

#include "font/bitmap.hpp"
#include "font/core/core_font.hpp"

#include <X11/Xlib.h>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>

namespace glass::x11 {

/// One font of the X server. Its glyphs are fetched a page at a time, in one round trip, and then
/// drawn like those of any other font.
class CoreFont final : public font::CoreFont {
public:
    /// False if the name is too long to send, or would have the server scale a font to an absurd
    /// size.
    static bool isPossibleName(const std::string& name);
    /// Null if the server has no such font.
    static std::unique_ptr<CoreFont> open(Display* display, const std::string& name);
    CoreFont(Display* display, XFontStruct* info);
    CoreFont(const CoreFont&) = delete;
    CoreFont& operator=(const CoreFont&) = delete;
    ~CoreFont() override;

    [[nodiscard]] bool isScaled() const override;
    font::Bitmap defaultGlyph() override;
    void forgetGlyphs() override { glyphs_.clear(); }

private:
    [[nodiscard]] std::optional<int> advanceAt(unsigned index) const override;
    font::Bitmap glyphAt(unsigned index) override;
    [[nodiscard]] const XCharStruct* boundsOf(unsigned index) const;
    void fetchPage(unsigned first);

    Display* display_;
    XFontStruct* info_;
    std::unordered_map<unsigned, font::Bitmap> glyphs_;
};

} // namespace glass::x11
