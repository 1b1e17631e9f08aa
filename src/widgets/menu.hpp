#pragma once

#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"
#include "widgets/widget_drawing.hpp"

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

namespace glass::widgets {

struct MenuItem {
    enum class Kind { command, check, radio, separator, heading };

    Kind kind = Kind::command;
    /// Both are UTF-8.
    std::string label;
    std::string shortcut;
    bool on = false;
    bool enabled = true;
    /// Runs after the menu has closed.
    std::function<void()> choose;
    std::vector<MenuItem> submenu;

    [[nodiscard]] bool selectable() const {
        return enabled && kind != Kind::separator && kind != Kind::heading;
    }
};

using Menu = std::vector<MenuItem>;

/// A menu's measures. All follow from the font's, and so from the display's resolution.
struct MenuMetrics {
    base::PixelSize cell;

    [[nodiscard]] int line() const { return std::max(1, cell.height / 16); }
    /// Between the edge and the items.
    [[nodiscard]] int margin() const { return line() + cell.height / 5; }
    /// The room for a mark before the label, and for an arrow after it.
    [[nodiscard]] int gutter() const { return cell.height * 3 / 2; }
    [[nodiscard]] int heightOf(const MenuItem& item) const;
    [[nodiscard]] base::PixelSize sizeOf(const Menu& menu) const;
};

/// One open level of a menu.
struct MenuPane {
    static constexpr int nothing = -1;

    const Menu* items = nullptr;
    MenuMetrics metrics;
    /// On the screen. If it is too low for the items, they scroll between two arrows.
    base::PixelRect area;
    int highlighted = nothing;
    int firstShown = 0;

    struct Row {
        int index;
        /// Within the pane.
        base::PixelRect area;
    };
    [[nodiscard]] std::vector<Row> rows() const;
    [[nodiscard]] bool scrolls() const { return metrics.sizeOf(*items).height > area.height; }
    /// Within the pane: the arrow that scrolls up for -1, and down for 1.
    [[nodiscard]] base::PixelRect arrow(int direction) const;
    [[nodiscard]] bool hasMore(int direction) const;
};

/// All of a pane's pixels.
render::Drawing drawMenuPane(const MenuPane& pane, font::GlyphCache& glyphs, WidgetColours colours);

} // namespace glass::widgets
