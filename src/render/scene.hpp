#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/settings/appearance_settings.hpp"
#include "grid/decorations.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/cursor_style.hpp"
#include "vt/soft_font.hpp"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace glass::graphics {
struct Placement;
class Placements;
} // namespace glass::graphics

namespace glass::render {

struct SceneCursor {
    /// The row is an index into Scene::rows. If it is out of range, no cursor is drawn.
    base::CellPosition position;
    vt::CursorShape shape = vt::CursorShape::block;
    /// False while it is hidden, and in the dark phase of its blinking.
    bool shown = true;
    bool focused = true;
    /// Whether it is only its blinking that hides it.
    bool blinkedOut = false;
};

/// A highlight that the terminal itself puts on cells. It is drawn over the selection.
struct Emphasis {
    enum class Kind : std::uint8_t {
        none,
        /// The cells get `colour` as their background.
        filled,
        underlined,
        /// The cells keep their own style. They belong to a panel, and not to the selected text
        /// under it.
        plain,
    };
    Kind kind = Kind::none;
    base::Rgb colour;
    bool operator==(const Emphasis&) const = default;
};

struct Highlight {
    grid::Range range;
    Emphasis emphasis;
};

/// All that a frame shows. What it points to need only last while the frame is drawn.
struct Scene {
    /// The rows from the top down. None is null.
    std::span<const grid::Row* const> rows;
    grid::RowNumber firstRow = 0;
    int columns = 0;
    /// Whether the last row is a status line, which cannot be selected.
    bool hasStatusLine = false;

    SceneCursor cursor;
    grid::Range selection;
    /// Later ones lie above earlier ones.
    std::vector<Highlight> highlights;

    const vt::ColourScheme* colours = nullptr;
    const config::AppearanceSettings* appearance = nullptr;
    /// These three may be null.
    const grid::Decorations* decorations = nullptr;
    const vt::SoftFont* softFont = nullptr;
    const graphics::Placements* placements = nullptr;

    /// The opacity of the default background, and of the border where it has that colour.
    std::uint8_t backgroundAlpha = 255;
    /// Exchanges the default foreground and background, as DECSCNM does.
    bool reverseVideo = false;
    /// How far all text and its backgrounds fade into the default background, in per cent.
    int dimming = 0;
    /// The visual bell, over the whole screen or over one of `rows`.
    bool flashScreen = false;
    std::optional<int> flashRow;
    /// False in the phase in which blinking text is hidden.
    bool blinkLit = true;

    /// The part of the window that the scene fills. Nothing is painted outside it.
    base::PixelRect area;
    /// The top left of the first cell, in the window.
    base::PixelPoint origin;
    /// The borderColor resource, for colorInnerBorder.
    std::optional<base::Rgb> borderColour;
};

} // namespace glass::render
