#pragma once

#include <algorithm>
#include <cstddef>

namespace glass::base {

struct GridSize {
    int columns = 0;
    int rows = 0;
    bool operator==(const GridSize&) const = default;
};

/// A cell of the screen, counted from 0 at the top left.
struct CellPosition {
    int row = 0;
    int column = 0;
    bool operator==(const CellPosition&) const = default;
};

/// A rectangle of cells; all four edges are inside it.
struct CellRect {
    int top = 0;
    int left = 0;
    int bottom = -1;
    int right = -1;

    [[nodiscard]] int rows() const { return bottom - top + 1; }
    [[nodiscard]] int columns() const { return right - left + 1; }
    [[nodiscard]] bool empty() const { return bottom < top || right < left; }
    bool operator==(const CellRect&) const = default;
};

struct PixelSize {
    int width = 0;
    int height = 0;
    bool operator==(const PixelSize&) const = default;
};

struct PixelPoint {
    int x = 0;
    int y = 0;
    bool operator==(const PixelPoint&) const = default;
};

struct PixelRect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;

    [[nodiscard]] bool empty() const { return width <= 0 || height <= 0; }
    [[nodiscard]] bool contains(PixelPoint point) const {
        return point.x >= x && point.y >= y && point.x < x + width && point.y < y + height;
    }
    [[nodiscard]] std::size_t pixels() const {
        return empty() ? 0 : static_cast<std::size_t>(width) * height;
    }
    [[nodiscard]] PixelRect intersection(PixelRect other) const {
        const int left = std::max(x, other.x);
        const int top = std::max(y, other.y);
        return {left, top, std::min(x + width, other.x + other.width) - left,
                std::min(y + height, other.y + other.height) - top};
    }
    bool operator==(const PixelRect&) const = default;
};

} // namespace glass::base
