#pragma once

#include "grid/rows/cell.hpp"
#include "grid/rows/style.hpp"

#include <array>
#include <cstdint>

/// Vector loops between text and cells.
namespace glass::grid {

/// The kernels work in whole vectors, so they touch up to this many cells or bytes past the end.
inline constexpr int kernelSlack = 17;

inline constexpr int widenedBlock = 16;

/// Makes a cell of each ASCII byte, in blocks of widenedBlock.
extern void (*const widenAscii)(const char* bytes, int count, const Style& style, Cell* cells);

/// The codes of ASCII cells as bytes, with a space for an empty cell.
extern void (*const narrowCells)(const Cell* cells, int count, char* bytes);

/// Up to 64 cells, ready to be packed.
struct EncodedCells {
    static constexpr int capacity = 64;

    /// Bit n is set if the cell after cell n has another style or width, or either is a cluster.
    std::uint64_t runEnds;
    /// If all cells are ASCII, their text is in `ascii`. Otherwise it is in `words` and `lengths`.
    bool allAscii;
    std::array<char, capacity> ascii;
    /// Each cell's UTF-8 from the lowest byte up. A spacer has no bytes, and a cluster is left out.
    std::array<std::uint32_t, capacity> words;
    std::array<std::uint32_t, capacity> lengths;
};

extern void (*const encodeCells)(const Cell* cells, int count, EncodedCells& encoded);

} // namespace glass::grid
