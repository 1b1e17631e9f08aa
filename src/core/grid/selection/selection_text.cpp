#include "grid/selection/selection_text.hpp"

#include "grid/rows/row.hpp"

#include <algorithm>
#include <cstddef>

namespace glass::grid {

namespace {

/// Appends what a range holds of one row.
void appendSelectedPart(std::string& text, const Row& row, RowNumber number, const Range& range) {
    const int textEnd = row.textEnd();
    int from = range.rectangular || number == range.begin.row ? range.begin.column : 0;
    const int to = range.rectangular || number == range.end.row ? range.end.column : textEnd;
    // A rectangle's edge may cut a wide character, which then counts whole.
    if (from < to && row.at(from).isSpacer()) {
        --from;
    }
    row.appendText(text, from, std::min(to, textEnd));
}

} // namespace

std::string selectedText(const Buffer& buffer, const Range& range, bool trim) {
    std::string text;
    if (range.empty()) {
        return text;
    }
    Row scratch;
    for (RowNumber number = buffer.history().atLeastFirst(range.begin.row); number <= range.end.row;
         ++number) {
        const Row& row = buffer.row(number, scratch);
        const std::size_t start = text.size();
        appendSelectedPart(text, row, number, range);
        if (!range.rectangular && row.wrapped() && number < range.end.row) {
            continue;
        }
        while (trim && text.size() > start && text.back() == ' ') {
            text.pop_back();
        }
        if (number < range.end.row) {
            text += '\n';
        }
    }
    return text;
}

SelectionSnapshot::SelectionSnapshot(const Buffer& buffer, const Range& range)
    : range_(range), onAlternate_(buffer.onAlternate()) {
    Row scratch;
    const RowNumber last = std::min(range.end.row, buffer.endRow() - 1);
    for (RowNumber number = std::max(range.begin.row, buffer.screenTop()); number <= last;
         ++number) {
        excerpts_.push_back({number, {}});
        appendSelectedPart(excerpts_.back().text, buffer.row(number, scratch), number, range);
    }
}

bool SelectionSnapshot::stillHolds(const Buffer& buffer) {
    if (buffer.onAlternate() != onAlternate_ ||
        buffer.nearestRow(range_.begin.row) > range_.begin.row) {
        return false;
    }
    Row scratch;
    std::string text;
    for (const Excerpt& excerpt : excerpts_) {
        text.clear();
        appendSelectedPart(text, buffer.row(excerpt.row, scratch), excerpt.row, range_);
        if (text != excerpt.text) {
            return false;
        }
    }
    std::erase_if(excerpts_,
                  [&](const Excerpt& excerpt) { return excerpt.row < buffer.screenTop(); });
    return true;
}

} // namespace glass::grid
