#include "render/renderer.hpp"

#include "font/bitmap.hpp"
#include "grid/point.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/strips.hpp"
#include "grid/rows/style.hpp"

#include <algorithm>
#include <cassert>
#include <cstring>
#include <tuple>
#include <utility>

namespace glass::render {
namespace {

/// Widens a span so that it does not cut a wide character in half.
ColumnSpan wholeCharacters(const grid::Row& row, ColumnSpan span) {
    if (span.empty()) {
        return {};
    }
    return {span.from - (span.from > 0 && row.at(span.from).isSpacer() ? 1 : 0),
            span.to + (row.at(span.to).isSpacer() ? 1 : 0)};
}

ColumnSpan highlightedColumns(const Scene& scene, int index, const grid::Range& range) {
    const grid::RowNumber number = scene.firstRow + index;
    if (range.empty() || number < range.begin.row || number > range.end.row ||
        (scene.hasStatusLine && index + 1 == std::ssize(scene.rows))) {
        return {};
    }
    const grid::Row& row = *scene.rows[index];
    ColumnSpan span{range.rectangular || number == range.begin.row ? range.begin.column : 0,
                    range.rectangular || number == range.end.row ? range.end.column
                                                                 : scene.columns};
    if (scene.appearance->highlightSelection) {
        span.to = std::min(span.to, row.textEnd());
    }
    return wholeCharacters(row, {std::max(span.from, 0), span.to});
}

std::vector<Emphasis> emphasesInRow(const Scene& scene, int index) {
    std::vector<Emphasis> emphases;
    for (const Highlight& highlight : scene.highlights) {
        const ColumnSpan span = highlightedColumns(scene, index, highlight.range);
        for (int column = span.from; column < std::min(span.to, scene.columns); ++column) {
            emphases.resize(scene.columns);
            emphases[column] = highlight.emphasis;
        }
    }
    return emphases;
}

RowOverlay overlayOfRow(const Scene& scene, int index) {
    RowOverlay overlay{.selection = highlightedColumns(scene, index, scene.selection),
                       .flashed = scene.flashRow == index,
                       .blinkLit = scene.blinkLit,
                       .pictures = picturesInRow(scene, *scene.rows[index]),
                       .emphases = emphasesInRow(scene, index)};
    if ((scene.cursor.shown || scene.cursor.blinkedOut) && scene.cursor.position.row == index) {
        overlay.editedColumn = scene.cursor.position.column;
    }
    if (scene.cursor.shown && scene.cursor.position.row == index) {
        const grid::Row& row = *scene.rows[index];
        const int column = std::max(
            0, std::min(scene.cursor.position.column, visibleColumns(row, scene.columns) - 1));
        overlay.cursor = wholeCharacters(row, {column, column + 1});
        overlay.cursorShape = scene.cursor.shape;
        overlay.cursorHollow = !scene.cursor.focused && !scene.appearance->alwaysHighlight;
    }
    return overlay;
}

ColumnSpan changedOverlay(const RowOverlay& before, const RowOverlay& after, bool doubled) {
    ColumnSpan changed;
    if (before.cursor != after.cursor || before.cursorShape != after.cursorShape ||
        before.cursorHollow != after.cursorHollow) {
        changed.include(before.cursor);
        changed.include(after.cursor);
    }
    if (before.editedColumn != after.editedColumn) {
        for (const int column : {before.editedColumn, after.editedColumn}) {
            changed.include({std::max(column, 0), column + 1});
        }
    }
    if (before.selection != after.selection) {
        changed.include(before.selection);
        changed.include(after.selection);
    }
    const auto columns = std::max(std::ssize(before.emphases), std::ssize(after.emphases));
    for (int column = 0; column < columns; ++column) {
        if (before.emphasisAt(column) != after.emphasisAt(column)) {
            changed.include({column, column + 1});
        }
    }
    if (before.pictures != after.pictures) {
        for (const auto& [one, other] : {std::tie(before, after), std::tie(after, before)}) {
            for (const grid::Strip& strip : one.pictures) {
                if (std::ranges::find(other.pictures, strip) == other.pictures.end()) {
                    // Pictures keep their size in a row of double width, whose cells are wider.
                    changed.include({doubled ? 0 : strip.from, strip.to});
                }
            }
        }
    }
    return changed;
}

ColumnSpan changedJoins(const JoinedGlyphs& before, const JoinedGlyphs& after) {
    ColumnSpan changed;
    for (int column = 0; column < std::max(before.end(), after.end()); ++column) {
        if (before.at(column) != after.at(column)) {
            // An emoji in a narrow cell covers the next one too.
            changed.include({column, column + 2});
        }
    }
    return changed;
}

} // namespace

bool Renderer::draw(const Scene& scene, Painter& painter) {
    glyphs_.trim();

    const bool reversed = scene.reverseVideo != scene.flashScreen;
    const ColourRules rules(*scene.colours, *scene.appearance, reversed, scene.dimming);
    const base::PixelSize cell = glyphs_.metrics().cell;
    const int rowCount = static_cast<int>(scene.rows.size());
    const Frame frame{
        *scene.colours,
        *scene.appearance,
        scene.area,
        {scene.origin.x, scene.origin.y, scene.columns * cell.width, rowCount * cell.height},
        scene.appearance->colourInnerBorder ? scene.borderColour.value_or(rules.background())
                                            : rules.background(),
        reversed,
        glyphs_.generation(),
        scene.backgroundAlpha,
        scene.dimming,
        scene.softFont != nullptr ? scene.softFont->revision : 0};
    if (frame_ != frame) {
        startAfresh(scene, frame);
    }

    pictures_.prepare(scene, cell);
    bool painted = compareRows(scene) && scroll(scene, painter);
    drawing_.restart(visibleText(), rules.background(), scene.backgroundAlpha);
    for (int index = 0; index < rowCount; ++index) {
        drawRow(scene, index, rules);
    }
    drawnDigests_ = digests_;
    if (!drawing_.areas.empty()) {
        painter.paint(drawing_, glyphs_);
        drawing_.pictures.clear();
        painted = true;
    }
    return drawBorder(scene, rules, painter) || painted;
}

bool Renderer::showsBlinkingText() const {
    return std::ranges::any_of(rows_, &DrawnRow::blinks);
}

void Renderer::invalidate(base::PixelRect area) {
    if (!frame_ || area.empty()) {
        return;
    }
    const base::PixelRect inside = area.intersection(frame_->textArea);
    borderValid_ &= inside == area;
    if (inside.empty()) {
        return;
    }
    const int height = frame_->textArea.height / static_cast<int>(rows_.size());
    const int top = inside.y - frame_->textArea.y;
    for (int index = top / height; index * height < top + inside.height; ++index) {
        rows_[index].valid = false;
        drawnDigests_[index] = {};
    }
}

void Renderer::release() {
    invalidate();
    rows_ = std::vector<DrawnRow>();
    pictures_ = {};
    drawing_ = {};
    drawing_.renewable = true;
}

base::PixelRect Renderer::visibleText() const {
    return frame_->textArea.intersection(frame_->area);
}

void Renderer::startAfresh(const Scene& scene, const Frame& frame) {
    frame_ = frame;
    const std::size_t count = scene.rows.size();
    rows_.resize(count);
    for (DrawnRow& row : rows_) {
        row.valid = false;
    }
    changes_.resize(count);
    drawnDigests_.assign(count, {});
    digests_.resize(count);
    wrapMarks_.resize(count);
    borderValid_ = false;
}

ColumnSpan Renderer::changedCells(const DrawnRow& drawn, const grid::Row& row, int columns) {
    const grid::Row& old = drawn.cells;
    if (!drawn.valid || old.lineSize() != row.lineSize()) {
        return {0, columns};
    }
    if (&old.digest() == &row.digest()) {
        assert(std::ranges::equal(old.usedCells(), row.usedCells()) && old.fill() == row.fill());
        return {};
    }
    const bool sameFill = old.fill() == row.fill();
    if (sameFill && old.used() == row.used() && !drawn.hasClusters &&
        // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): a cell has no padding.
        (row.used() == 0 || std::memcmp(old.usedCells().data(), row.usedCells().data(),
                                        row.usedCells().size_bytes()) == 0)) {
        return {};
    }
    const auto same = [&](int column) {
        const grid::Cell cell = row.at(column);
        return cell == old.at(column) &&
               (!cell.isCluster() || row.cluster(cell) == old.cluster(cell));
    };
    ColumnSpan span{0, sameFill ? std::min(columns, std::max(old.used(), row.used())) : columns};
    while (!span.empty() && same(span.from)) {
        ++span.from;
    }
    while (!span.empty() && same(span.to - 1)) {
        --span.to;
    }
    // A glyph lies in both halves of a wide character, though only the left one has changed.
    return wholeCharacters(old, span);
}

/// Fills changes_ and digests_, and returns whether enough has changed to suggest scrolling.
bool Renderer::compareRows(const Scene& scene) {
    int changed = 0;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        changes_[index] = changedCells(rows_[index], *scene.rows[index], scene.columns);
        if (changes_[index].empty() && scene.rows[index]->strips().empty() &&
            rows_[index].overlay.pictures.empty()) {
            digests_[index] = drawnDigests_[index];
        } else {
            digests_[index] = scene.rows[index]->digest();
            changed += digests_[index].hash != drawnDigests_[index].hash ? 1 : 0;
        }
    }
    return changed > 1;
}

