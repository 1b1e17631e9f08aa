#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "font/typeface.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/strips.hpp"
#include "render/colour_rules.hpp"
#include "render/joined_glyphs.hpp"
#include "render/painter.hpp"
#include "render/picture_drawer.hpp"
#include "render/scene.hpp"
#include "vt/cursor_style.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <vector>

namespace glass::render {

/// The columns from `from` up to but not including `to`.
struct ColumnSpan {
    int from = 0;
    int to = 0;

    [[nodiscard]] bool empty() const { return from >= to; }
    [[nodiscard]] bool contains(int column) const { return column >= from && column < to; }
    void include(ColumnSpan other) {
        if (!other.empty()) {
            *this =
                empty() ? other : ColumnSpan{std::min(from, other.from), std::max(to, other.to)};
        }
    }
    bool operator==(const ColumnSpan&) const = default;
};

/// What a row shows besides its cells.
struct RowOverlay {
    ColumnSpan selection;
    ColumnSpan cursor;
    vt::CursorShape cursorShape = vt::CursorShape::block;
    bool cursorHollow = false;
    /// Where the cursor is, in either phase of its blinking, or -1.
    int editedColumn = -1;
    bool flashed = false;
    bool blinkLit = true;
    std::vector<grid::Strip> pictures;
    /// One for each column, or none.
    std::vector<Emphasis> emphases;

    [[nodiscard]] Emphasis emphasisAt(int column) const {
        return column < std::ssize(emphases) ? emphases[column] : Emphasis{};
    }
    bool operator==(const RowOverlay&) const = default;
};

/// How many of a row's cells fit in a screen of this width.
int visibleColumns(const grid::Row& row, int columns);

/// Adds parts of one row to a drawing.
class RowDrawer {
public:
    RowDrawer(const Scene& scene, int index, const RowOverlay& overlay, const JoinedGlyphs& joined,
              const ColourRules& rules, font::GlyphCache& glyphs, Drawing& drawing);

    /// Draws the changed columns, and the neighbours that share pixels with them. It updates `ink`,
    /// the bounds of all in the row that is not ground, whose y counts from the row's top.
    void draw(ColumnSpan changed, PictureDrawer& pictures, base::PixelRect& ink);

private:
    [[nodiscard]] ResolvedStyle styleAt(int column) const;
    [[nodiscard]] base::PixelRect areaOf(ColumnSpan span) const;
    font::GlyphId glyphOf(int column, const grid::Cell& cell, font::FontStyle font);
    bool inkCrosses(int edge);
    [[nodiscard]] int runEnd(int column, int limit) const;
    void drawSpan(ColumnSpan span, PictureDrawer& pictures);
    [[nodiscard]] base::PixelRect inkOfGlyphs(std::size_t first, base::PixelRect area) const;
    void drawRun(ColumnSpan run);
    void drawLines(ColumnSpan run, const ResolvedStyle& resolved);
    void drawLine(ColumnSpan run, int top, base::Rgb colour);
    void drawThinCursor();
    void drawPictures(ColumnSpan span, PictureDrawer& pictures);

    const Scene& scene_;
    const grid::Row& row_;
    const RowOverlay& overlay_;
    const JoinedGlyphs& joined_;
    const ColourRules& rules_;
    font::GlyphCache& glyphs_;
    Drawing& drawing_;
    const font::FontMetrics& metrics_;
    int top_;
    /// The width of one of this row's cells.
    int pitch_;
    int columns_;
};

} // namespace glass::render
