#pragma once

#include "grid/cell.hpp"
#include "text/width.hpp"

namespace glass::grid {

/// A cell without its code, which a run of packed text shares. A run of a cluster is one cell.
using Look = Cell;

/// In a look: each character is as wide as text::width() says, so one run can mix both widths.
inline constexpr std::uint32_t ownWidthFlag = 1U << 24;

inline int widthIn(const Look& look, char32_t code) {
    return (look.content & ownWidthFlag) != 0 ? text::width(code) : look.isWide() ? 2 : 1;
}

} // namespace glass::grid
