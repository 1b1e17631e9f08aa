#include "view/scrollbar.hpp"

#include "base/strings.hpp"

namespace glass::view {
namespace {

constexpr int largestStipple = 256;

/// The number that follows a word, as in "#define gray_width 2".
int xbmMeasure(std::string_view text, std::string_view word) {
    const std::size_t found = text.find(word);
    if (found == std::string_view::npos) {
        return 0;
    }
    const std::string_view line = base::splitOnce(text.substr(found + word.size()), '\n').first;
    return base::parseInteger(base::trim(line)).value_or(0);
}

/// Paints one period of the pattern and doubles it, so that a long thumb costs few requests.
void paintStipple(const ScrollbarLook& look, const Bitmap& stipple, Drawing& drawing,
                  Painter& painter, const GlyphCache& glyphs) {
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

void addScrollPill(Drawing& drawing, base::PixelRect box, WidgetColours colours) {
    const int margin = std::min(box.width, box.height) / 4;
    addRoundedBox(drawing,
                  {box.x + margin, box.y + margin, box.width - 2 * margin, box.height - 2 * margin},
                  box.width, colours);
}

void addScrollArrows(const ScrollbarLook& look, Drawing& drawing) {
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

std::optional<Bitmap> namedStipple(std::string_view name) {
    constexpr std::pair<std::string_view, unsigned> known[] = {{"gray", 0b1001},
                                                               {"black", 0b1111},
                                                               {"None", 0b1111},
                                                               {"vlines2", 0b0101},
                                                               {"hlines2", 0b0011}};
    for (const auto& [knownName, bits] : known) {
        if (base::equalsIgnoringCase(name, knownName)) {
            Bitmap stipple({0, 0, 2, 2});
            for (std::size_t index = 0; index < stipple.pixels.size(); ++index) {
                stipple.pixels[index] = (bits >> index & 1) != 0 ? 255 : 0;
            }
            return stipple;
        }
    }
    return std::nullopt;
}

std::optional<Bitmap> parseXbm(std::string_view text) {
    const int width = xbmMeasure(text, "_width");
    const int height = xbmMeasure(text, "_height");
    const std::vector<std::string_view> bytes =
        base::split(base::splitOnce(base::splitOnce(text, '{').second, '}').first, ',');
    if (std::min(width, height) < 1 || std::max(width, height) > largestStipple) {
        return std::nullopt;
    }
    const int stride = (width + 7) / 8;
    if (std::ssize(bytes) < std::ptrdiff_t{stride} * height) {
        return std::nullopt;
    }
    Bitmap stipple({0, 0, width, height});
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            const std::optional<int> byte = base::parseInteger(
                base::splitOnce(base::trim(bytes[y * stride + x / 8]), 'x').second, 16);
            if (!byte) {
                return std::nullopt;
            }
            *stipple.at(x, y) = (*byte >> x % 8 & 1) != 0 ? 255 : 0;
        }
    }
    return stipple;
}

void paintScrollbar(const ScrollbarLook& look, const Bitmap& stipple, Painter& painter,
                    const GlyphCache& glyphs) {
    Drawing drawing{.clip = look.area, .areas = {look.area}, .ground = look.colours.ground};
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

} // namespace glass::view
