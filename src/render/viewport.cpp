#include "render/viewport.hpp"

#include <algorithm>
#include <cstddef>

namespace glass::render {

grid::RowNumber Viewport::top() const {
    const grid::RowNumber bottom = buffer_.screenTop();
    return pinned_ ? std::min(buffer_.nearestRow(pinned_->row), bottom) : bottom;
}

void Viewport::scrollTo(grid::RowNumber row) {
    pinned_ = {frozen_ ? buffer_.screenTop() : buffer_.nearestRow(row), 0};
    if (atBottom()) {
        pinned_ = locked_ ? std::optional(grid::Point{buffer_.screenTop(), 0}) : std::nullopt;
    }
}

void Viewport::setLocked(bool locked) {
    locked_ = locked;
    scrollTo(top());
}

void Viewport::setFrozen(bool frozen) {
    frozen_ = frozen;
    scrollTo(top());
}

void Viewport::driftBy(grid::RowNumber rows) {
    if (pinned_ && !locked_) {
        scrollTo(pinned_->row + rows);
    }
}

std::vector<const grid::Row*>& Viewport::rows() {
    scrollTo(top());
    const grid::RowNumber first = top();
    rows_.resize(buffer_.size().rows);
    unpacked_.resize(rows_.size());
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        rows_[i] = &buffer_.row(first + static_cast<grid::RowNumber>(i), unpacked_[i]);
    }
    return rows_;
}

} // namespace glass::render
