#pragma once

#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "vt/parser/parser_handler.hpp"
#include "vt/parser/sgr_cache.hpp"
#include "vt/parts/page.hpp"

#include <string_view>

namespace glass::vt {

/// Appends ASCII and changes of pen to a draft row, which is what scrolling coloured output
/// consists of. It makes the general path's checks once for the whole line, and keeps the pen in
/// registers.
class StyledLine {
public:
    /// `room` is as TextWriter::roomInDraft() gives it. The pen must have no decoration.
    StyledLine(Page& page, const SgrCache& cache, int room)
        : row_(page.cursorRow()), cache_(cache), pen_(page.pen), room_(room) {}

    /// Each of these returns false if it has done nothing.
    [[gnu::always_inline]] bool add(std::string_view text) {
        room_ -= static_cast<int>(text.size());
        return room_ >= 0 && row_.appendAsciiToDraft(text, pen_);
    }
    [[gnu::always_inline]] bool repeat(SequenceKey key) { return cache_.apply(key, pen_); }

    /// Brings the page up to date.
    void finish(Page& page) const {
        page.pen = pen_;
        page.cursor.column = row_.used();
    }

private:
    grid::Row& row_;
    const SgrCache& cache_;
    grid::Style pen_;
    int room_;
};

} // namespace glass::vt
