#include "widgets/scrollbar.hpp"

#include <algorithm>

namespace glass::widgets {
namespace {

/// Paints one period of the pattern and doubles it, so that a long thumb costs few requests.
void paintStipple(const ScrollbarAppearance& look, const font::Bitmap& stipple,
                  render::Drawing& drawing, render::Painter& painter,
                  const font::GlyphCache& glyphs) {
    const int margin = look.thumb.width > 2 ? 1 : 0;
    const base::PixelRect thumb{look.thumb.x + margin, look.thumb.y, look.thumb.width - 2 * margin,
                                look.thumb.height};
    const int period = std::min(stipple.bounds.height, thumb.height);
    for (int y = thumb.y; y < thumb.y + period; ++y) {
        for (int x = thumb.x; x < thumb.x + thumb.width; ++x) {
            if (*stipple.at((x - look.thumb.x) % stipple.bounds.width, y % stipple.bounds.height) !=
                0) {
                drawing.backgrounds.push_back({{x, y, 1, 1}, look.colours.ink});
            }
        }
    }
    painter.paint(drawing, glyphs);
    for (int done = period; done < thumb.height; done *= 2) {
        painter.copy({thumb.x, thumb.y, thumb.width, std::min(done, thumb.height - done)},
                     {thumb.x, thumb.y + done});
    }
}

void addScrollPill(render::Drawing& drawing, base::PixelRect box, WidgetColours colours) {
    const int margin = std::min(box.width, box.height) / 4;
    addRoundedBox(drawing,
                  {box.x + margin, box.y + margin, box.width - 2 * margin, box.height - 2 * margin},
                  box.width, colours);
}

void addScrollArrows(const ScrollbarAppearance& look, render::Drawing& drawing) {
    const WidgetColours colours{look.colours.shade(look.thumb.empty() ? 25 : 85),
                                look.colours.ground};
    const auto [x, y, width, height] = look.area;
    addSymbol(drawing, Symbol::up, {x, y, width, look.arrowLength}, colours);
    addSymbol(drawing, Symbol::down, {x, y + height - look.arrowLength, width, look.arrowLength},
              colours);
}

} // namespace

ScrollTrack::Span ScrollTrack::thumb(std::int64_t offset) const {
    const int share = static_cast<int>(std::int64_t{track.length} * shown / (saved + shown));
    const int length = std::min(std::max(share, shortestThumb), track.length);
    const std::int64_t travel = track.length - length;
    return {track.start + static_cast<int>(saved == 0 ? 0 : travel * offset / saved), length};
}

std::int64_t ScrollTrack::offsetAt(int thumbStart) const {
    const int travel = track.length - thumb(0).length;
    if (travel <= 0) {
        return saved;
    }
    return (std::clamp(thumbStart - track.start, 0, travel) * saved + travel / 2) / travel;
}

void paintScrollbar(const ScrollbarAppearance& look, const font::Bitmap& stipple,
                    render::Painter& painter, const font::GlyphCache& glyphs) {
    render::Drawing drawing{.clip = look.area, .areas = {look.area}, .ground = look.colours.ground};
    if (!look.border.empty()) {
        drawing.marks.push_back({look.border, look.borderColour});
    }
    if (look.arrowLength > 0) {
        addScrollArrows(look, drawing);
    }
    if (look.thumb.empty()) {
        painter.paint(drawing, glyphs);
    } else if (look.style == config::ScrollbarStyle::classic) {
        paintStipple(look, stipple, drawing, painter, glyphs);
    } else {
        if (!look.divot.empty()) {
            // The thumb may lie over it, and the backgrounds of one drawing must not overlap.
            addScrollPill(drawing, look.divot, {look.colours.rule(), look.colours.ground});
            painter.paint(drawing, glyphs);
            drawing = {.clip = look.thumb, .areas = {look.thumb}, .ground = look.colours.ground};
        }
        addScrollPill(drawing, look.thumb,
                      {look.colours.shade(look.strength), look.colours.ground});
        painter.paint(drawing, glyphs);
    }
}

} // namespace glass::widgets
