#pragma once

#include "base/geometry.hpp"

#include <optional>
#include <string_view>

namespace glass::platform {

/// How a window's size in pixels follows from its size in cells.
struct WindowMetrics {
    base::PixelSize cell{1, 1};
    /// All that is not cells: the inner border on both sides, a scrollbar, a toolbar.
    base::PixelSize margins;

    [[nodiscard]] base::PixelSize sizeFor(base::GridSize grid) const;
    /// The cells that fit, and at least one.
    [[nodiscard]] base::GridSize gridFor(base::PixelSize size) const;
    bool operator==(const WindowMetrics&) const = default;
};

/// A request for a window's size and place, as in "80x24-0+0@1"; each part may be missing.
struct WindowGeometry {
    struct Offset {
        int pixels = 0;
        /// Whether it is measured inwards from the right or bottom edge.
        bool fromFarEdge = false;
        bool operator==(const Offset&) const = default;
    };
    struct Position {
        Offset x;
        Offset y;
        bool operator==(const Position&) const = default;
    };
    static constexpr int wholeScreen = -1;
    static constexpr int pointerMonitor = -2;

    std::optional<int> width;
    std::optional<int> height;
    std::optional<Position> position;
    /// A monitor's number, or one of the constants above.
    int monitor = wholeScreen;

    /// Nothing if the text is malformed.
    static std::optional<WindowGeometry> parse(std::string_view text);

    /// Takes the parts that are missing here from another.
    [[nodiscard]] WindowGeometry completedBy(const WindowGeometry& other) const;
    [[nodiscard]] base::GridSize gridOr(base::GridSize fallback) const;
    /// The top left corner of a window whose outer size is `size`, within `area`.
    [[nodiscard]] base::PixelPoint place(base::PixelSize size, base::PixelRect area) const;
    bool operator==(const WindowGeometry&) const = default;
};

/// The corner of `window` once it is moved into `area`; its top left shows if it is too large.
base::PixelPoint keptWithin(base::PixelRect area, base::PixelRect window);

/// Reads a setting's value; a malformed one gets a warning and asks for nothing.
WindowGeometry geometrySetting(std::string_view text);

} // namespace glass::platform
