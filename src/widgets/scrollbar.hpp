#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/settings/bar_settings.hpp"
#include "font/bitmap.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"
#include "widgets/widget_drawing.hpp"

#include <cstdint>

namespace glass::widgets {

/// Where a scrollbar's thumb lies along its track, for a view of the history.
struct ScrollTrack {
    struct Span {
        int start = 0;
        int length = 0;
        bool operator==(const Span&) const = default;
    };

    /// In pixels; a bar with arrows leaves them out of it.
    Span track;
    int shortestThumb = 1;
    /// The rows above the screen, and those in the window.
    std::int64_t saved = 0;
    int shown = 1;

    /// For a view that starts `offset` rows into the history.
    [[nodiscard]] Span thumb(std::int64_t offset) const;
    /// The offset whose thumb starts nearest to a pixel.
    [[nodiscard]] std::int64_t offsetAt(int thumbStart) const;
};

/// All that a scrollbar's pixels follow from, but for its stipple.
struct ScrollbarAppearance {
    config::ScrollbarStyle style = config::ScrollbarStyle::classic;
    /// With the border, which is on the side of the text.
    base::PixelRect area;
    base::PixelRect border;
    /// As wide as the bar is without its border; empty if there is none to show.
    base::PixelRect thumb;
    WidgetColours colours;
    base::Rgb borderColour;
    /// The slim thumb's colour, as a shade of the above.
    int strength = 100;
    /// The height of each arrow, and the place where a thumb that is being dragged came from.
    int arrowLength = 0;
    base::PixelRect divot;
    bool operator==(const ScrollbarAppearance&) const = default;
};

void paintScrollbar(const ScrollbarAppearance& look, const font::Bitmap& stipple,
                    render::Painter& painter, const font::GlyphCache& glyphs);

} // namespace glass::widgets
