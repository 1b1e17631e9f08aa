#include "font/scalable/cluster_drawing.hpp"

#include "base/geometry.hpp"
#include "font/scalable/marks.hpp"
#include "font/scalable/shaped_glyph.hpp"

#include <algorithm>
#include <cstdlib>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::font {
namespace {

/// The result of shaping, in the coordinates of the cell.
struct ShapedLetter {
    Bitmap letter;
    std::vector<Bitmap> marks;
    int advance = 0;
};

ShapedLetter arrangeShaped(const ShapedText& text, int baseline) {
    ShapedLetter result;
    const bool anyAdvances = std::ranges::any_of(text, &ShapedGlyph::advance);
    for (const auto& [bitmap, advance] : text) {
        const bool isMark = advance == 0 && anyAdvances && bitmap.format != Bitmap::Format::colour;
        // Monospaced fonts draw a mark as if it had a cell of its own, and shaping moves it back
        // only onto the letters that the font has anchors for.
        const bool stray = advance == 0 && bitmap.bounds.x >= 0;
        Bitmap placed = moved(bitmap, {stray ? 0 : result.advance, baseline});
        if (isMark) {
            result.marks.push_back(std::move(placed));
        } else {
            result.letter = merged(result.letter, placed);
        }
        result.advance += advance;
    }
    return result;
}

std::vector<LooseMark> drawLooseMarks(std::u32string_view codes, FontChain& fonts, int baseline) {
    std::vector<LooseMark> marks;
    for (const char32_t code : codes) {
        // With font features, shaping may put a dotted circle before a mark that is alone.
        const ShapedText text = fonts.shape({&code, 1});
        if (hasInk(text) && !hasColour(text) && !text.back().bitmap.bounds.empty()) {
            marks.push_back({code, moved(text.back().bitmap, {0, baseline})});
        }
    }
    return marks;
}

} // namespace

std::optional<Bitmap> drawCluster(const GlyphRequest& request, FontChain& fonts,
                                  const GlyphRoom& room) {
    ClusterParts parts = splitCluster(request.codes, fonts);
    ShapedText text = fonts.shape(parts.shaped);
    // Some fonts give their marks a width, which would push the letter aside.
    if (parts.isOneLetter && parts.shaped.size() > 1 &&
        std::ranges::count_if(text, &ShapedGlyph::advance) != 1) {
        parts.loose.insert(0, parts.shaped.substr(1));
        std::erase_if(parts.loose, isInvisibleMember);
        text = fonts.shape(parts.shaped.substr(0, 1));
    }
    if (text.empty()) {
        return std::nullopt;
    }
    const ShapedLetter shaped = arrangeShaped(text, room.baseline);
    // A font may have one glyph for a letter and its mark, which must not count towards the size.
    const ShapedLetter bare =
        parts.isOneLetter && parts.shaped.size() > 1
            ? arrangeShaped(fonts.shape(parts.shaped.substr(0, 1)), room.baseline)
            : shaped;
    // Rounding can leave the font's own letters a pixel wider or narrower than the cell.
    const bool fillsCells = std::abs(bare.advance - room.cells.width) <= request.scale;
    const base::PixelRect from = bare.letter.bounds;
    const base::PixelRect to =
        placeOfGlyph(bare.letter, fillsCells ? room.cells.width : bare.advance, room);

    Bitmap bitmap = shaped.letter.bounds == from ? scaled(shaped.letter, to)
                                                 : carriedAlong(shaped.letter, from, to);
    for (const Bitmap& shapedMark : shaped.marks) {
        Bitmap mark = carriedAlong(shapedMark, from, to);
        mark.bounds.y =
            std::max(0, std::min(mark.bounds.y, room.cells.height - mark.bounds.height));
        bitmap = merged(bitmap, mark);
    }
    return withMarks(std::move(bitmap), drawLooseMarks(parts.loose, fonts, room.baseline),
                     {room.cells, room.baseline, isItalic(request.style)});
}

} // namespace glass::font
