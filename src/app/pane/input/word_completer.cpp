#include "app/pane/input/word_completer.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "grid/rows/row.hpp"
#include "grid/selection/selection_units.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

namespace glass::app {

WordCompleter::WordCompleter(const grid::Buffer& buffer, grid::Point cursor)
    : buffer_(buffer), cursor_(cursor), unread_(cursor) {
    readLine();
    stem_ = words_.back();
}

void WordCompleter::readLine() {
    const grid::Point start = grid::lineAt(buffer_, unread_.row, false).begin;
    std::string text;
    grid::Row scratch;
    for (grid::RowNumber number = start.row; number <= unread_.row; ++number) {
        const grid::Row& row = buffer_.row(number, scratch);
        row.appendText(text, 0,
                       number == cursor_.row ? std::min(cursor_.column, row.columns())
                                             : row.textEnd());
    }
    words_.assign(1, {});
    for (const std::string_view word : base::split(text, ' ')) {
        words_.emplace_back(word);
    }
    unread_ = {start.row - 1, 0};
}

std::optional<std::string> WordCompleter::earlierCompletion() {
    while (!words_.empty() || buffer_.nearestRow(unread_.row) == unread_.row) {
        if (words_.empty()) {
            readLine();
        }
        const std::string word = std::move(words_.back());
        words_.pop_back();
        if (word.size() > stem_.size() && word.starts_with(stem_) && word != stem_ + completion_) {
            return word.substr(stem_.size());
        }
    }
    return std::nullopt;
}

WordCompleter::Step WordCompleter::next() {
    std::optional<std::string> found = earlierCompletion();
    const bool exhausted = !found;
    if (exhausted) {
        unread_ = cursor_;
        readLine();
        found = earlierCompletion();
    }
    if (!found) {
        return {.exhausted = true};
    }
    return {base::fromUtf8(std::exchange(completion_, *found)).size(), *found, exhausted};
}

} // namespace glass::app
