#include "vt/controls/erasure.hpp"

#include "base/geometry.hpp"

#include <algorithm>

namespace glass::vt {
namespace {

bool sparesGuarded(const Page& page, bool selective) {
    return page.protection == Protection::iso || (page.protection == Protection::dec && selective);
}

} // namespace

void eraseCells(grid::Row& row, int from, int to, const grid::Style& blank, bool spareGuarded) {
    for (int column = from; spareGuarded && column < std::min(to, row.used()); ++column) {
        if (row.at(column).style.has(grid::Attribute::guarded)) {
            row.erase(from, column, blank);
            from = column + 1;
        }
    }
    row.erase(from, to, blank);
}

void eraseInRow(Page& page, Extent extent, bool selective) {
    grid::Row& row = page.cursorRow();
    const int from = extent == Extent::toEnd ? page.cursor.column : 0;
    const int to = extent == Extent::toStart ? page.cursor.column + 1 : row.columns();
    if (sparesGuarded(page, selective)) [[unlikely]] {
        eraseCells(row, from, to, page.blank(), true);
    } else {
        row.erase(from, to, page.blank());
    }
    if (extent != Extent::toStart) {
        row.setWrapped(false);
    }
    page.cursor.wrapPending = false;
}

void eraseInScreen(Page& page, Extent extent, bool selective) {
    const base::CellRect area = page.screen().area();
    const Cursor& cursor = page.cursor;
    const bool keepsFloatingPictures = extent != Extent::all;
    if ((extent == Extent::toEnd && cursor.row == 0 && cursor.column == 0) ||
        (extent == Extent::toStart && cursor.row == area.bottom && cursor.column == area.right)) {
        extent = Extent::all;
    }
    const int first = extent == Extent::toEnd ? cursor.row + 1 : 0;
    const int last = extent == Extent::toStart ? cursor.row - 1 : area.bottom;
    const grid::Style blank = page.blank();
    const bool spares = sparesGuarded(page, selective);
    for (int index = first; index <= last; ++index) {
        grid::Row& row = page.screen().row(index);
        if (spares) {
            eraseCells(row, 0, row.columns(), blank, true);
        } else if (keepsFloatingPictures) {
            row.clearText(blank);
        } else {
            row.clear(blank);
        }
    }
    eraseInRow(page, extent, selective);
}

void keepScreenInHistory(grid::Buffer& buffer, ExtraScroll choice) {
    if (choice == ExtraScroll::off || buffer.onAlternate()) {
        return;
    }
    bool afterBlank = false;
    for (int index = 0; index < buffer.size().rows; ++index) {
        const grid::Row& row = buffer.screen().row(index);
        const bool blank = row.isBlank();
        if (choice == ExtraScroll::on || !blank || !afterBlank) {
            buffer.history().push(row);
        }
        afterBlank = blank;
    }
}

} // namespace glass::vt
