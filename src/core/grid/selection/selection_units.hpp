#pragma once

#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/selection/character_classes.hpp"

#include <memory>
#include <regex.h>
#include <string>

namespace glass::grid {

// Each of these functions finds a unit of text around a point, across wrapped rows. A range that
// ends at the start of a row includes the newline before it, even if that row is past the last.

/// Returns the boundary between characters that a point stands for. It is never inside a wide
/// character. A point beyond the end of the text gives the start of the next row.
Point boundaryAt(const Buffer& buffer, Point point);

/// Returns the run of characters that have the same class. Beyond the end of the line, it returns
/// an empty range at boundaryAt().
Range wordAt(const Buffer& buffer, Point point, const CharacterClasses& classes);

Range lineAt(const Buffer& buffer, RowNumber row, bool withNewline);

/// The lines between blank ones, within the page of the screen's height that starts at `pageTop`.
Range groupAt(const Buffer& buffer, RowNumber row, RowNumber pageTop);

Range withoutBlankRowsAtEnd(const Buffer& buffer, Range range);

/// A POSIX extended regular expression that picks text from a line.
class SelectionPattern {
public:
    /// Throws std::invalid_argument, with the reason, for a malformed expression.
    explicit SelectionPattern(const std::string& expression);

    /// The longest match that holds the point, or else an empty range there.
    [[nodiscard]] Range matchAt(const Buffer& buffer, Point point) const;

private:
    std::shared_ptr<regex_t> compiled_;
};

} // namespace glass::grid
