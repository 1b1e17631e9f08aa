#pragma once

#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"

#include <optional>

namespace glass::grid {

/// Input begins in the row, and the command's output follows its line with no mark of its own.
inline constexpr RowMark lineInputMark{0x04};

/// The nearest row above `row` that has the mark.
std::optional<RowNumber> markAbove(const Buffer& buffer, RowNumber row, RowMark mark);
std::optional<RowNumber> markBelow(const Buffer& buffer, RowNumber row, RowMark mark);

/// What the last command has written, up to the next prompt; empty if that is nothing or unknown.
Range lastOutput(const Buffer& buffer);

} // namespace glass::grid
