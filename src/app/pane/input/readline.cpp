#include "app/pane/input/readline.hpp"

#include "grid/buffer.hpp"
#include "grid/rows/row.hpp"
#include "input/keysyms.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>

namespace glass::app {
namespace {

/// The characters from one point to another, negative if backwards; nothing if a line ends between.
std::optional<int> charactersBetween(const grid::Buffer& buffer, grid::Point from, grid::Point to) {
    const auto [first, last] = std::minmax(from, to);
    int count = 0;
    grid::Row scratch;
    for (grid::RowNumber number = first.row; number <= last.row; ++number) {
        const grid::Row& row = buffer.row(number, scratch);
        if (number < last.row && !row.wrapped()) {
            return std::nullopt;
        }
        const int end = number == last.row ? last.column : row.textEnd();
        for (int column = number == first.row ? first.column : 0; column < end; ++column) {
            count += row.at(column).isSpacer() ? 0 : 1;
        }
    }
    return from < to ? count : -count;
}

} // namespace

bool moveLineEditor(grid::Point target, vt::Terminal& terminal, InputWriter& writer) {
    const std::optional<int> steps =
        charactersBetween(terminal.buffer(), terminal.page().point(), target);
    if (steps) {
        writer.sendKeysym(*steps < 0 ? input::key::left : input::key::right, std::abs(*steps));
    }
    return steps.has_value();
}

void deleteInLineEditor(const grid::Range& range, vt::Terminal& terminal, InputWriter& writer) {
    const std::optional<int> length = charactersBetween(terminal.buffer(), range.begin, range.end);
    if (length && moveLineEditor(range.end, terminal, writer)) {
        writer.sendKeysym(input::key::backspace, *length);
    }
}

} // namespace glass::app
