#pragma once

#include "grid/rows/cell.hpp"
#include "text/width.hpp"

#include <cstdint>

namespace glass::grid {

/// A cell without its code, which a run of packed text shares. A run of a cluster is one cell.
using RunStyle = Cell;

/// In a run style: each character is as wide as text::width() says, so one run can mix both widths.
inline constexpr std::uint32_t ownWidthFlag = 1U << 24;

inline int widthIn(const RunStyle& runStyle, char32_t code) {
    return (runStyle.content & ownWidthFlag) != 0 ? text::width(code) : runStyle.isWide() ? 2 : 1;
}

} // namespace glass::grid
