#pragma once

#include "base/geometry.hpp"
#include "grid/history/history.hpp"
#include "grid/point.hpp"
#include "grid/resize_policy.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/strips.hpp"
#include "grid/screen.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace glass::grid {

/// All of a terminal's text: the history, then the normal or the alternate screen.
class Buffer {
public:
    Buffer(base::GridSize size, std::int64_t historyLimit)
        : normal_(size), history_(historyLimit) {}

    [[nodiscard]] base::GridSize size() const { return normal_.size(); }

    /// The screen that is shown.
    [[nodiscard]] Screen& screen() { return onAlternate_ ? alternate_ : normal_; }
    [[nodiscard]] const Screen& screen() const { return onAlternate_ ? alternate_ : normal_; }
    [[nodiscard]] Screen& normalScreen() { return normal_; }
    [[nodiscard]] const Screen& normalScreen() const { return normal_; }
    /// It has no rows until it is first shown, since many tabs never use it.
    [[nodiscard]] Screen& alternateScreen() { return alternate_; }
    [[nodiscard]] const Screen& alternateScreen() const { return alternate_; }
    [[nodiscard]] bool onAlternate() const { return onAlternate_; }
    void showAlternate(bool alternate);

    [[nodiscard]] History& history() { return history_; }
    [[nodiscard]] const History& history() const { return history_; }

    /// screenTop() is the number of the screen's first row, and endRow() the number after its last.
    [[nodiscard]] RowNumber screenTop() const { return history_.end(); }
    [[nodiscard]] RowNumber endRow() const { return screenTop() + size().rows; }

    /// Returns `number`, or the nearest row that exists. Asking for an old row reflows the history
    /// up to it.
    [[nodiscard]] RowNumber nearestRow(RowNumber number) const {
        return std::min(history_.atLeastFirst(number), endRow() - 1);
    }

    [[nodiscard]] RowNumber oldestRow() const {
        return nearestRow(std::numeric_limits<RowNumber>::min());
    }

    /// A row of the screen, or of the history unpacked into `scratch`. Any other row is blank.
    [[nodiscard]] const Row& row(RowNumber number, Row& scratch) const;

    /// Appends the pictures that any row shows, and returns how many steps that took.
    std::size_t listPictures(std::vector<PictureId>& pictures) const;

    /// Resizes the screens. Both cursors move with their text, as do `points`, which lie in the
    /// history or the normal screen. A column may end up equal to the width, which means just after
    /// a full row.
    void resize(base::GridSize size, ResizePolicy policy, Point& normalCursor,
                base::CellPosition& alternateCursor, std::span<Point* const> points);

private:
    void reflowNormal(base::GridSize size, ResizePolicy policy, Point& cursor,
                      std::span<Point* const> points);
    void cropNormal(base::GridSize size, ResizePolicy policy, const Point& cursor);
    void takeBackRows(RowNumber top);

    Screen normal_;
    Screen alternate_{base::GridSize{0, 0}};
    History history_;
    bool onAlternate_ = false;
};

} // namespace glass::grid
