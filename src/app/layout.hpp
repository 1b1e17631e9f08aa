#pragma once

#include "config/settings/window_settings.hpp"
#include "view/desktop/window_geometry.hpp"
#include "view/glyph_cache.hpp"
#include "vt/terminal.hpp"

namespace glass::app {

/// Where the cells are in the window.
class Layout {
public:
    /// The room that bars take along the window's edges.
    struct Insets {
        int left = 0;
        int top = 0;
        int right = 0;
    };

    Layout(const config::WindowSettings& settings, const view::GlyphCache& glyphs,
           const vt::Terminal& terminal)
        : settings_(settings), glyphs_(glyphs), terminal_(terminal) {}

    Insets insets;

    [[nodiscard]] base::PixelSize cell() const { return glyphs_.metrics().cell; }
    /// The width of the inner border.
    [[nodiscard]] int border() const {
        return settings_.internalBorder *
               (settings_.scaleBorder ? glyphs_.metrics().lineThickness : 1);
    }
    [[nodiscard]] base::PixelPoint origin() const {
        return {insets.left + border(), topInset() + border()};
    }
    /// A bar at the top always has room for a line of text.
    [[nodiscard]] int topInset() const {
        return insets.top == 0 ? 0 : std::max(insets.top, cell().height * 3 / 2);
    }
    [[nodiscard]] view::WindowMetrics metrics() const;
    /// The nearest grid that minSize and maxSize allow.
    [[nodiscard]] base::GridSize limited(base::GridSize grid) const;
    /// The grid that the terminal has in a window of that size.
    [[nodiscard]] base::GridSize gridIn(base::PixelSize window) const;
    [[nodiscard]] base::PixelSize textSize() const;
    [[nodiscard]] vt::PointerPlace placeOf(base::PixelPoint inWindow) const;
    /// The left end of a cell's baseline.
    [[nodiscard]] base::PixelPoint baselineOf(base::CellPosition position) const;

private:
    const config::WindowSettings& settings_;
    const view::GlyphCache& glyphs_;
    const vt::Terminal& terminal_;
};

} // namespace glass::app
