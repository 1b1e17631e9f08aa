#pragma once

#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"

#include <optional>

namespace glass::grid {

/// Marks a row where input begins, and whose command's output follows the line without a mark of
/// its own.
inline constexpr RowMark lineInputMark{0x04};

/// The nearest row above `row` that has the mark.
std::optional<RowNumber> markAbove(const Buffer& buffer, RowNumber row, RowMark mark);
std::optional<RowNumber> markBelow(const Buffer& buffer, RowNumber row, RowMark mark);

/// Returns the output of the last command, up to the next prompt. It is empty if there was none or
/// it is unknown.
Range lastOutput(const Buffer& buffer);

} // namespace glass::grid
