#include "render/row_drawer.hpp"

#include "font/bitmap.hpp"
#include "font/glyphs/builtin.hpp"
#include "grid/rows/style.hpp"
#include "vt/soft_font.hpp"

#include <optional>
#include <span>
#include <utility>

namespace glass::render {
namespace {

base::Rgb legibleOn(base::Rgb ground) {
    const bool light = 3 * ground.red + 6 * ground.green + ground.blue > 1280;
    return base::Rgb::fromPacked(light ? 0x000000 : 0xffffff);
}

/// Symbols and icons may spread into a following blank. Letters may not, as their size would change
/// at the end of each word, and lines and blocks are made to fit.
bool mayUseBlank(char32_t code) {
    return code >= 0x2010 &&
           (code < 0x2500 || (code >= 0x25a0 && code < 0x2c00) ||
            (code >= 0x2e00 && code < 0x2e80) || (code >= 0x3200 && code < 0x3400) ||
            (code >= 0x4dc0 && code < 0x4e00) || (code >= 0xe000 && code < 0xf900) ||
            code == 0xfffc || code == 0xfffd || (code >= 0x1f000 && code < 0x1fb00) ||
            code >= 0xf0000);
}

bool isBlankCell(const grid::Cell& cell) {
    return cell.isEmpty() || cell.content == U' ' || cell.content == U'\u00a0' ||
           cell.content == U'\u2002';
}

} // namespace

int visibleColumns(const grid::Row& row, int columns) {
    return row.lineSize() == grid::LineSize::single ? columns : (columns + 1) / 2;
}

RowDrawer::RowDrawer(const Scene& scene, int index, const RowOverlay& overlay,
                     const JoinedGlyphs& joined, const ColourRules& rules, font::GlyphCache& glyphs,
                     Drawing& drawing)
    : scene_(scene), row_(*scene.rows[index]), overlay_(overlay), joined_(joined), rules_(rules),
      glyphs_(glyphs), drawing_(drawing), metrics_(glyphs.metrics()),
      top_(scene.origin.y + index * metrics_.cell.height),
      pitch_(metrics_.cell.width * (row_.lineSize() == grid::LineSize::single ? 1 : 2)),
      columns_(visibleColumns(row_, scene.columns)) {}

void RowDrawer::draw(ColumnSpan changed, PictureDrawer& pictures, base::PixelRect& ink) {
    // The glyphs that were here may have reached one cell further. From there the span grows until
    // no glyph crosses its ends, so that nothing needs clipping.
    ColumnSpan span{std::max(changed.from - 1, 0), std::min(changed.to + 1, columns_)};
    if (span.empty()) {
        return;
    }
    while (span.from > 0 && inkCrosses(span.from)) {
        --span.from;
    }
    while (span.to < columns_ && inkCrosses(span.to)) {
        ++span.to;
    }

    const auto others = [this] {
        return drawing_.backgrounds.size() + drawing_.marks.size() + drawing_.pictures.size();
    };
    const std::size_t othersBefore = others();
    const std::size_t glyphsBefore = drawing_.glyphs.size();
    drawSpan(span, pictures);

    const base::PixelRect area = areaOf(span);
    base::PixelRect fresh = others() != othersBefore ? area : inkOfGlyphs(glyphsBefore, area);
    fresh.y -= top_;
    const base::PixelRect both = font::enclosing(ink, fresh);
    const bool replacesAll = area.x <= ink.x && ink.x + ink.width <= area.x + area.width;
    ink = replacesAll ? fresh : both;
    // Above and below both the old ink and the new, the ground is there already.
    if (!both.empty()) {
        drawing_.areas.push_back({area.x, top_ + both.y, area.width, both.height});
    }
}

/// Returns the bounds of the ink of the drawing's glyphs from `first` on, extended to the left edge
/// of `area`.
base::PixelRect RowDrawer::inkOfGlyphs(std::size_t first, base::PixelRect area) const {
    int top = area.height;
    int bottom = 0;
    int right = 0;
    for (const PlacedGlyph& glyph : std::span(drawing_.glyphs).subspan(first)) {
        const base::PixelRect& bounds = glyphs_[glyph.id].bitmap.bounds;
        top = std::min(top, bounds.y);
        bottom = std::max(bottom, bounds.y + bounds.height);
        right = std::max(right, glyph.position.x + bounds.x + bounds.width);
    }
    return area.intersection({area.x, area.y + top, right - area.x, bottom - top});
}

void RowDrawer::drawSpan(ColumnSpan span, PictureDrawer& pictures) {
    for (int column = span.from; column < span.to;) {
        const int end = runEnd(column, span.to);
        drawRun({column, end});
        column = end;
    }
    const auto lines = std::ssize(drawing_.marks);
    if (!overlay_.cursor.empty() && span.contains(overlay_.cursor.from)) {
        drawThinCursor();
    }
    if (!overlay_.pictures.empty()) {
        drawPictures(span, pictures);
        drawing_.topMarks.insert(drawing_.topMarks.end(), drawing_.marks.begin() + lines,
                                 drawing_.marks.end());
    }
}

/// Pictures leave out the cell of a filled cursor, which they would otherwise hide.
void RowDrawer::drawPictures(ColumnSpan span, PictureDrawer& pictures) {
    const bool filled = overlay_.cursorShape == vt::CursorShape::block && !overlay_.cursorHollow;
    const ColumnSpan gap = filled ? overlay_.cursor : ColumnSpan{};
    for (const ColumnSpan side : {ColumnSpan{span.from, std::min(gap.from, span.to)},
                                  ColumnSpan{std::max(gap.to, span.from), span.to}}) {
        pictures.draw(scene_, overlay_.pictures, areaOf(side), drawing_);
    }
}

ResolvedStyle RowDrawer::styleAt(int column) const {
    using enum Emphasis::Kind;
    const auto [kind, colour] = overlay_.emphasisAt(column);
    ResolvedStyle resolved = rules_.resolveStyle(
        row_.at(column).style, overlay_.selection.contains(column) && kind != plain);
    if (kind == filled) {
        resolved.background = colour;
        resolved.foreground = legibleOn(colour);
    } else if (kind == underlined) {
        // A link that is already underlined must still change when the pointer is over it.
        resolved.underline = resolved.underline == grid::Underline::single
                                 ? grid::Underline::doubled
                                 : grid::Underline::single;
    }
    resolved.invisible |= resolved.blinks && !overlay_.blinkLit;
    if (overlay_.flashed) {
        std::swap(resolved.foreground, resolved.background);
    }
    return resolved;
}

base::PixelRect RowDrawer::areaOf(ColumnSpan span) const {
    return {scene_.origin.x + span.from * pitch_, top_, (span.to - span.from) * pitch_,
            metrics_.cell.height};
}

font::GlyphId RowDrawer::glyphOf(int column, const grid::Cell& cell, font::FontStyle font) {
    if (const std::optional<font::GlyphId> id = joined_.at(column)) [[unlikely]] {
        return *id;
    }
    const auto formOf = [&](char32_t code) {
        return font::GlyphForm{font, cell.isWide(), row_.lineSize(),
                               mayUseBlank(code) && !cell.isWide() && column + 1 < columns_ &&
                                   isBlankCell(row_.at(column + 1))};
    };
    const char32_t first = cell.isCluster() ? row_.cluster(cell)[0] : cell.code();
    if (first >= vt::firstSoftCode && scene_.softFont != nullptr) [[unlikely]] {
        if (const auto soft = scene_.softFont->glyphs.find(first);
            soft != scene_.softFont->glyphs.end()) {
            return glyphs_.find(soft->second, {font, cell.isWide(), row_.lineSize()});
        }
    }
    return cell.isCluster() ? glyphs_.find(row_.cluster(cell), formOf(first))
                            : glyphs_.find(first, formOf(first));
}

/// Whether anything is drawn across the left edge of this column.
bool RowDrawer::inkCrosses(int edge) {
    if (row_.at(edge).isSpacer()) {
        return true;
    }
    const auto inkOf = [this](int column) {
        const grid::Cell cell = row_.at(column);
        return glyphs_[glyphOf(column, cell, rules_.resolveStyle(cell.style).font)].bitmap.bounds;
    };
    const int before = edge - (edge > 1 && row_.at(edge - 1).isSpacer() ? 2 : 1);
    const base::PixelRect left = inkOf(before);
    return left.x + left.width > (edge - before) * pitch_ || inkOf(edge).x < 0;
}

/// Returns the end of the run of cells from `column` on that have the same resolved style.
int RowDrawer::runEnd(int column, int limit) const {
    for (const int edge : {overlay_.selection.from, overlay_.selection.to, overlay_.cursor.from,
                           overlay_.cursor.to, row_.used()}) {
        if (edge > column) {
            limit = std::min(limit, edge);
        }
    }
    for (int next = column + 1; next < limit && !overlay_.emphases.empty(); ++next) {
        if (overlay_.emphasisAt(next) != overlay_.emphasisAt(column)) {
            limit = next;
        }
    }
    if (column >= row_.used()) {
        return limit;
    }
    const std::span<const grid::Cell> cells = row_.usedCells();
    int end = column + 1;
    while (end < limit && cells[end].style == cells[column].style) {
        ++end;
    }
    return end;
}

void RowDrawer::drawRun(ColumnSpan run) {
    ResolvedStyle resolved = styleAt(run.from);
    if (overlay_.cursor.contains(run.from) && overlay_.cursorShape == vt::CursorShape::block &&
        !overlay_.cursorHollow) {
        const ResolvedStyle cell = resolved;
        resolved.foreground = rules_.textUnderCursor(cell);
        resolved.background = rules_.cursorOn(cell);
    }

    const base::PixelRect area = areaOf(run);
    // A colour that a program chose is opaque, even if it is the ground's.
    if (resolved.background != drawing_.ground ||
        (drawing_.groundAlpha != 255 && !row_.at(run.from).style.background.isStandard())) {
        Fill* last = drawing_.backgrounds.empty() ? nullptr : &drawing_.backgrounds.back();
        if (last != nullptr && last->colour == resolved.background && last->area.y == area.y &&
            last->area.x + last->area.width == area.x) {
            last->area.width += area.width;
        } else {
            drawing_.backgrounds.push_back({area, resolved.background});
        }
    }
    if (resolved.invisible) {
        return;
    }
    const std::span<const grid::Cell> cells = row_.usedCells();
    const int end = std::min(run.to, row_.used());
    for (int column = run.from, x = area.x; column < end; ++column, x += pitch_) {
        if (const font::GlyphId id = glyphOf(column, cells[column], resolved.font);
            id != font::blankGlyph) {
            drawing_.glyphs.push_back({id, {x, top_}, resolved.foreground});
        }
    }
    if (resolved.underline != grid::Underline::none || resolved.crossedOut || resolved.overline) {
        drawLines(run, resolved);
    }
}

void RowDrawer::drawLines(ColumnSpan run, const ResolvedStyle& resolved) {
    if (resolved.overline) {
        drawLine(run, 0, resolved.foreground);
    }
    if (resolved.crossedOut) {
        drawLine(run, metrics_.strikeTop, resolved.foreground);
    }
    if (resolved.underline == grid::Underline::none) {
        return;
    }
    base::Rgb colour = resolved.foreground;
    if (scene_.decorations != nullptr) {
        const grid::DecorationId id = row_.at(run.from).style.decoration();
        colour = rules_.resolve(scene_.decorations->find(id).underlineColour, colour);
    }
    if (resolved.underline == grid::Underline::single) {
        drawLine(run, metrics_.underlineTop, colour);
        return;
    }
    const font::GlyphId id =
        glyphs_.find(font::underlineCode(resolved.underline), {.lineSize = row_.lineSize()});
    for (int column = run.from; id != font::blankGlyph && column < run.to; ++column) {
        drawing_.glyphs.push_back({id, {scene_.origin.x + column * pitch_, top_}, colour});
    }
}

void RowDrawer::drawLine(ColumnSpan run, int top, base::Rgb colour) {
    const base::PixelRect area = areaOf(run);
    int thickness = metrics_.lineThickness;
    if (row_.lineSize() >= grid::LineSize::doubleTop && glyphs_.options().scaleDoubled) {
        top = 2 * top - (row_.lineSize() == grid::LineSize::doubleBottom ? area.height : 0);
        thickness *= 2;
    }
    const base::PixelRect line = area.intersection({area.x, area.y + top, area.width, thickness});
    if (!line.empty()) {
        drawing_.marks.push_back({line, colour});
    }
}

/// Draws any cursor other than the filled block, which is drawn as its cell's background.
void RowDrawer::drawThinCursor() {
    base::PixelRect area = areaOf(overlay_.cursor);
    const base::Rgb colour = rules_.cursorOn(styleAt(overlay_.cursor.from));
    if (overlay_.cursorShape == vt::CursorShape::underline) {
        const int height = std::max(1, area.height / 8);
        area = {area.x, area.y + area.height - height, area.width, height};
    } else if (overlay_.cursorShape == vt::CursorShape::bar) {
        area.width = std::max(1, (metrics_.cell.width + 3) / 6);
    } else if (!overlay_.cursorHollow) {
        return;
    }
    if (overlay_.cursorHollow) {
        drawing_.addFrame(area, metrics_.lineThickness, colour);
    } else {
        drawing_.marks.push_back({area, colour});
    }
}

} // namespace glass::render
