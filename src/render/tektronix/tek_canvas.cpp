#include "render/tektronix/tek_canvas.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace glass::render {
namespace {

/// In page units.
constexpr double beamWidth = 4;
constexpr std::size_t effortPerFrame = 1 << 20;
/// Each shade costs a request, and the eye cannot tell more shades than this apart at an edge.
constexpr int inkShades = 31;

int shadeOf(std::uint8_t ink) {
    return (ink * inkShades + 127) / 255;
}

int pixelAt(double coordinate) {
    return static_cast<int>(std::floor(coordinate));
}

} // namespace

void TekCanvas::fit(base::PixelSize size, int border) {
    const base::PixelRect bounds{0, 0, size.width, size.height};
    if (bounds != ink_.bounds || border != border_) {
        ink_ = font::Bitmap(bounds);
        border_ = border;
        viewport_ = tek::Viewport(size, border);
        penWidth_ = std::max(1.0, std::round(beamWidth * viewport_.scale()));
        erase();
    }
}

void TekCanvas::erase() {
    std::ranges::fill(ink_.pixels, 0);
    damage_ = ink_.bounds;
    drawn_ = 0;
}

bool TekCanvas::catchUp(const tek::Page& page) {
    if (std::exchange(generation_, page.generation()) != page.generation()) {
        erase();
    }
    const std::vector<tek::Mark>& marks = page.marks();
    for (effort_ = 0; drawn_ < marks.size() && effort_ < effortPerFrame; ++drawn_, ++effort_) {
        const tek::Mark& mark = marks[drawn_];
        if (mark.kind == tek::Mark::Kind::character) {
            drawCharacter(mark);
        } else {
            drawVector(mark);
        }
    }
    return drawn_ == marks.size();
}

base::PixelRect TekCanvas::takeDamage() {
    return std::exchange(damage_, {});
}

void TekCanvas::show(base::PixelRect area, base::Rgb ink, base::Rgb paper, Drawing& drawing) const {
    area = area.intersection(ink_.bounds);
    drawing.restart(area, paper);
    if (area.empty()) {
        return;
    }
    drawing.areas.push_back(area);
    // A plot is mostly blank, so sending runs of ink costs less than sending an image.
    for (int y = area.y; y < area.y + area.height; ++y) {
        const std::uint8_t* row = ink_.at(area.x, y);
        for (int x = 0; x < area.width;) {
            const int start = x++;
            const int shade = row[start] == 0 ? 0 : shadeOf(row[start]);
            if (shade == 0) {
                continue;
            }
            while (x < area.width && shadeOf(row[x]) == shade) {
                ++x;
            }
            drawing.backgrounds.push_back(
                {{area.x + start, y, x - start, 1}, base::blend(paper, ink, shade, inkShades)});
        }
    }
}

void TekCanvas::drawVector(const tek::Mark& mark) {
    Spot from = spotOf(mark.from);
    Spot to = spotOf(mark.to);
    const double length = std::hypot(mark.to.x - mark.from.x, mark.to.y - mark.from.y);
    // Axes, ticks and dots are snapped to pixels. Snapping the short steps of a curve would make it
    // uneven.
    constexpr double longestStep = 16;
    const bool straight = mark.from.x == mark.to.x || mark.from.y == mark.to.y;
    if (mark.kind == tek::Mark::Kind::point || (straight && length > longestStep)) {
        from = snapped(from);
        to = snapped(to);
    }
    const std::span<const int> dashes = tek::dashesOf(mark.lineType);
    if (dashes.empty() || length == 0) {
        stroke(from, to);
        return;
    }
    const auto along = [&](double distance) {
        const double part = std::clamp(distance / length, 0.0, 1.0);
        return Spot{std::lerp(from.x, to.x, part), std::lerp(from.y, to.y, part)};
    };
    int distance = -(mark.dashOffset % std::accumulate(dashes.begin(), dashes.end(), 0));
    for (std::size_t i = 0; distance < length; i = (i + 2) % dashes.size()) {
        if (distance + dashes[i] > 0) {
            stroke(along(distance), along(distance + dashes[i]));
        }
        distance += dashes[i] + dashes[i + 1];
    }
}

/// A line with round ends: a pixel's ink falls off with the distance of its middle.
void TekCanvas::stroke(Spot from, Spot to) {
    const double reach = (penWidth_ + 1) / 2;
    const double across = to.x - from.x;
    const double down = to.y - from.y;
    const double squared = std::max(across * across + down * down, 1e-9);
    const int top = std::max(pixelAt(std::min(from.y, to.y) - reach), 0);
    const int bottom = std::min(pixelAt(std::max(from.y, to.y) + reach), ink_.bounds.height - 1);
    for (int y = top; y <= bottom; ++y) {
        const double below = y + 0.5 - from.y;
        const auto crossing = [&](double offset, double otherwise) {
            return from.x +
                   across * (down == 0 ? otherwise : std::clamp((below + offset) / down, 0.0, 1.0));
        };
        const auto [first, last] = std::minmax({crossing(-reach, 0), crossing(reach, 1)});
        const int left = pixelAt(first - reach);
        const base::PixelRect run = touch({left, y, pixelAt(last + reach) - left + 1, 1});
        for (int x = run.x; x < run.x + run.width; ++x) {
            const double beside = x + 0.5 - from.x;
            const double part = std::clamp((beside * across + below * down) / squared, 0.0, 1.0);
            const double offX = beside - part * across;
            const double offY = below - part * down;
            const double cover = std::clamp(reach - std::sqrt(offX * offX + offY * offY), 0.0, 1.0);
            std::uint8_t& pixel = *ink_.at(x, y);
            pixel = std::max(pixel, static_cast<std::uint8_t>(cover * 255));
        }
    }
}

void TekCanvas::drawCharacter(const tek::Mark& mark) {
    const font::Bitmap& letter =
        lettering_.letter(mark.character, mark.textSize, viewport_.scale());
    const Spot origin = spotOf(mark.from);
    const int left = pixelAt(origin.x + 0.5) + letter.bounds.x;
    const int top = pixelAt(origin.y + 0.5) + letter.bounds.y;
    const base::PixelRect area = touch({left, top, letter.bounds.width, letter.bounds.height});
    // Of a subpixel glyph, green is the one in the middle.
    const int channel = letter.channels() == 1 ? 0 : 1;
    for (int y = area.y; y < area.y + area.height; ++y) {
        for (int x = area.x; x < area.x + area.width; ++x) {
            std::uint8_t& pixel = *ink_.at(x, y);
            pixel = std::max(pixel, letter.at(x - left, y - top)[channel]);
        }
    }
}

base::PixelRect TekCanvas::touch(base::PixelRect area) {
    area = area.intersection(ink_.bounds);
    if (area.empty()) {
        return {};
    }
    effort_ += area.pixels();
    damage_ = font::enclosing(damage_, area);
    return area;
}

TekCanvas::Spot TekCanvas::spotOf(tek::Point point) const {
    return {viewport_.pixelX(point.x), viewport_.pixelY(point.y)};
}

/// The nearest place from which the pen covers whole pixels.
TekCanvas::Spot TekCanvas::snapped(Spot spot) const {
    const double half = penWidth_ / 2;
    return {std::round(spot.x - half) + half, std::round(spot.y - half) + half};
}

} // namespace glass::render
