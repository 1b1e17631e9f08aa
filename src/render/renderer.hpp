#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/settings/appearance_settings.hpp"
#include "font/glyph_cache.hpp"
#include "grid/rows/row.hpp"
#include "render/colour_rules.hpp"
#include "render/joined_glyphs.hpp"
#include "render/painter.hpp"
#include "render/picture_drawer.hpp"
#include "render/row_drawer.hpp"
#include "render/scene.hpp"
#include "render/scroll_finder.hpp"
#include "vt/colour_scheme.hpp"

#include <cstdint>
#include <optional>
#include <vector>

namespace glass::render {

/// Brings a rectangle of a painter's pixels up to date with a scene, by drawing only what differs
/// from the previous scene. Whoever resizes the painter must call invalidate().
class Renderer {
public:
    explicit Renderer(font::GlyphCache& glyphs) : glyphs_(glyphs) { drawing_.renewable = true; }

    /// Returns whether anything was painted. The caller may add to it, and then calls present().
    bool draw(const Scene& scene, Painter& painter);

    /// Whether the last scene had blinking text, in either phase.
    [[nodiscard]] bool showsBlinkingText() const;

    /// Makes the next frame draw everything.
    void invalidate() { frame_.reset(); }
    /// Makes the next frame restore an area that something else has painted over.
    void invalidate(base::PixelRect area);
    /// Like invalidate(), and frees the copies of rows and pictures. That suits a hidden pane.
    void release();

private:
    /// The settings that affect every pixel. If one changes, everything is drawn again.
    struct Frame {
        vt::ColourScheme colours;
        config::AppearanceSettings appearance;
        base::PixelRect area;
        base::PixelRect textArea;
        base::Rgb border;
        bool reversed = false;
        std::uint64_t glyphGeneration = 0;
        std::uint8_t backgroundAlpha = 255;
        int dimming = 0;
        std::uint64_t softFontRevision = 0;
        bool operator==(const Frame&) const = default;
    };

    struct DrawnRow {
        grid::Row cells;
        RowOverlay overlay;
        JoinedGlyphs joined;
        /// The bounds of the row's ink, which RowDrawer::draw() keeps up to date.
        base::PixelRect ink;
        /// Whether the window's pixels match the members above.
        bool valid = false;
        bool hasClusters = false;
        bool mayJoin = false;
        bool blinks = false;
    };

    [[nodiscard]] base::PixelRect visibleText() const;
    void startAfresh(const Scene& scene, const Frame& frame);
    bool compareRows(const Scene& scene);
    [[nodiscard]] base::PixelRect inkOf(const DrawnRow& row) const;
    void copyRows(const RowMove& move, Painter& painter);
    bool scroll(const Scene& scene, Painter& painter);
    void drawRow(const Scene& scene, int index, const ColourRules& rules);
    bool drawBorder(const Scene& scene, const ColourRules& rules, Painter& painter);
    static ColumnSpan changedCells(const DrawnRow& drawn, const grid::Row& row, int columns);

    font::GlyphCache& glyphs_;
    std::optional<Frame> frame_;
    std::vector<DrawnRow> rows_;
    std::vector<ColumnSpan> changes_;
    std::vector<RowDigest> drawnDigests_;
    std::vector<RowDigest> digests_;
    std::vector<base::PixelRect> copiedParts_;
    std::vector<bool> wrapMarks_;
    bool borderValid_ = false;
    ScrollFinder scrollFinder_;
    PictureDrawer pictures_;
    Drawing drawing_;
};

} // namespace glass::render