base::PixelRect Renderer::inkOf(const DrawnRow& row) const {
    const base::PixelRect text = frame_->textArea;
    return row.valid ? row.ink
                     : base::PixelRect{text.x, 0, text.width, glyphs_.metrics().cell.height};
}

/// Where neither a row nor the one that it replaces has ink, there is nothing to copy.
void Renderer::copyRows(const RowMove& move, Painter& painter) {
    const base::PixelRect text = frame_->textArea;
    const int height = glyphs_.metrics().cell.height;
    int width = 0;
    copiedParts_.clear();
    for (int offset = 0; offset < move.count; ++offset) {
        base::PixelRect part =
            font::enclosing(inkOf(rows_[move.from + offset]), inkOf(rows_[move.to + offset]));
        if (!part.empty()) {
            part.y += text.y + (move.to + offset) * height;
            width = std::max(width, part.x + part.width - text.x);
            copiedParts_.push_back(part);
        }
    }
    painter.copySparse(
        {text.x, text.y + move.from * height, std::min(width, text.width), move.count * height},
        {text.x, text.y + move.to * height}, copiedParts_);
}

bool Renderer::scroll(const Scene& scene, Painter& painter) {
    const RowMove move = scrollFinder_.find(drawnDigests_, digests_, scene.columns);
    // Rows that lie outside the window have no pixels to copy.
    if (move.count == 0 || visibleText() != frame_->textArea) {
        return false;
    }
    copyRows(move, painter);
    const auto [from, to, count] = move;
    for (int step = 0; step < count; ++step) {
        const int offset = to < from ? step : count - 1 - step;
        const int index = to + offset;
        if (const int source = from + offset; source >= to && source < to + count) {
            // The source row is about to be overwritten too, so a swap can replace the copy.
            std::swap(rows_[index], rows_[source]);
        } else {
            rows_[index] = rows_[source];
        }
        changes_[index] = changedCells(rows_[index], *scene.rows[index], scene.columns);
    }
    return true;
}

