#include "font/glyphs/sketch.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace glass::font {
namespace {

double distanceToSegment(Spot point, Spot from, Spot to) {
    const Spot along{to.x - from.x, to.y - from.y};
    const double length = along.x * along.x + along.y * along.y;
    const double dot = (point.x - from.x) * along.x + (point.y - from.y) * along.y;
    const double part = length > 0 ? std::clamp(dot / length, 0.0, 1.0) : 0;
    return std::hypot(point.x - from.x - part * along.x, point.y - from.y - part * along.y);
}

} // namespace

Sketch::Sketch(base::PixelSize box, int lightStroke)
    : width(box.width), height(box.height),
      stroke(std::max(1, std::min({lightStroke, box.width / 3, box.height / 3}))),
      bitmap_({0, 0, box.width, box.height}) {}

void Sketch::fill(int left, int top, int right, int bottom, std::uint8_t alpha) {
    for (int y = std::max(top, 0); y < std::min(bottom, height); ++y) {
        for (int x = std::max(left, 0); x < std::min(right, width); ++x) {
            *bitmap_.at(x, y) = alpha;
        }
    }
}

void Sketch::fillParts(int left, int top, int right, int bottom, base::PixelSize parts,
                       std::uint8_t alpha) {
    const auto edges = [](int from, int to, int count, int length) {
        const int start = std::min((2 * from * length + count) / (2 * count), length - 1);
        return std::pair(start, std::max((2 * to * length + count) / (2 * count), start + 1));
    };
    const auto [x0, x1] = edges(left, right, parts.width, width);
    const auto [y0, y1] = edges(top, bottom, parts.height, height);
    fill(x0, y0, x1, y1, alpha);
}

void Sketch::fillMosaic(unsigned bits, int rows) {
    for (int part = 0; part < 2 * rows; ++part) {
        if ((bits >> part & 1) != 0) {
            fillParts(part % 2, part / 2, part % 2 + 1, part / 2 + 1, {2, rows});
        }
    }
}

void Sketch::line(std::span<const Spot> spots) {
    const double reach = stroke / 2.0 + 0.5;
    for (std::size_t i = 1; i < spots.size(); ++i) {
        const Spot from = spots[i - 1];
        const Spot to = spots[i];
        const int right = std::min(width, static_cast<int>(std::max(from.x, to.x) + reach) + 1);
        const int bottom = std::min(height, static_cast<int>(std::max(from.y, to.y) + reach) + 1);
        const int left = std::max(0, static_cast<int>(std::min(from.x, to.x) - reach));
        const int top = std::max(0, static_cast<int>(std::min(from.y, to.y) - reach));
        for (int y = top; y < bottom; ++y) {
            for (int x = left; x < right; ++x) {
                const double cover = reach - distanceToSegment({x + 0.5, y + 0.5}, from, to);
                raise(x, y, static_cast<int>(std::lround(solid * std::clamp(cover, 0.0, 1.0))));
            }
        }
    }
}

void Sketch::curve(Spot from, Spot pull, Spot to) {
    // This weight makes the curve an arc of an ellipse, and of a circle between equal sides.
    const double weight = std::sqrt(0.5);
    std::array<Spot, 17> spots;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        const double t = static_cast<double>(i) / (spots.size() - 1);
        const double a = (1 - t) * (1 - t);
        const double b = 2 * t * (1 - t) * weight;
        const double c = t * t;
        spots[i] = {(a * from.x + b * pull.x + c * to.x) / (a + b + c),
                    (a * from.y + b * pull.y + c * to.y) / (a + b + c)};
    }
    line(spots);
}

void Sketch::invert() {
    for (std::uint8_t& alpha : bitmap_.pixels) {
        alpha = solid - alpha;
    }
}

void Sketch::mirror() {
    for (int y = 0; y < height; ++y) {
        std::reverse(bitmap_.at(0, y), bitmap_.at(width, y));
    }
}

void Sketch::flip() {
    std::ranges::reverse(bitmap_.pixels);
    mirror();
}

Spot Sketch::centre() const {
    return {centredLeft(stroke) + stroke / 2.0, centredTop(stroke) + stroke / 2.0};
}

void Sketch::raise(int x, int y, int alpha) {
    std::uint8_t& pixel = *bitmap_.at(x, y);
    pixel = std::max(pixel, static_cast<std::uint8_t>(alpha));
}

} // namespace glass::font
