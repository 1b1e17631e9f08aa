#pragma once

#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"

#include <optional>
#include <vector>

namespace glass::render {

/// Which rows the window shows: the screen, or some that start in the history. Once scrolled back
/// it stays on its text while more arrives.
class Viewport {
public:
    explicit Viewport(const grid::Buffer& buffer) : buffer_(buffer) {}

    [[nodiscard]] grid::RowNumber top() const;
    [[nodiscard]] bool atBottom() const { return top() == buffer_.screenTop(); }

    void scrollTo(grid::RowNumber row);
    /// Towards the end, or back if negative.
    void scrollBy(grid::RowNumber rows) { scrollTo(top() + rows); }
    void scrollToBottom() { scrollTo(buffer_.screenTop()); }

    /// Scroll Lock: the view stays on its text even at the bottom.
    void setLocked(bool locked);
    [[nodiscard]] bool locked() const { return locked_; }
    /// Shows the screen, and keeps the view from being scrolled until that is undone.
    void setFrozen(bool frozen);
    [[nodiscard]] bool frozen() const { return frozen_; }
    /// Moves the view along with output that scrolled by `rows`, if it is scrolled back and not
    /// locked.
    void driftBy(grid::RowNumber rows);

    /// The point to pass to grid::Buffer::resize. It is null while the view follows the screen.
    [[nodiscard]] grid::Point* anchor() { return pinned_ ? &*pinned_ : nullptr; }

    /// The rows in view, valid until the buffer changes or this is called again.
    std::vector<const grid::Row*>& rows();
    /// Frees the rows that were unpacked from the history.
    void release() { unpacked_ = std::vector<grid::Row>(); }

private:
    const grid::Buffer& buffer_;
    std::optional<grid::Point> pinned_;
    bool locked_ = false;
    bool frozen_ = false;
    std::vector<grid::Row> unpacked_;
    std::vector<const grid::Row*> rows_;
};

} // namespace glass::render
