#pragma once

#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/selection/character_classes.hpp"

#include <memory>
#include <regex.h>
#include <string>

namespace glass::grid {

// Each of these finds the piece of text around a point, across wrapped rows. A range that ends at
// the start of a row takes in the newline before it, even if that row is past the last.

/// The place between characters that a point stands for: never within a wide character, and the
/// start of the next row for a point beyond the end of the text.
Point boundaryAt(const Buffer& buffer, Point point);

/// The characters of one class. Beyond the newline it is empty, at boundaryAt().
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
