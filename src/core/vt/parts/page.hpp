#pragma once

#include "base/geometry.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "grid/screen.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"

#include <algorithm>
#include <span>
#include <string_view>

namespace glass::vt {

struct Cursor {
    int row = 0;
    int column = 0;
    /// Whether the last column was just written, so that the next character starts a new row.
    bool wrapPending = false;
};

/// Which erasures spare guarded cells: none, the selective ones (DECSCA), or all (SPA).
enum class Protection { none, dec, iso };

/// The screen being written to, with the cursor, the pen and the margins that rule its movement.
class Page {
public:
    Page(grid::Buffer& buffer, const Modes& modes, const TextOptions& options);

    Cursor cursor;
    grid::Style pen;
    Protection protection = Protection::none;

    [[nodiscard]] grid::Screen& screen() { return *screen_; }
    [[nodiscard]] const grid::Screen& screen() const { return *screen_; }
    [[nodiscard]] grid::Row& cursorRow() { return screen_->row(cursor.row); }
    [[nodiscard]] const grid::Row& cursorRow() const { return screen_->row(cursor.row); }
    [[nodiscard]] const base::CellRect& margins() const { return margins_; }
    [[nodiscard]] bool hasSideMargins() const { return margins_.columns() < screen_->columns(); }
    [[nodiscard]] bool cursorInColumns() const {
        return cursor.column >= margins_.left && cursor.column <= margins_.right;
    }
    [[nodiscard]] bool cursorInMargins() const {
        return cursorInColumns() && cursor.row >= margins_.top && cursor.row <= margins_.bottom;
    }
    /// What positions are relative to: the margins in origin mode, else the screen.
    [[nodiscard]] base::CellRect addressable() const {
        return modes_.origin ? margins_ : screen_->area();
    }
    /// The cursor as a program would address it.
    [[nodiscard]] base::CellPosition position() const;
    /// The cursor's position in the row numbers that the screen shares with the history.
    [[nodiscard]] grid::Point point() const {
        return {buffer_.screenTop() + cursor.row, cursor.column};
    }

    /// The last column that the cursor can reach by going right.
    [[nodiscard, gnu::always_inline]] int rightLimit() const {
        if (cursorRow().lineSize() != grid::LineSize::single) [[unlikely]] {
            return std::max(screen_->columns() / 2, 1) - 1;
        }
        return cursor.column <= margins_.right ? margins_.right : screen_->columns() - 1;
    }

    /// What erased cells get: the pen's colours as they are shown, and none of its attributes.
    [[nodiscard]] grid::Style blank() const {
        grid::Style style;
        style.foreground = options_.boldIsBright ? pen.brightenedForeground() : pen.foreground;
        style.background = pen.background;
        return style;
    }

    void showAlternate(bool alternate);
    /// Writes to another screen, such as the status line; null returns to the buffer's.
    void divertTo(grid::Screen* screen);
    [[nodiscard]] bool diverted() const { return screen_ != &buffer_.screen(); }

    /// Whether rows that scroll off the top of the normal screen go to the history.
    void setSavesRows(bool saves) { savedScreen_ = saves ? &buffer_.normalScreen() : nullptr; }

    void setMargins(const base::CellRect& margins) { margins_ = margins; }
    void resetMargins() { margins_ = screen_->area(); }

    [[gnu::always_inline]] void moveTo(base::CellPosition position) {
        const base::CellRect area = addressable();
        cursor = {std::min(area.top + std::max(position.row, 0), area.bottom),
                  std::min(area.left + std::max(position.column, 0), area.right)};
    }
    void moveUp(int count) {
        const int limit = cursor.row < margins_.top ? 0 : margins_.top;
        cursor = {std::max(cursor.row - count, limit), cursor.column};
    }
    void moveDown(int count) {
        const int limit = cursor.row > margins_.bottom ? screen_->rows() - 1 : margins_.bottom;
        cursor = {std::min(cursor.row + count, limit), cursor.column};
    }
    void moveRight(int count) {
        cursor = {cursor.row, std::min(cursor.column + count, rightLimit())};
    }
    void moveLeft(int count) {
        if (!cursor.wrapPending && cursor.column - count >= margins_.left) [[likely]] {
            cursor.column -= count;
        } else {
            moveLeftToEdge(count);
        }
    }

    void carriageReturn() {
        cursor.column = modes_.origin || cursor.column >= margins_.left ? margins_.left : 0;
        cursor.wrapPending = false;
    }
    /// One row down, scrolling at the bottom margin. Returns whether it scrolled.
    bool index() {
        cursor.wrapPending = false;
        if (cursor.row != margins_.bottom) {
            cursor.row = std::min(cursor.row + 1, screen_->rows() - 1);
            return false;
        }
        if (savesScrolledRows()) [[likely]] {
            saveTopRow();
        } else if (cursorInColumns()) {
            scroll(1);
        }
        return true;
    }
    /// Whether the cursor is at the start of an empty last row, as it is while output scrolls by.
    [[nodiscard]] bool awaitsLines() const {
        return cursor.row == margins_.bottom && cursor.column == 0 && !hasSideMargins() &&
               cursorRow().used() == 0 && cursorRow().lineSize() == grid::LineSize::single;
    }
    /// If awaitsLines() holds, this has the effect of writing each line and CR LF. The lines must
    /// be ASCII, shorter than a row, and followed by grid::Draft::block readable bytes.
    void addLines(std::span<const std::string_view> lines);
    void reverseIndex();

    /// Scrolls within the margins: up, or down if `count` is negative.
    void scroll(int count);

private:
    [[nodiscard]] bool savesScrolledRows() const {
        return margins_.top == 0 && screen_ == savedScreen_ && !hasSideMargins();
    }
    void saveTopRow();
    void moveLeftToEdge(int count);
    bool wrapBackward();

    grid::Buffer& buffer_;
    const Modes& modes_;
    const TextOptions& options_;
    grid::Screen* screen_;
    const grid::Screen* savedScreen_ = &buffer_.normalScreen();
    base::CellRect margins_;
};

} // namespace glass::vt
