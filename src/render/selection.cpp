#include "render/selection.hpp"

#include "base/diagnostics.hpp"
#include "grid/rows/row.hpp"

#include <algorithm>
#include <cstdlib>
#include <fmt/format.h>
#include <limits>
#include <stdexcept>
#include <utility>

namespace glass::render {

Selection::Selection(const grid::Buffer& buffer, const config::SelectionSettings& settings)
    : buffer_(buffer), settings_(settings) {
    reconfigure();
}

void Selection::reconfigure() {
    classes_ = {};
    units_.clear();
    units_.emplace_back();
    unit_ = 0;
    for (const std::string& item : classes_.add(settings_.charClass)) {
        base::warn(fmt::format("charClass: ignoring \"{}\", which is not like 45-47:48", item));
    }
    for (const std::string* setting :
         {&settings_.on2Clicks, &settings_.on3Clicks, &settings_.on4Clicks, &settings_.on5Clicks}) {
        auto unit = parseUnit(*setting, fmt::format("on{}Clicks", units_.size() + 1));
        if (!unit) {
            break;
        }
        units_.push_back(std::move(*unit));
    }
}

std::optional<Selection::Unit> Selection::parseUnit(std::string_view setting,
                                                    std::string_view source) {
    try {
        return parseSelectionUnit(setting);
    } catch (const std::invalid_argument& error) {
        base::warn(fmt::format("{}: {}", source, error.what()));
        // A word takes its place, so that the settings for more clicks keep their meaning.
        return Unit{Unit::Kind::word};
    }
}

Selection::Spot Selection::underPointer(base::CellPosition cell, grid::RowNumber viewTop) const {
    const base::GridSize size = buffer_.size();
    const int row = std::clamp(cell.row, 0, size.rows - 1);
    grid::Row scratch;
    const bool doubled = buffer_.row(viewTop + row, scratch).lineSize() != grid::LineSize::single;
    const int column = std::clamp(cell.column, 0, size.columns) / (doubled ? 2 : 1);
    return {{viewTop + row, column}, viewTop, cell.row - row};
}

Selection::Spot Selection::atCursor(base::CellPosition cursor, grid::RowNumber viewTop) const {
    return {{buffer_.screenTop() + cursor.row, cursor.column}, viewTop};
}

void Selection::countClick(Gesture gesture, std::uint32_t milliseconds) {
    const bool repeated =
        gesture == lastGesture_ && lastRelease_ &&
        milliseconds - *lastRelease_ <= static_cast<std::uint32_t>(settings_.multiClickTime);
    if (repeated) {
        unit_ = (unit_ + 1) % units_.size();
    } else if (gesture == Gesture::select) {
        unit_ = 0;
    }
    lastGesture_ = gesture;
    lastRelease_.reset();
    dragging_ = true;
    onAlternate_ = buffer_.onAlternate();
}

void Selection::start(const Spot& spot, std::uint32_t milliseconds, bool rectangular) {
    countClick(Gesture::select, milliseconds);
    rectangular_ = rectangular;
    held_ = {spot.point, spot.point};
    follow(spot);
}

void Selection::startExtending(const Spot& spot, std::uint32_t milliseconds) {
    const bool anchored = ends_ && onAlternate_ == buffer_.onAlternate();
    countClick(Gesture::extend, milliseconds);
    held_ = anchored ? *ends_ : Ends{spot.point, spot.point};
    const auto distanceTo = [&](grid::Point end) {
        return std::abs((end.row - spot.point.row) * buffer_.size().columns + end.column -
                        spot.point.column);
    };
    movingFirst_ = distanceTo(range_.begin) < distanceTo(range_.end);
    follow(spot);
}

int Selection::extend(const Spot& spot) {
    if (!dragging_) {
        return 0;
    }
    follow(spot);
    const grid::RowNumber wanted =
        std::min(buffer_.nearestRow(spot.viewTop + spot.overshoot), buffer_.screenTop());
    return spot.overshoot == 0 ? 0 : static_cast<int>(wanted - spot.viewTop);
}

bool Selection::end(const Spot& spot, std::uint32_t milliseconds) {
    if (!dragging_) {
        return false;
    }
    follow(spot);
    dragging_ = false;
    lastRelease_ = milliseconds;
    return !range_.empty();
}

void Selection::follow(const Spot& spot) {
    // An end that is pushed past the other one goes back to where it was, and the other moves.
    if (spot.point < held_.first || spot.point > held_.last) {
        movingFirst_ = spot.point < held_.first;
    }
    ends_ = movingFirst_ ? Ends{spot.point, held_.last} : Ends{held_.first, spot.point};
    for (grid::Point* point : {&ends_->first, &ends_->last}) {
        *point = std::max(*point, grid::Point{buffer_.nearestRow(point->row), 0});
    }
    const auto [first, last] = *ends_;
    if (rectangular_ && unit_ == 0) {
        const auto [left, right] = std::minmax(first.column, last.column);
        show({{first.row, left}, {last.row, right}, true});
    } else {
        show({unitAt(units_[unit_], first, spot.viewTop).begin,
              unitAt(units_[unit_], last, spot.viewTop).end});
    }
}

grid::Range Selection::rangeOf(std::string_view unit, const Spot& spot) const {
    return unitAt(parseUnit(unit, "an action's unit").value_or(Unit{}), spot.point, spot.viewTop);
}

grid::Range Selection::unitAt(const Unit& unit, grid::Point point, grid::RowNumber viewTop) const {
    switch (unit.kind) {
    case Unit::Kind::character: break;
    case Unit::Kind::word: return grid::wordAt(buffer_, point, classes_);
    case Unit::Kind::line: {
        grid::Range line = grid::lineAt(buffer_, point.row, settings_.cutNewline);
        if (!settings_.cutToBeginningOfLine) {
            line.begin = grid::wordAt(buffer_, point, classes_).begin;
        }
        return line;
    }
    case Unit::Kind::group: return grid::groupAt(buffer_, point.row, viewTop);
    case Unit::Kind::page:
        return grid::withoutBlankRowsAtEnd(buffer_,
                                           {{viewTop, 0}, {viewTop + buffer_.size().rows, 0}});
    case Unit::Kind::all: return everything();
    case Unit::Kind::regex: return unit.pattern->matchAt(buffer_, point);
    }
    const grid::Point boundary = grid::boundaryAt(buffer_, point);
    return {boundary, boundary};
}

grid::Range Selection::everything() const {
    const grid::RowNumber first =
        buffer_.nearestRow(std::numeric_limits<grid::RowNumber>::min() / 2);
    return grid::withoutBlankRowsAtEnd(buffer_, {{first, 0}, {buffer_.endRow(), 0}});
}

void Selection::show(const grid::Range& range) {
    range_ = range;
    snapshot_ = grid::SelectionSnapshot(buffer_, range);
}

void Selection::select(const grid::Range& range) {
    clear();
    unit_ = 0;
    onAlternate_ = buffer_.onAlternate();
    held_ = {range.begin, range.end};
    ends_ = held_;
    show(range);
}

void Selection::clear() {
    dragging_ = false;
    rectangular_ = false;
    ends_.reset();
    range_ = {};
}

std::string Selection::text() const {
    return grid::selectedText(buffer_, range_, settings_.trimSelection);
}

bool Selection::dropIfStale() {
    // Output does not clear a selection while the user is still dragging it.
    const bool stale = dragging_ ? onAlternate_ != buffer_.onAlternate()
                                 : !range_.empty() && !snapshot_.stillHolds(buffer_);
    if (stale) {
        clear();
    }
    return stale;
}

bool Selection::followsReflow() const {
    return ends_ && !range_.rectangular && !onAlternate_ && !buffer_.onAlternate();
}

std::vector<grid::Point*> Selection::points() {
    if (!followsReflow()) {
        return {};
    }
    // A resize moves only points that lie in the text, and the row after a newline may have no
    // text.
    range_ = grid::withoutBlankRowsAtEnd(buffer_, range_);
    grid::Row scratch;
    const grid::Row& before = buffer_.row(range_.end.row - 1, scratch);
    newlineSetAside_ = !range_.empty() && range_.end.column == 0 && !before.wrapped();
    if (newlineSetAside_) {
        range_.end = {range_.end.row - 1, before.textEnd()};
    }
    return {&range_.begin, &range_.end, &ends_->first, &ends_->last, &held_.first, &held_.last};
}

bool Selection::resized() {
    if (followsReflow()) {
        if (std::exchange(newlineSetAside_, false)) {
            range_.end = grid::lineAt(buffer_, range_.end.row, true).end;
        }
        for (grid::Point* point : {&ends_->last, &held_.last}) {
            *point = std::min(*point, std::max(range_.end, ends_->first));
        }
        show(range_);
        return false;
    }
    const bool highlighted = !range_.empty();
    clear();
    return highlighted;
}

} // namespace glass::render
