#pragma once

#include "grid/rows/cell.hpp"
#include "text/width.hpp"

#include <cstdint>

namespace glass::grid {

/// The style and flags that a run of packed text shares: a cell without its code. A cluster is
/// always a run by itself.
using RunStyle = Cell;

/// In a run style: each character is as wide as text::width() says, so one run can mix both widths.
inline constexpr std::uint32_t ownWidthFlag = 1U << 24;

inline int widthIn(const RunStyle& runStyle, char32_t code) {
    return (runStyle.content & ownWidthFlag) != 0 ? text::width(code) : runStyle.isWide() ? 2 : 1;
}

} // namespace glass::grid
