#pragma once

#include "grid/cell.hpp"

namespace glass::grid {

/// The kernels work in whole vectors, so they touch up to this many cells or bytes past the end.
inline constexpr int kernelSlack = 16;

/// The codes of ASCII cells as bytes, with a space for an empty cell.
void narrowCells(const Cell* cells, int count, char* bytes);

} // namespace glass::grid
