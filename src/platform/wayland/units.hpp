#pragma once

#include "base/geometry.hpp"

#include <algorithm>
#include <cmath>

namespace glass::wayland {

// The compositor measures in logical units, each of which is as many pixels as the scale says.

struct LogicalSize {
    int width = 0;
    int height = 0;
    bool operator==(const LogicalSize&) const = default;
};

struct LogicalPoint {
    double x = 0;
    double y = 0;
    bool operator==(const LogicalPoint&) const = default;
};

struct LogicalRect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;

    [[nodiscard]] bool contains(LogicalPoint point) const {
        return point.x >= x && point.y >= y && point.x < x + width && point.y < y + height;
    }
    bool operator==(const LogicalRect&) const = default;
};

/// The pixels in a logical unit. It is counted in 120ths, as the compositor counts it.
class Scale {
public:
    static constexpr int whole = 120;

    Scale() = default;
    /// A scale that no monitor has is taken for the nearest that one might.
    static Scale in120ths(long parts) {
        Scale scale;
        scale.parts_ = static_cast<int>(std::clamp<long>(parts, whole / 4, 10L * whole));
        return scale;
    }
    static Scale times(int factor) { return in120ths(static_cast<long>(factor) * whole); }

    [[nodiscard]] double factor() const { return static_cast<double>(parts_) / whole; }
    [[nodiscard]] bool isFractional() const { return parts_ % whole != 0; }
    [[nodiscard]] int roundedUp() const { return (parts_ + whole - 1) / whole; }

    /// Halves are rounded away from zero, as the compositor does for a window's size.
    [[nodiscard]] int toPixels(int units) const {
        return (units * parts_ + (units < 0 ? -whole : whole) / 2) / whole;
    }
    [[nodiscard]] base::PixelSize toPixels(LogicalSize size) const {
        return {std::max(1, toPixels(size.width)), std::max(1, toPixels(size.height))};
    }
    /// The pixel in which a point lies.
    [[nodiscard]] base::PixelPoint toPixels(LogicalPoint point) const {
        return {static_cast<int>(std::floor(point.x * parts_ / whole)),
                static_cast<int>(std::floor(point.y * parts_ / whole))};
    }

    [[nodiscard]] int toUnits(int pixels) const {
        return static_cast<int>(std::lround(pixels / factor()));
    }
    /// The smallest size that has at least so many pixels.
    [[nodiscard]] LogicalSize holding(base::PixelSize size) const {
        const auto side = [this](int pixels) {
            return std::max(1, (pixels * whole - whole / 2 + parts_ - 1) / parts_);
        };
        return {side(size.width), side(size.height)};
    }

    bool operator==(const Scale&) const = default;

private:
    int parts_ = whole;
};

} // namespace glass::wayland
