#pragma once

#include "base/geometry.hpp"
#include "config/settings/window_settings.hpp"
#include "font/typeface.hpp"
#include "platform/window_geometry.hpp"
#include "vt/host.hpp"
#include "vt/terminal.hpp"

#include <optional>

namespace glass::app {

/// The nearest grid that minSize and maxSize allow.
base::GridSize limitedGrid(base::GridSize grid, const config::WindowSettings& settings);

/// Where a pane's cells are. All places are in the pixels of its window.
class Layout {
public:
    /// The room that a scrollbar takes along the pane's edges.
    struct Insets {
        int left = 0;
        int right = 0;
    };

    Layout(const config::WindowSettings& settings, const vt::Terminal& terminal)
        : settings_(settings), terminal_(terminal) {}

    // The window sets these three.
    base::PixelRect area;
    Insets insets;
    font::FontMetrics font;
    /// The grid, if something other than the area decides it.
    std::optional<base::GridSize> fixedGrid;

    [[nodiscard]] base::PixelSize cell() const { return font.cell; }
    /// The width of the inner border.
    [[nodiscard]] int border() const {
        return settings_.internalBorder * (settings_.scaleBorder ? font.lineThickness : 1);
    }
    /// The top left of the first cell.
    [[nodiscard]] base::PixelPoint origin() const {
        return {area.x + insets.left + border(), area.y + border()};
    }

    /// How the size of the area follows from a grid.
    [[nodiscard]] platform::WindowMetrics metrics() const;
    /// The grid that the terminal is to have in the area.
    [[nodiscard]] base::GridSize grid() const;
    [[nodiscard]] base::PixelSize textSize() const;

    [[nodiscard]] vt::PointerPlace placeOf(base::PixelPoint inWindow) const;
    [[nodiscard]] base::PixelRect areaOf(base::CellPosition position) const;

private:
    const config::WindowSettings& settings_;
    const vt::Terminal& terminal_;
};

} // namespace glass::app
