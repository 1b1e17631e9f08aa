#include "font/scalable/cell_fitting.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace glass::font {

base::PixelRect placeOfGlyph(const Bitmap& glyph, int advance, const GlyphRoom& room) {
    base::PixelRect ink = glyph.bounds;
    const auto [width, height] = room.cells;
    if (ink.empty()) {
        return ink;
    }
    if (glyph.format == Bitmap::Format::colour) {
        return fittedPlace(ink, {width + (ink.width > width ? room.spareWidth : 0), height});
    }
    if (advance == width || advance == 0) {
        return ink;
    }
    const int excess = width * room.excessPercent / 100;
    const bool spreads = room.spareWidth > 0 && ink.width > width + excess;
    const int widest = spreads ? width + room.spareWidth : width + std::min(excess, width / 8);
    if (ink.width > width + excess || ink.height > height) {
        const int bottom = ink.y + ink.height;
        const int middle = ink.y + ink.height / 2;
        ink = fittedPlace(ink, {widest, height});
        ink.y =
            std::abs(bottom - room.baseline) <= 1 ? bottom - ink.height : middle - ink.height / 2;
    }
    if (spreads && ink.width > width) {
        // Most of the remaining blank stays on the right, to separate the symbol from the next
        // word.
        ink.x = (widest - ink.width + 2) / 4;
    } else if (ink.width >= width || advance > width) {
        ink.x = std::max(0, (width - ink.width) / 2);
    } else {
        ink.x += (width - advance) / 2;
    }
    ink.y = std::clamp(ink.y, 0, height - ink.height);
    return ink;
}

Bitmap carriedAlong(const Bitmap& mark, base::PixelRect from, base::PixelRect to) {
    if (from.empty() || mark.bounds.empty()) {
        return mark;
    }
    const auto scale = [factor = static_cast<double>(to.width + to.height) /
                                 (from.width + from.height)](int length) {
        return static_cast<int>(std::lround(length * factor));
    };
    const auto [x, y, width, height] = mark.bounds;
    return scaled(mark, {to.x + scale(x - from.x), to.y + scale(y - from.y),
                         std::max(1, scale(width)), std::max(1, scale(height))});
}

} // namespace glass::font
