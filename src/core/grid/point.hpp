#pragma once

#include <compare>
#include <cstdint>

namespace glass::grid {

/// Counts rows through history and screen alike. A row keeps its number as the screen scrolls.
using RowNumber = std::int64_t;

struct Point {
    RowNumber row = 0;
    int column = 0;
    std::strong_ordering operator<=>(const Point&) const = default;
};

/// The cells from `begin` up to but not including `end`, in reading order or as a rectangle.
struct Range {
    Point begin;
    /// Its column may equal the width. In a rectangle its row is the last one inside.
    Point end;
    bool rectangular = false;

    [[nodiscard]] bool empty() const {
        return rectangular ? begin.column >= end.column : begin >= end;
    }
    [[nodiscard]] bool contains(Point point) const {
        if (rectangular) {
            return point.row >= begin.row && point.row <= end.row && point.column >= begin.column &&
                   point.column < end.column;
        }
        return point >= begin && point < end;
    }
    bool operator==(const Range&) const = default;
};

} // namespace glass::grid
