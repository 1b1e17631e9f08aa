#pragma once

#include <cstdint>

namespace glass::grid {

class Row;

/// Enough of a row to recognise it in another place.
struct RowDigest {
    std::uint64_t hash = 0;
    /// Roughly what it costs to draw, in cells.
    int weight = 0;
};

RowDigest digestRow(const Row& row);

} // namespace glass::grid
