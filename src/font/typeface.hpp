#pragma once

#include "base/geometry.hpp"
#include "font/bitmap.hpp"

#include <cstdint>
#include <optional>
#include <string_view>

namespace glass::font {

enum class FontStyle : std::uint8_t { regular, bold, italic, boldItalic };
inline constexpr int fontStyleCount = 4;

constexpr FontStyle fontStyle(bool bold, bool italic) {
    return static_cast<FontStyle>((bold ? 1 : 0) | (italic ? 2 : 0));
}
constexpr bool isBold(FontStyle style) {
    return style == FontStyle::bold || style == FontStyle::boldItalic;
}
constexpr bool isItalic(FontStyle style) {
    return style >= FontStyle::italic;
}

/// Heights are counted down from the top of the cell.
struct FontMetrics {
    base::PixelSize cell{1, 1};
    int baseline = 0;
    int underlineTop = 0;
    int strikeTop = 0;
    int lineThickness = 1;
};

struct GlyphRequest {
    /// One character, or a cluster.
    std::u32string_view codes;
    FontStyle style = FontStyle::regular;
    int cells = 1;
    /// 2 for cells of twice the width and height.
    int scale = 1;
    /// Whether a glyph that is too wide for its cell may use the next, rather than be shrunk.
    bool beforeBlank = false;
};

/// A font at one size, with its styles and fallbacks.
class Typeface {
public:
    virtual ~Typeface() = default;

    [[nodiscard]] virtual FontMetrics metrics() const = 0;
    /// Returns nothing if no font has the character.
    virtual std::optional<Bitmap> rasterise(const GlyphRequest& request) = 0;
    /// The font's own sign for a character that it lacks, if it has one.
    virtual std::optional<Bitmap> missingSign(const GlyphRequest& /*request*/) {
        return std::nullopt;
    }
    /// Whether the font has one colour picture for the whole sequence.
    virtual bool hasEmoji(std::u32string_view /*codes*/) { return false; }
    /// Draws characters of one cell each, shaped together. Returns nothing if the font cannot do
    /// that.
    virtual std::optional<Bitmap> rasteriseRun(std::u32string_view /*codes*/, FontStyle /*style*/) {
        return std::nullopt;
    }
    /// Whether the font's own lines and blocks fill the cell exactly, as those of bitmap fonts do.
    [[nodiscard]] virtual bool fillsCells() const = 0;
    /// Frees what was kept of the glyphs so far.
    virtual void forgetGlyphs() = 0;
};

} // namespace glass::font
