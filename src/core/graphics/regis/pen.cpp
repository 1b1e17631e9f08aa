#include "graphics/regis/pen.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <utility>
#include <vector>

namespace glass::graphics::regis {
namespace {

constexpr int patternLength = 8;

base::PixelRect boundsOf(std::span<const Vector> points) {
    base::PixelPoint low = nearestPixel(points[0]);
    base::PixelPoint high = low;
    for (const Vector point : points) {
        const auto [x, y] = nearestPixel(point);
        low = {std::min(low.x, x), std::min(low.y, y)};
        high = {std::max(high.x, x), std::max(high.y, y)};
    }
    return {low.x, low.y, high.x - low.x + 1, high.y - low.y + 1};
}

} // namespace

base::PixelPoint nearestPixel(Vector point) {
    point = point.clamped();
    return {static_cast<int>(std::lround(point.x)), static_cast<int>(std::lround(point.y))};
}

void Pen::lift() {
    last_.reset();
    phase_ = 0;
}

void Pen::put(int x, int y, bool ink) {
    using enum WriteControls::Style;
    ink = controls.style == erase ? controls.negative : ink != controls.negative;
    const int planes = controls.planes;
    if (controls.style == complement) {
        if (ink) {
            canvas_.write(x, y, 0, planes);
        }
    } else if (ink || controls.style != overlay) {
        canvas_.write(x, y, planes, (ink ? controls.foreground : canvas_.background) & planes);
    }
}

bool Pen::patternAt(int step) const {
    return (controls.pattern << (step / controls.patternStretch % patternLength) & 0x80) != 0;
}

/// The pattern of an area lies in horizontal stripes.
void Pen::paint(base::PixelRect area) {
    area = area.intersection(canvas_.bounds());
    if (area.empty() || !budget_.spend(area.width * area.height)) {
        return;
    }
    const GlyphMask* const tile = controls.tile.get();
    for (int y = area.y; y < area.y + area.height; ++y) {
        const bool stripe = patternAt(y);
        for (int x = area.x; x < area.x + area.width; ++x) {
            put(x, y,
                tile == nullptr
                    ? stripe
                    : tile->ink[y % tile->size.height * tile->size.width + x % tile->size.width] !=
                          0);
        }
    }
}

void Pen::dab(base::PixelPoint point) {
    const auto last = std::exchange(last_, point);
    if (last == point) {
        return;
    }
    if (controls.shading) {
        const base::PixelPoint end = controls.shadesAcross
                                         ? base::PixelPoint{controls.shadingReference.x, point.y}
                                         : base::PixelPoint{point.x, controls.shadingReference.y};
        paint({std::min(point.x, end.x), std::min(point.y, end.y), std::abs(point.x - end.x) + 1,
               std::abs(point.y - end.y) + 1});
        return;
    }
    const bool ink = patternAt(phase_);
    phase_ = (phase_ + 1) % (patternLength * controls.patternStretch);
    const int width = controls.lineWidth;
    for (int i = 0; i < width * width; ++i) {
        put(point.x - width / 2 + i % width, point.y - width / 2 + i / width, ink);
    }
}

void Pen::line(Vector from, Vector to) {
    const base::PixelPoint start = nearestPixel(from);
    const base::PixelPoint end = nearestPixel(to);
    const int steps = std::max({std::abs(end.x - start.x), std::abs(end.y - start.y), 1});
    if (!budget_.spend(std::int64_t{steps} * (3 + controls.lineWidth * controls.lineWidth))) {
        return;
    }
    for (int step = 0; step <= steps; ++step) {
        dab(nearestPixel({start.x + 1.0 * (end.x - start.x) * step / steps,
                          start.y + 1.0 * (end.y - start.y) * step / steps}));
    }
}

/// Fills by the even-odd rule, edges included, and writes no pixel twice.
void Pen::fill(std::span<const Vector> corners) {
    if (corners.size() < 3) {
        return;
    }
    const base::PixelRect area = boundsOf(corners).intersection(canvas_.bounds());
    if (area.empty() || !budget_.spend(std::ssize(corners) * area.height)) {
        return;
    }
    std::vector<base::PixelPoint> points(corners.size());
    std::ranges::transform(corners, points.begin(), nearestPixel);
    std::vector<int> crossings;
    std::vector<std::pair<int, int>> spans;
    for (int y = area.y; y < area.y + area.height; ++y) {
        crossings.clear();
        spans.clear();
        base::PixelPoint previous = points.back();
        for (const base::PixelPoint next : points) {
            const base::PixelPoint from = std::exchange(previous, next);
            if ((from.y > y) != (next.y > y)) {
                const double along = 1.0 * (y - from.y) / (next.y - from.y);
                crossings.push_back(
                    static_cast<int>(std::lround(from.x + (next.x - from.x) * along)));
            }
            if (next.y == y) {
                spans.emplace_back(std::minmax(next.x, from.y == y ? from.x : next.x));
            }
        }
        if (!budget_.spend(8 * std::ssize(crossings) + 8 * std::ssize(spans))) {
            return;
        }
        std::sort(crossings.begin(), crossings.end());
        for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
            spans.emplace_back(crossings[i], crossings[i + 1]);
        }
        std::sort(spans.begin(), spans.end());
        int unpainted = 0;
        for (const auto& [left, right] : spans) {
            const int start = std::max(left, unpainted);
            paint({start, y, right - start + 1, 1});
            unpainted = std::max(unpainted, right + 1);
        }
    }
}

void Pen::glyph(const GlyphMask& mask, const GlyphBox& box) {
    const Vector across = Vector{1, 0}.turned(box.tilt);
    const Vector down = Vector{0, 1}.turned(box.tilt);
    // A negative angle leans to the right, about the top of the cell.
    const double shear = std::tan(box.slant * std::numbers::pi / 180);
    const int width = std::max(box.cell.width, box.glyph.width);
    const int height = std::max(box.cell.height, box.glyph.height);
    const Vector foot = box.origin + (down + across * shear) * height;
    const std::array corners{box.origin, box.origin + across * width, foot, foot + across * width};
    const base::PixelRect area = boundsOf(corners).intersection(canvas_.bounds());
    if (area.empty() || !budget_.spend(2 * area.width * area.height)) {
        return;
    }
    for (int y = area.y; y < area.y + area.height; ++y) {
        for (int x = area.x; x < area.x + area.width; ++x) {
            const Vector offset = Vector{x + 0.5, y + 0.5} - box.origin;
            const double v = offset.x * down.x + offset.y * down.y;
            const double u = offset.x * across.x + offset.y * across.y - v * shear;
            if (u >= 0 && v >= 0 && u < width && v < height) {
                put(x, y,
                    u < box.glyph.width && v < box.glyph.height &&
                        mask.inkAt(u / box.glyph.width, v / box.glyph.height));
            }
        }
    }
}

} // namespace glass::graphics::regis
