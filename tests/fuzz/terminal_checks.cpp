#include "terminal_checks.hpp"

#include "base/utf8.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/row.hpp"
#include "grid/screen.hpp"
#include "input.hpp"
#include "vt/parts/mouse.hpp"
#include "vt/parts/page.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

namespace glass::fuzz {
namespace {

/// A few bytes can make thousands of rows, which are much alike.
constexpr grid::RowNumber rowsWorthChecking = 12;

void checkRow(const grid::Row& row, int columns) {
    require(row.columns() == columns && row.used() <= columns, "a row is as wide as the screen");
    bool afterWide = false;
    for (const grid::Cell& cell : row.usedCells()) {
        require(cell.isSpacer() == std::exchange(afterWide, cell.isWide()),
                "a wide character has both halves");
        require(cell.isCluster() || cell.code() == 0 || cell.code() >= ' ',
                "no cell has a control");
        require(!cell.isCluster() || row.cluster(cell).size() <= grid::Row::longestCluster,
                "a cluster is bounded");
    }
    require(!afterWide, "a wide character is not cut by the end of its row");
}

bool sameRow(const grid::Row& one, const grid::Row& other) {
    for (int column = 0; column < std::max(one.used(), other.used()); ++column) {
        if (one.at(column).style != other.at(column).style ||
            one.codesAt(column) != other.codesAt(column)) {
            return false;
        }
    }
    return one.wrapped() == other.wrapped() && one.lineSize() == other.lineSize();
}

} // namespace

void checkScreen(const vt::Terminal& terminal) {
    const vt::Page& page = terminal.page();
    const grid::Screen& screen = page.screen();
    require(page.cursor.row >= 0 && page.cursor.row < screen.rows() && page.cursor.column >= 0 &&
                page.cursor.column < screen.columns(),
            "the cursor is on the screen");
    const auto [top, left, bottom, right] = page.margins();
    require(top >= 0 && top <= bottom && bottom < screen.rows() && left >= 0 && left <= right &&
                right < screen.columns(),
            "the margins are on the screen");
    for (int row = 0; row < screen.rows(); ++row) {
        checkRow(screen.row(row), terminal.buffer().size().columns);
    }
}

void checkHistory(const vt::Terminal& terminal) {
    const grid::Buffer& buffer = terminal.buffer();
    const grid::RowNumber oldest = buffer.oldestRow();
    const grid::RowNumber end = buffer.screenTop();
    require(oldest <= end, "the history lies above the screen");
    grid::Row scratch;
    for (grid::RowNumber number = oldest; number < end; ++number) {
        if (number == oldest + rowsWorthChecking) {
            number = std::max(number, end - rowsWorthChecking);
        }
        const grid::Row& row = buffer.row(number, scratch);
        checkRow(row, buffer.size().columns);
        std::string text;
        row.appendText(text, 0, row.textEnd());
        require(base::isValidUtf8(text), "the history is UTF-8");
    }
}

void checkAlike(const vt::Headless& one, const vt::Headless& other) {
    const grid::Buffer& first = one.terminal.buffer();
    const grid::Buffer& second = other.terminal.buffer();
    const vt::Cursor& cursor = one.terminal.page().cursor;
    const vt::Cursor& otherCursor = other.terminal.page().cursor;
    require(one.requests == other.requests && one.printed == other.printed,
            "splitting the input changes no request");
    require(first.size() == second.size() && cursor.row == otherCursor.row &&
                cursor.column == otherCursor.column &&
                cursor.wrapPending == otherCursor.wrapPending,
            "splitting the input does not move the cursor");
    std::array<grid::Row, 2> scratch;
    for (grid::RowNumber row = -rowsWorthChecking; row < first.size().rows; ++row) {
        require(sameRow(first.row(first.screenTop() + row, scratch[0]),
                        second.row(second.screenTop() + row, scratch[1])),
                "splitting the input changes no row");
    }
}

void checkThatResetRestores(vt::Headless& headless) {
    vt::Terminal& terminal = headless.terminal;
    terminal.fullReset(true);
    terminal.resize({13, 4});
    headless.play("#ell\tand then\r\nagain\rA");
    require(headless.screen() == "#ell    and t|hen|Again" && headless.history().empty(),
            "a reset restores the terminal");
    require(terminal.buffer().screen().row(0).at(0).style.isPlain() &&
                terminal.cursorStyle().visible && !terminal.keyboard().locked &&
                !terminal.modes().synchronised && !terminal.modes().reverseScreen &&
                terminal.mouse().tracking() == vt::MouseTracking::off,
            "a reset restores the modes");
}

} // namespace glass::fuzz
