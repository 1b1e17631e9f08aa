#include "widgets/widget_drawing.hpp"

#include "base/utf8.hpp"
#include "font/bitmap.hpp"
#include "font/glyphs/sketch.hpp"
#include "text/width.hpp"
#include "widgets/text_fitting.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace glass::widgets {
namespace {

/// Each level of coverage costs the painter a request.
constexpr int coverageLevels = 10;

/// Lays the part `from` of a mask at `to`, over a plain ground.
void addCoverage(std::vector<render::Fill>& fills, const font::Bitmap& mask, base::PixelRect from,
                 base::PixelPoint to, WidgetColours colours) {
    for (int level = 1; level <= coverageLevels; ++level) {
        const base::Rgb colour = colours.shade(100 * level / coverageLevels);
        for (int y = 0; y < from.height; ++y) {
            for (int x = 0; x < from.width; ++x) {
                if ((*mask.at(from.x + x, from.y + y) * coverageLevels + 127) / 255 == level) {
                    fills.push_back({{to.x + x, to.y + y, 1, 1}, colour});
                }
            }
        }
    }
}

/// From the middle of a sketch, as a part of its side.
double distanceFromMiddle(double x, double y) {
    return std::hypot(x - 0.5, y - 0.5);
}

font::Bitmap sketchSymbol(Symbol symbol, int side) {
    font::Sketch sketch({side, side}, 1);
    const double pen = std::max(0.055, 0.6 / side);
    const auto stroke = [&](font::Spot from, font::Spot to) {
        const font::Spot along{to.x - from.x, to.y - from.y};
        sketch.fillWhere([&](double x, double y) {
            const double part = std::clamp(((x - from.x) * along.x + (y - from.y) * along.y) /
                                               (along.x * along.x + along.y * along.y),
                                           0.0, 1.0);
            return std::hypot(x - from.x - part * along.x, y - from.y - part * along.y) < pen;
        });
    };
    const auto angle = [&](font::Spot from, font::Spot tip, font::Spot to) {
        stroke(from, tip);
        stroke(tip, to);
    };
    switch (symbol) {
    case Symbol::check: angle({0.2, 0.54}, {0.41, 0.74}, {0.8, 0.28}); break;
    case Symbol::right: angle({0.4, 0.26}, {0.64, 0.5}, {0.4, 0.74}); break;
    case Symbol::up: angle({0.26, 0.62}, {0.5, 0.38}, {0.74, 0.62}); break;
    case Symbol::down: angle({0.26, 0.38}, {0.5, 0.62}, {0.74, 0.38}); break;
    case Symbol::left: angle({0.6, 0.26}, {0.36, 0.5}, {0.6, 0.74}); break;
    case Symbol::plus:
        stroke({0.22, 0.5}, {0.78, 0.5});
        stroke({0.5, 0.22}, {0.5, 0.78});
        break;
    case Symbol::cross:
        stroke({0.3, 0.3}, {0.7, 0.7});
        stroke({0.3, 0.7}, {0.7, 0.3});
        break;
    case Symbol::expand:
        angle({0.52, 0.24}, {0.76, 0.24}, {0.76, 0.48});
        angle({0.24, 0.52}, {0.24, 0.76}, {0.48, 0.76});
        break;
    case Symbol::disc:
        sketch.fillWhere([](double x, double y) { return distanceFromMiddle(x, y) < 0.2; });
        break;
    case Symbol::bell:
        sketch.fillWhere([](double x, double y) {
            const double across = std::abs(x - 0.5);
            const bool dome = std::hypot(across, y - 0.38) < 0.24;
            const bool skirt = y > 0.38 && y < 0.7 && across < 0.24 + std::max(y - 0.56, 0.0);
            return dome || skirt || (y > 0.76 && std::hypot(across, y - 0.76) < 0.13);
        });
        break;
    case Symbol::warning:
        sketch.fillWhere([](double x, double y) {
            const bool mark =
                std::abs(x - 0.5) < 0.06 && y > 0.26 && y < 0.74 && (y < 0.55 || y > 0.62);
            return distanceFromMiddle(x, y) < 0.4 && !mark;
        });
        break;
    case Symbol::ring:
    case Symbol::dot:
        sketch.fillWhere([&](double x, double y) {
            const double distance = distanceFromMiddle(x, y);
            return std::abs(distance - 0.33) < 0.7 * pen ||
                   (symbol == Symbol::dot && distance < 0.18);
        });
        break;
    }
    return sketch.take();
}

/// Sketching takes a tenth of a millisecond, and a tab strip has dozens of symbols.
const font::Bitmap& symbolMask(Symbol symbol, int side) {
    static std::map<std::pair<Symbol, int>, font::Bitmap> masks;
    const auto [place, isNew] = masks.try_emplace({symbol, side});
    if (isNew) {
        place->second = sketchSymbol(symbol, side);
    }
    return place->second;
}

const font::Bitmap& discMask(int radius) {
    static std::map<int, font::Bitmap> masks;
    const auto [place, isNew] = masks.try_emplace(radius);
    if (isNew) {
        font::Sketch sketch({2 * radius, 2 * radius}, 1);
        sketch.fillWhere([](double x, double y) { return distanceFromMiddle(x, y) < 0.5; });
        place->second = sketch.take();
    }
    return place->second;
}

} // namespace

int labelColumns(std::string_view label) {
    return columnsOf(base::fromUtf8(label));
}

void addLabel(render::Drawing& drawing, font::GlyphCache& glyphs, std::string_view label,
              base::PixelPoint corner, base::Rgb colour, font::FontStyle style) {
    const std::u32string codes = base::fromUtf8(label);
    for (std::size_t start = 0, end = 1; start < codes.size(); start = end++) {
        while (end < codes.size() && text::width(codes[end]) == 0) {
            ++end;
        }
        const int columns = text::width(codes[start]);
        const font::GlyphForm form{style, columns == 2};
        const font::GlyphId id =
            end == start + 1
                ? glyphs.find(codes[start], form)
                : glyphs.find(std::u32string_view(codes).substr(start, end - start), form);
        if (id != font::blankGlyph && columns > 0) {
            drawing.glyphs.push_back({id, corner, colour});
        }
        corner.x += columns * glyphs.metrics().cell.width;
    }
}

void addSymbol(render::Drawing& drawing, Symbol symbol, base::PixelRect box,
               WidgetColours colours) {
    const int side = std::max(1, std::min(box.width, box.height));
    addCoverage(drawing.marks, symbolMask(symbol, side), {0, 0, side, side},
                {box.x + (box.width - side) / 2, box.y + (box.height - side) / 2}, colours);
}

void addRoundedBox(render::Drawing& drawing, base::PixelRect box, int radius,
                   WidgetColours colours) {
    const auto [x, y, width, height] = box;
    radius = std::max(0, std::min({radius, width / 2, height / 2}));
    for (const base::PixelRect part :
         {base::PixelRect{x + radius, y, width - 2 * radius, radius},
          base::PixelRect{x, y + radius, width, height - 2 * radius},
          base::PixelRect{x + radius, y + height - radius, width - 2 * radius, radius}}) {
        if (!part.empty()) {
            drawing.backgrounds.push_back({part, colours.ink});
        }
    }
    if (radius == 0) {
        return;
    }
    const font::Bitmap& disc = discMask(radius);
    for (const int right : {0, 1}) {
        for (const int low : {0, 1}) {
            addCoverage(drawing.backgrounds, disc, {right * radius, low * radius, radius, radius},
                        {x + right * (width - radius), y + low * (height - radius)}, colours);
        }
    }
}

} // namespace glass::widgets
