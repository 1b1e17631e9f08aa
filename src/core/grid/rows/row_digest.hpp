#pragma once

#include <cstdint>

namespace glass::grid {

class Row;

/// A summary of a row that is enough to recognise it after it has moved.
struct RowDigest {
    std::uint64_t hash = 0;
    /// Roughly what it costs to draw, in cells.
    int weight = 0;
};

RowDigest digestRow(const Row& row);

} // namespace glass::grid
