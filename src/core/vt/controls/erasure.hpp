#pragma once

#include "grid/buffer.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "vt/options.hpp"
#include "vt/parts/page.hpp"

namespace glass::vt {

/// The part of a row or of the screen, numbered as in EL and ED.
enum class Extent { toEnd, toStart, all };

/// Empties the columns in [from, to) of a row. Guarded cells are kept if `spareGuarded` is set.
void eraseCells(grid::Row& row, int from, int to, const grid::Style& blank, bool spareGuarded);

void eraseInRow(Page& page, Extent extent, bool selective);
void eraseInScreen(Page& page, Extent extent, bool selective);

/// Copies the screen to the history before it is cleared, if the user wants that.
void keepScreenInHistory(grid::Buffer& buffer, ExtraScroll choice);

} // namespace glass::vt
