#include "base/geometry.hpp"
#include "grid/buffer.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/strips.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/host.hpp"
#include "vt/modes.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/saved_cursors.hpp"
#include "vt/parts/status_line.hpp"
#include "vt/permissions.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <utility>

namespace glass::vt {
namespace {

/// The two margins that a sequence names, counted from 0, if they leave room between them.
std::optional<std::pair<int, int>> requestedMargins(const Sequence& sequence, int size) {
    const int first = sequence.positive(0);
    const int last = std::min(sequence.positive(1, size), size);
    return first < last ? std::optional(std::pair(first - 1, last - 1)) : std::nullopt;
}

void setTopAndBottomMargins(const Sequence& sequence, Page& page) {
    if (const auto rows = requestedMargins(sequence, page.screen().rows())) {
        page.setMargins({rows->first, page.margins().left, rows->second, page.margins().right});
        page.moveTo({});
    }
}

void setSideMarginsOrSaveCursor(const Sequence& sequence, Page& page, SavedCursors& saved,
                                const Modes& modes) {
    if (!modes.sideMargins) {
        if (sequence.count == 0) {
            saved.save();
        }
    } else if (const auto columns = requestedMargins(sequence, page.screen().columns())) {
        page.setMargins(
            {page.margins().top, columns->first, page.margins().bottom, columns->second});
        page.moveTo({});
    }
}

void lockMemory(const Sequence& sequence, Page& page) {
    base::CellRect margins = page.margins();
    margins.top = sequence.final() == 'l' ? page.cursor.row : 0;
    if (margins.top < margins.bottom) {
        page.setMargins(margins);
    }
}

template <grid::LineSize Size>
void setLineSize(Page& page, const Modes& modes) {
    if (!modes.sideMargins) {
        grid::Row& row = page.cursorRow();
        if (row.lineSize() != Size) {
            // As on a VT340, this erases the row's part of a sixel or ReGIS image.
            row.removeStripsIf([](const grid::Strip& strip) { return !strip.floats; });
        }
        row.setLineSize(Size);
        page.cursor.column = std::min(page.cursor.column, page.rightLimit());
    }
}

void showAlignmentPattern(Page& page, Modes& modes) {
    modes.origin = false;
    page.resetMargins();
    page.moveTo({});
    page.pen = page.pen.coloursOnly();
    page.screen().clear({});
    const std::string pattern(page.screen().columns(), 'E');
    for (int row = 0; row < page.screen().rows(); ++row) {
        page.screen().row(row).writeAscii(0, pattern, {});
    }
}

void setColumnsPerPage(const Sequence& sequence, const grid::Buffer& buffer, WindowPort& window,
                       const Permissions& permissions) {
    const int columns = sequence.positive(0, 80);
    if ((columns == 80 || columns == 132) && permissions.allows(WindowOp::columnMode)) {
        window.resizeGrid({columns, buffer.size().rows});
    }
}

void setLinesPerScreen(const Sequence& sequence, const grid::Buffer& buffer, WindowPort& window,
                       const Permissions& permissions) {
    const int rows = sequence.get(0);
    if (rows >= 1 && rows <= 255 && permissions.allows(WindowOp::setLines)) {
        window.resizeGrid({buffer.size().columns, rows});
    }
}

void selectStatusType(const Sequence& sequence, StatusLine& status, const grid::Buffer& buffer,
                      WindowPort& window, const Permissions& permissions) {
    if (sequence.get(0) > 2 || !permissions.allows(WindowOp::statusLine)) {
        return;
    }
    const bool wasShown = status.shown();
    status.setType(static_cast<StatusLine::Type>(sequence.get(0)));
    if (status.shown() != wasShown) {
        window.resizeGrid(buffer.size());
    }
}

void selectActiveDisplay(const Sequence& sequence, StatusLine& status) {
    if (sequence.get(0) <= 1) {
        status.activate(sequence.get(0) == 1);
    }
}

constexpr Control layoutTable[] = {
    {csi("r"), "DECSTBM", "Set the top and bottom margins", run<setTopAndBottomMargins>},
    {csi("s"), "DECSLRM, SCOSC", "Set the side margins in mode 69; else save the cursor",
     run<setSideMarginsOrSaveCursor>},
    {esc("l"), "", "Lock the rows above the cursor (HP)", run<lockMemory>},
    {esc("m"), "", "Unlock them (HP)", run<lockMemory>},
    {esc("#3"), "DECDHL", "Make the row the top half of a double-height one",
     run<setLineSize<grid::LineSize::doubleTop>>},
    {esc("#4"), "DECDHL", "Make the row the bottom half",
     run<setLineSize<grid::LineSize::doubleBottom>>},
    {esc("#5"), "DECSWL", "Make the row single-width", run<setLineSize<grid::LineSize::single>>},
    {esc("#6"), "DECDWL", "Make the row double-width",
     run<setLineSize<grid::LineSize::doubleWidth>>},
    {esc("#8"), "DECALN", "Fill the screen with E", runSlow<showAlignmentPattern>},
    {csi("$|"), "DECSCPP", "Resize to 80 or 132 columns", run<setColumnsPerPage>, 3},
    {csi("*|"), "DECSNLS", "Resize to so many rows", run<setLinesPerScreen>, 4},
    {csi("$~"), "DECSSDT", "Choose the status line's type", run<selectStatusType>, 3},
    {csi("$}"), "DECSASD", "Write to the screen or to the status line", run<selectActiveDisplay>,
     3},
};

} // namespace

std::span<const Control> layoutControls() {
    return layoutTable;
}

} // namespace glass::vt
