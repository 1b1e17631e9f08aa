#include "vt/parts/page.hpp"

#include <cstddef>

namespace glass::vt {

Page::Page(grid::Buffer& buffer, const Modes& modes, const TextOptions& options)
    : buffer_(buffer), modes_(modes), options_(options), screen_(&buffer.screen()),
      margins_(screen_->area()) {}

base::CellPosition Page::position() const {
    const base::CellRect area = addressable();
    return {cursor.row - area.top, cursor.column - area.left};
}

void Page::showAlternate(bool alternate) {
    const bool follow = !diverted();
    buffer_.showAlternate(alternate);
    if (follow) {
        screen_ = &buffer_.screen();
    }
}

void Page::divertTo(grid::Screen* screen) {
    screen_ = screen != nullptr ? screen : &buffer_.screen();
    resetMargins();
}

void Page::moveLeftToEdge(int count) {
    const bool wraps = modes_.autoWrap && (modes_.reverseWrap || modes_.reverseWrapAlways);
    // With a wrap pending the cursor is in effect one column further on.
    count -= wraps && cursor.wrapPending ? 1 : 0;
    cursor.wrapPending = false;
    const int limit = cursor.column < margins_.left ? 0 : margins_.left;
    while (count > cursor.column - limit) {
        count -= cursor.column - limit + 1;
        cursor.column = limit;
        if (!wraps || !wrapBackward()) {
            return;
        }
    }
    cursor.column -= count;
}

bool Page::wrapBackward() {
    if (modes_.reverseWrapAlways && cursor.row == margins_.top) {
        cursor.row = margins_.bottom;
    } else if (cursor.row > 0 &&
               (modes_.reverseWrapAlways || screen_->row(cursor.row - 1).wrapped())) {
        --cursor.row;
    } else {
        return false;
    }
    cursor.column = margins_.right;
    return true;
}

void Page::reverseIndex() {
    if (cursor.row != margins_.top) {
        moveUp(1);
    } else if (cursorInColumns()) {
        scroll(-1);
    }
    cursor.wrapPending = false;
}

[[gnu::noinline]] void Page::saveTopRow() {
    buffer_.history().push(screen_->row(0));
    screen_->advance(margins_.bottom, blank());
}

void Page::addLines(std::span<const std::string_view> lines) {
    const auto add = [this](int row, std::string_view line) {
        screen_->row(row).writePaddedAscii(0, line, pen);
    };
    const auto staying = static_cast<std::size_t>(margins_.rows() - 1);
    if (lines.size() <= staying || !pen.isPlain()) {
        for (const std::string_view line : lines) {
            add(margins_.bottom, line);
            index();
        }
        return;
    }
    // Lines that would scroll off the screen at once go straight to the history, if rows are being
    // saved.
    add(margins_.bottom, lines.front());
    scroll(margins_.rows());
    if (savesScrolledRows()) {
        buffer_.history().pushLines(lines.subspan(1, lines.size() - 1 - staying));
    }
    for (int row = margins_.top; const std::string_view line : lines.last(staying)) {
        add(row++, line);
    }
}

[[gnu::noinline]] void Page::scroll(int count) {
    if (count < 0 || !savesScrolledRows()) {
        screen_->scroll(margins_, count, blank());
        return;
    }
    for (int i = std::min(count, margins_.rows()); i > 0; --i) {
        saveTopRow();
    }
}

} // namespace glass::vt
