#pragma once

#include "grid/buffer.hpp"
#include "grid/point.hpp"

#include <string>
#include <vector>

namespace glass::grid {

/// The text of a range as UTF-8. Wrapped rows are joined, but not those of a rectangle. `trim`
/// drops the spaces that were written at the end of each line; unwritten cells there never count.
std::string selectedText(const Buffer& buffer, const Range& range, bool trim);

/// Remembers enough of a selection's text to tell cheaply whether that text has changed.
class SelectionSnapshot {
public:
    SelectionSnapshot() = default;
    SelectionSnapshot(const Buffer& buffer, const Range& range);

    /// False once the text has been overwritten, has left the history, or is on the hidden screen.
    /// It looks at no more rows than the screen has, and at those in the history only once.
    [[nodiscard]] bool stillHolds(const Buffer& buffer);

private:
    struct Excerpt {
        RowNumber row;
        std::string text;
    };

    Range range_;
    bool onAlternate_ = false;
    /// The rows that could still change.
    std::vector<Excerpt> excerpts_;
};

} // namespace glass::grid
