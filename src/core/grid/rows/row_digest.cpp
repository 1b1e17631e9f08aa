#include "grid/rows/row_digest.hpp"

#include "grid/rows/cell.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/strips.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <span>

namespace glass::grid {

RowDigest digestRow(const Row& row) {
    const auto mix = [](std::uint64_t hash, const Cell& cell) {
        const auto words = std::bit_cast<std::array<std::uint64_t, 2>>(cell);
        return std::rotl(hash, 5) + (words[0] ^ std::rotl(words[1], 13)) * 0x9e3779b97f4a7c15;
    };
    // Trailing cells that equal the row's fill are left out, because the history does not keep
    // them.
    const Cell rest{0, row.fill()};
    std::span<const Cell> cells = row.usedCells();
    while (!cells.empty() && cells.back() == rest) {
        cells = cells.first(cells.size() - 1);
    }
    // The hash does not start from 0, as empty cells at the start would then not change it.
    std::uint64_t hash = mix(1 + static_cast<std::uint64_t>(row.lineSize()), rest);
    for (const Cell& cell : cells) {
        hash = mix(hash, cell);
    }
    int weight = static_cast<int>(cells.size());
    for (const Strip& strip : row.strips().all()) {
        hash = mix(hash + strip.picture, {static_cast<std::uint32_t>(strip.slice), {}});
        weight += std::min(strip.to - strip.from, row.columns());
    }
    return {hash, weight};
}

} // namespace glass::grid
