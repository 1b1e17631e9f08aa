#include "grid/screen.hpp"

#include <algorithm>
#include <cstdlib>
#include <span>
#include <utility>

namespace glass::grid {

Screen::Screen(base::GridSize size)
    : size_(size), storage_(size.rows, Row(size.columns)), order_(size.rows * 8),
      top_(order_.data()) {
    for (int i = 0; i < size.rows; ++i) {
        top_[i] = &storage_[i];
    }
}

void Screen::scroll(const base::CellRect& area, int count, const Style& blank) {
    count = std::clamp(count, -area.rows(), area.rows());
    if (area.columns() == columns()) {
        rotateRows(area.top, area.bottom, count, blank);
        return;
    }
    const int step = count > 0 ? 1 : -1;
    int target = count > 0 ? area.top : area.bottom;
    for (int i = 0; i < area.rows(); ++i, target += step) {
        if (i < area.rows() - std::abs(count)) {
            row(target).copyFrom(row(target + count), area.left, area.right + 1, area.left);
            row(target).copyFloatingStrips(&row(target + count), area.left, area.right + 1);
        } else {
            row(target).erase(area.left, area.right + 1, blank);
            row(target).copyFloatingStrips(nullptr, area.left, area.right + 1);
        }
    }
}

void Screen::erase(const base::CellRect& area, const Style& blank) {
    for (int i = area.top; i <= area.bottom; ++i) {
        row(i).erase(area.left, area.right + 1, blank);
    }
}

void Screen::clear(const Style& blank) {
    for (Row& each : storage_) {
        each.clear(blank);
    }
}

void Screen::resize(base::GridSize size) {
    Screen resized(size);
    for (int i = 0; i < std::min(rows(), size.rows); ++i) {
        resized.row(i) = std::move(row(i));
        resized.row(i).resize(size.columns);
    }
    *this = std::move(resized);
}

void Screen::rewind() {
    std::copy_n(top_, size_.rows, order_.data());
    top_ = order_.data();
}

void Screen::rotateRows(int top, int bottom, int count, const Style& blank) {
    Row** first = top_ + top;
    Row** end = top_ + bottom + 1;
    if (count == 1) {
        // Scrolling by one row is by far the commonest case, and a copy is faster than
        // std::rotate's swaps.
        Row* recycled = *first;
        *std::copy(first + 1, end, first) = recycled;
        recycled->clearToDraft(blank);
        return;
    }
    std::rotate(first, count > 0 ? first + count : end + count, end);
    for (Row* fresh : std::span(count > 0 ? end - count : first, std::abs(count))) {
        fresh->clearToDraft(blank);
    }
}

} // namespace glass::grid
