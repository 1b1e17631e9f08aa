#pragma once

#include "base/geometry.hpp"
#include "font/bitmap.hpp"
#include "font/typeface.hpp"
#include "grid/rows/row.hpp"
#include "vt/soft_font.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace glass::font {

/// Names a glyph of a GlyphCache until its generation changes.
using GlyphId = std::uint32_t;
/// The glyph that has no ink.
inline constexpr GlyphId blankGlyph = 0;

struct CachedGlyph {
    /// The bitmap stays within its row, and reaches at most one cell to either side. Its pixels are
    /// followed by the padding that blendPixels reads.
    Bitmap bitmap;
    /// The width of its cells, in pixels.
    int advance = 0;
};

/// Everything but the characters that decides what a glyph looks like.
struct GlyphForm {
    FontStyle style = FontStyle::regular;
    bool wide = false;
    grid::LineSize lineSize = grid::LineSize::single;
    /// A symbol that is too wide for its cell may use the blank that follows.
    bool beforeBlank = false;
};

struct GlyphOptions {
    bool allowBold = true;
    /// Whether we draw lines and blocks ourselves even if a bitmap font has them.
    bool forceBoxes = false;
    bool showMissing = true;
    /// Whether the glyphs of double-size lines are scaled, and not just spaced out.
    bool scaleDoubled = true;
    bool ligatures = false;
    bool operator==(const GlyphOptions&) const = default;
};

/// Caches the glyphs of the current font and the built-in ones. Each is made on first use, and
/// shared by a window's panes.
class GlyphCache {
public:
    /// If either of these limits is exceeded, trim() empties the cache.
    static constexpr std::size_t mostGlyphs = 1 << 15;
    static constexpr std::size_t mostBytes = 16 << 20;

    /// Must be called before any glyph is asked for.
    void setTypeface(std::unique_ptr<Typeface> typeface);
    void setOptions(const GlyphOptions& options);

    [[nodiscard]] const FontMetrics& metrics() const { return metrics_; }
    [[nodiscard]] const GlyphOptions& options() const { return options_; }

    GlyphId find(char32_t code, GlyphForm form) {
        if (code < asciiCount && !form.wide && form.lineSize == grid::LineSize::single) {
            GlyphId& known = ascii_[static_cast<int>(form.style) * asciiCount + code];
            if (known == unknown) [[unlikely]] {
                known = make({&code, 1}, form);
            }
            return known;
        }
        return findOther(code, form);
    }
    GlyphId find(std::u32string_view cluster, GlyphForm form);
    /// A soft glyph is looked up by its dots, since each pane has a soft font of its own.
    GlyphId find(const vt::SoftGlyph& glyph, GlyphForm form);
    /// Returns a glyph two cells wide, or nothing unless the font has one picture for the whole
    /// sequence.
    std::optional<GlyphId> findEmoji(const std::u32string& codes);
    /// Shapes the characters together, and cuts the result into a glyph for each cell. The list is
    /// empty if they cannot be shaped.
    const std::vector<GlyphId>& findRun(const std::u32string& codes, FontStyle style);

    [[nodiscard]] const CachedGlyph& operator[](GlyphId id) const { return glyphs_[id]; }
    [[nodiscard]] std::size_t size() const { return glyphs_.size(); }

    /// Keeps the cache within its bounds; call it only between drawings.
    void trim();
    /// Changes whenever earlier ids lose their meaning.
    [[nodiscard]] std::uint64_t generation() const { return generation_; }

private:
    static constexpr char32_t asciiCount = 128;
    static constexpr GlyphId unknown = ~GlyphId{0};
    static constexpr int recentBits = 11;

    struct Recent {
        std::uint32_t key = 0;
        GlyphId id = blankGlyph;
    };

    void clear();
    GlyphId findOther(char32_t code, GlyphForm form);
    GlyphId make(std::u32string_view codes, GlyphForm form, const vt::SoftGlyph* soft = nullptr);
    GlyphId keep(Bitmap bitmap, int advance);
    Bitmap draw(const GlyphRequest& request, base::PixelSize box);

    std::unique_ptr<Typeface> typeface_;
    FontMetrics metrics_;
    GlyphOptions options_;
    std::vector<CachedGlyph> glyphs_;
    std::array<GlyphId, fontStyleCount * asciiCount> ascii_{};
    /// A direct-mapped cache in front of `characters_`.
    std::array<Recent, 1 << recentBits> recent_{};
    std::unordered_map<std::uint32_t, GlyphId> characters_;
    std::unordered_map<std::u32string, GlyphId> clusters_;
    std::unordered_map<std::u32string, bool> emoji_;
    std::unordered_map<std::u32string, std::vector<GlyphId>> runs_;
    std::unordered_map<std::string, GlyphId> softGlyphs_;
    std::u32string clusterKey_;
    std::size_t bytes_ = 0;
    std::uint64_t generation_ = 0;
};

} // namespace glass::font
