#include "grid/buffer.hpp"

#include <optional>
#include <utility>

namespace glass::grid {
namespace {

/// Counts the rows down to the cursor or to the last row that is not blank, whichever is lower.
int occupiedRows(const Screen& screen, int cursorRow) {
    int rows = screen.rows();
    while (rows > cursorRow + 1 && screen.row(rows - 1).isBlank()) {
        --rows;
    }
    return rows;
}

} // namespace

const Row& Buffer::row(RowNumber number, Row& scratch) const {
    if (number >= screenTop() && number < endRow()) {
        return screen().row(static_cast<int>(number - screenTop()));
    }
    scratch.resize(size().columns);
    if (nearestRow(number) == number) {
        history_.read(number, scratch);
    } else {
        scratch.clear({});
    }
    return scratch;
}

void Buffer::showAlternate(bool alternate) {
    if (alternate && alternate_.rows() == 0) {
        alternate_ = Screen(size());
    }
    onAlternate_ = alternate;
}

std::size_t Buffer::listPictures(std::vector<PictureId>& pictures) const {
    for (const Screen* each : {&normal_, &alternate_}) {
        for (int index = 0; index < each->rows(); ++index) {
            notePictures(each->row(index).strips().all(), pictures);
        }
    }
    return size().rows + history_.listPictures(pictures);
}

void Buffer::resize(base::GridSize size, ResizePolicy policy, Point& normalCursor,
                    base::CellPosition& alternateCursor, std::span<Point* const> points) {
    if (policy.reflow) {
        reflowNormal(size, policy, normalCursor, points);
    } else {
        cropNormal(size, policy, normalCursor);
    }
    normalCursor.row = std::clamp(normalCursor.row, screenTop(), endRow() - 1);

    const int hidden = std::max(alternateCursor.row + 1 - size.rows, 0);
    if (alternate_.rows() > 0) {
        alternate_.scroll(alternate_.area(), hidden, {});
        alternate_.resize(size);
    }
    alternateCursor.row -= hidden;
}

/// The screen's rows are pushed to the history and taken back, so that all text is wrapped by the
/// same code.
void Buffer::reflowNormal(base::GridSize size, ResizePolicy policy, Point& cursor,
                          std::span<Point* const> points) {
    const base::GridSize old = normal_.size();
    const int occupied = occupiedRows(normal_, static_cast<int>(cursor.row - screenTop()));
    const bool hasHistory = history_.first() < screenTop();
    Point top{screenTop(), 0};
    for (int i = 0; i < occupied; ++i) {
        history_.lend(normal_.row(i));
    }

    if (size.columns != old.columns) {
        std::vector<std::pair<Point*, std::optional<History::Anchor>>> anchors;
        for (Point* point : points) {
            anchors.emplace_back(point, history_.anchorOf(*point));
        }
        anchors.emplace_back(&cursor, history_.anchorOf(cursor));
        anchors.emplace_back(&top, history_.anchorOf(top));
        history_.reflow(size.columns);
        for (const auto& [point, anchor] : anchors) {
            if (anchor) {
                *point = history_.pointOf(*anchor);
                point->column = std::min(point->column, size.columns);
            }
        }
    }

    const RowNumber fitting = history_.end() - size.rows;
    RowNumber wanted = top.row;
    if (policy.keepBottom && hasHistory) {
        wanted = occupied == old.rows ? fitting : top.row - std::max(size.rows - old.rows, 0);
        wanted = std::min(history_.atLeastFirst(wanted), top.row);
    }
    normal_ = Screen(size);
    takeBackRows(std::max(wanted, fitting));
}

void Buffer::cropNormal(base::GridSize size, ResizePolicy policy, const Point& cursor) {
    const int cursorRow = static_cast<int>(cursor.row - screenTop());
    const int leaving = policy.keepBottom ? std::max(cursorRow + 1 - size.rows, 0) : 0;
    for (int i = 0; i < leaving; ++i) {
        history_.push(normal_.row(0));
        normal_.advance(normal_.rows() - 1, {});
    }
    const int gained = policy.keepBottom ? std::max(size.rows - normal_.rows(), 0) : 0;
    normal_.resize(size);
    const RowNumber top = history_.atLeastFirst(screenTop() - gained);
    normal_.scroll(normal_.area(), static_cast<int>(top - screenTop()), {});
    takeBackRows(top);
}

/// Moves the history's rows from `top` onwards into the first rows of the normal screen.
void Buffer::takeBackRows(RowNumber top) {
    for (RowNumber number = top; number < history_.end(); ++number) {
        history_.read(number, normal_.row(static_cast<int>(number - top)));
    }
    history_.truncate(top);
}

} // namespace glass::grid
