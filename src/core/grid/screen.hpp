#pragma once

#include "base/geometry.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"

#include <vector>

namespace glass::grid {

/// A page of rows. Scrolling moves pointers, never cells.
class Screen {
public:
    explicit Screen(base::GridSize size);
    Screen(Screen&&) = default;
    Screen& operator=(Screen&&) = default;

    [[nodiscard]] base::GridSize size() const { return size_; }
    [[nodiscard]] int rows() const { return size_.rows; }
    [[nodiscard]] int columns() const { return size_.columns; }
    [[nodiscard]] base::CellRect area() const { return {0, 0, rows() - 1, columns() - 1}; }

    [[nodiscard]] Row& row(int index) { return *top_[index]; }
    [[nodiscard]] const Row& row(int index) const { return *top_[index]; }

    /// Moves the rows from the first to `bottom` up by one, and clears the last of them.
    [[gnu::always_inline]] void advance(int bottom, const Style blank) {
        Row* recycled = top_[0];
        recycled->clearToDraft(blank);
        if (top_ + size_.rows == order_.data() + order_.size()) [[unlikely]] {
            rewind();
        }
        ++top_;
        for (int i = size_.rows - 1; i > bottom; --i) {
            top_[i] = top_[i - 1];
        }
        top_[bottom] = recycled;
    }

    /// Moves what is in `area` up by `count` rows, or down if it is negative.
    void scroll(const base::CellRect& area, int count, const Style& blank);
    void erase(const base::CellRect& area, const Style& blank);
    /// Resets every row to its initial state.
    void clear(const Style& blank);
    /// Keeps the top left corner.
    void resize(base::GridSize size);

private:
    void rewind();
    void rotateRows(int top, int bottom, int count, const Style& blank);

    base::GridSize size_;
    std::vector<Row> storage_;
    /// This is longer than the screen, so that scrolling the whole screen only has to advance
    /// `top_`.
    std::vector<Row*> order_;
    Row** top_ = nullptr;
};

} // namespace glass::grid
