#pragma once

#include "base/geometry.hpp"
#include "grid/rows/row.hpp"

#include <ctime>
#include <string_view>

namespace glass::app {

/// The indicator status line, as the indicatorFormat resource describes it.
grid::Row indicatorRow(std::string_view format, int columns, base::CellPosition cursor,
                       std::time_t now);

} // namespace glass::app
