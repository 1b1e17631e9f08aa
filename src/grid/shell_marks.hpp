#pragma once

#include "grid/buffer.hpp"

namespace glass::grid {

/// The nearest row above `row` that has the mark.
std::optional<RowNumber> markAbove(const Buffer& buffer, RowNumber row, RowMark mark);
std::optional<RowNumber> markBelow(const Buffer& buffer, RowNumber row, RowMark mark);

/// What the last command has written, up to the next prompt; empty if that is nothing or unknown.
Range lastOutput(const Buffer& buffer);

} // namespace glass::grid
