#pragma once

#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "vt/parser/parser_handler.hpp"
#include "vt/parser/pen_memo.hpp"
#include "vt/parts/page.hpp"

#include <string_view>

namespace glass::vt {

/// Writes ASCII and changes of pen to the end of a draft, as coloured output that scrolls by does.
/// What the general way checks for each piece is checked once, and the pen stays in registers.
class StyledLine {
public:
    /// `room` is as TextWriter::roomInDraft() gives it. The pen must have no decoration.
    StyledLine(const Page& page, const PenMemo& memo, int room)
        : row_(page.cursorRow()), memo_(memo), pen_(page.pen), room_(room) {}

    /// Each of these returns false if it has done nothing.
    [[gnu::always_inline]] bool add(std::string_view text) {
        room_ -= static_cast<int>(text.size());
        return room_ >= 0 && row_.appendAsciiToDraft(text, pen_);
    }
    [[gnu::always_inline]] bool repeat(SequenceKey key) { return memo_.apply(key, pen_); }

    /// Brings the page up to date.
    void finish(Page& page) const {
        page.pen = pen_;
        page.cursor.column = row_.used();
    }

private:
    grid::Row& row_;
    const PenMemo& memo_;
    grid::Style pen_;
    int room_;
};

} // namespace glass::vt
