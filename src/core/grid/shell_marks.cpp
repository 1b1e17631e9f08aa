#include "grid/shell_marks.hpp"

#include "grid/history/chunk.hpp"
#include "grid/history/history.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace glass::grid {
namespace {

/// Looks at the history's rows from `row` on, in steps of 1 or -1, without unpacking their text.
std::optional<RowNumber> markInHistory(const History& history, RowNumber row, int step,
                                       RowMark mark) {
    const std::optional<History::Anchor> start = history.anchorOf({row, 0});
    if (!start) {
        return std::nullopt;
    }
    for (std::size_t index = start->chunk; index < history.chunks(); index += step) {
        std::vector<Chunk::RowRecord> marked = history.chunk(index).rowRecords();
        std::erase_if(marked, [&](const Chunk::RowRecord& record) {
            const std::int64_t ahead = std::int64_t{record.begin} - start->place.offset;
            return (record.marks & mark) == 0 || (index == start->chunk && ahead * step < 0);
        });
        if (!marked.empty()) {
            const std::uint32_t offset = (step > 0 ? marked.front() : marked.back()).begin;
            const RowNumber found = history.pointOf({index, {offset, 0}}).row;
            return history.atLeastFirst(found) == found ? std::optional(found) : std::nullopt;
        }
    }
    return std::nullopt;
}

std::optional<RowNumber> markOnScreen(const Buffer& buffer, RowNumber row, int step, RowMark mark) {
    for (; row >= buffer.screenTop() && row < buffer.endRow(); row += step) {
        if ((buffer.screen().row(static_cast<int>(row - buffer.screenTop())).marks() & mark) != 0) {
            return row;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<RowNumber> markAbove(const Buffer& buffer, RowNumber row, RowMark mark) {
    const std::optional<RowNumber> found = markOnScreen(buffer, row - 1, -1, mark);
    return found ? found
                 : markInHistory(buffer.history(), std::min(row, buffer.screenTop()) - 1, -1, mark);
}

std::optional<RowNumber> markBelow(const Buffer& buffer, RowNumber row, RowMark mark) {
    const std::optional<RowNumber> found = markInHistory(buffer.history(), row + 1, 1, mark);
    return found ? found : markOnScreen(buffer, std::max(row + 1, buffer.screenTop()), 1, mark);
}

namespace {

std::optional<RowNumber> lastOutputStart(const Buffer& buffer) {
    const std::optional<RowNumber> marked = markAbove(buffer, buffer.endRow(), outputMark);
    const std::optional<RowNumber> prompt = markAbove(buffer, buffer.endRow(), promptMark);
    std::optional<RowNumber> input = prompt ? markAbove(buffer, *prompt, lineInputMark) : prompt;
    if (!input || input < marked) {
        return marked;
    }
    Row scratch;
    while (*input + 1 < prompt && buffer.row(*input, scratch).wrapped()) {
        ++*input;
    }
    return *input + 1;
}

} // namespace

Range lastOutput(const Buffer& buffer) {
    const std::optional<RowNumber> first = lastOutputStart(buffer);
    if (!first) {
        return {};
    }
    const RowNumber end = markBelow(buffer, *first - 1, promptMark).value_or(buffer.endRow());
    Row scratch;
    for (RowNumber last = end - 1; last >= *first; --last) {
        if (const int columns = buffer.row(last, scratch).textEnd(); columns > 0) {
            return {{*first, 0}, {last, columns}};
        }
    }
    return {};
}

} // namespace glass::grid