void Renderer::drawRow(const Scene& scene, int index, const ColourRules& rules) {
    DrawnRow& drawn = rows_[index];
    const RowOverlay overlay = overlayOfRow(scene, index);
    ColumnSpan span = changes_[index];
    if (!span.empty()) {
        const grid::Row& row = *scene.rows[index];
        drawn.cells = row;
        drawn.ink = inkOf(drawn);
        drawn.valid = true;
        drawn.hasClusters = false;
        drawn.mayJoin = glyphs_.options().ligatures;
        drawn.blinks = false;
        for (const grid::Cell& cell : row.usedCells()) {
            drawn.hasClusters |= cell.isCluster();
            drawn.mayJoin |= JoinedGlyphs::mayJoin(cell);
            if (cell.style.has(grid::Attribute::blink) && !drawn.blinks) {
                drawn.blinks = rules.resolveStyle(cell.style).blinks;
            }
        }
        drawn.blinks |=
            row.fill().has(grid::Attribute::blink) && rules.resolveStyle(row.fill()).blinks;
    }
    span.include(
        changedOverlay(drawn.overlay, overlay, drawn.cells.lineSize() != grid::LineSize::single));
    if (drawn.overlay.flashed != overlay.flashed ||
        (drawn.blinks && drawn.overlay.blinkLit != overlay.blinkLit)) {
        span = {0, scene.columns};
    }
    drawn.overlay = overlay;
    if (!span.empty() && (drawn.mayJoin || drawn.joined.end() > 0)) {
        JoinedGlyphs joined(drawn.cells, overlay.editedColumn, rules, glyphs_);
        span.include(changedJoins(drawn.joined, joined));
        drawn.joined = std::move(joined);
    }
    if (!span.empty()) {
        RowDrawer(scene, index, overlay, drawn.joined, rules, glyphs_, drawing_)
            .draw(span, pictures_, drawn.ink);
    }
}

/// Paints what lies around the text, with the marks of wrapped lines.
bool Renderer::drawBorder(const Scene& scene, const ColourRules& rules, Painter& painter) {
    for (std::size_t index = 0; scene.appearance->showWrapMarks && index < rows_.size(); ++index) {
        borderValid_ &= wrapMarks_[index] == scene.rows[index]->wrapped();
        wrapMarks_[index] = scene.rows[index]->wrapped();
    }
    if (std::exchange(borderValid_, true)) {
        return false;
    }
    const auto [x, y, width, height] = scene.area;
    const base::PixelRect text = frame_->textArea;
    const int right = text.x + text.width;
    const int bottom = text.y + text.height;
    drawing_.restart(scene.area, frame_->border,
                     frame_->border == rules.background() ? scene.backgroundAlpha : 255);
    drawing_.areas = {{x, y, width, text.y - y},
                      {x, text.y, text.x - x, text.height},
                      {right, text.y, x + width - right, text.height},
                      {x, bottom, width, y + height - bottom}};
    const int rowHeight = glyphs_.metrics().cell.height;
    const int markWidth = 2 * glyphs_.metrics().lineThickness;
    for (int index = 0; scene.appearance->showWrapMarks && index < std::ssize(rows_); ++index) {
        if (wrapMarks_[index]) {
            drawing_.marks.push_back(
                {{right, text.y + index * rowHeight, markWidth, rowHeight}, rules.foreground()});
        }
    }
    painter.paint(drawing_, glyphs_);
    return true;
}

} // namespace glass::render
