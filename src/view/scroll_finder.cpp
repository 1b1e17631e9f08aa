#include "view/scroll_finder.hpp"

#include <array>
#include <bit>

namespace glass::view {
namespace {

/// Copying this many cells costs about as much as drawing one.
constexpr int cellsCopiedPerCellDrawn = 16;

int redrawCost(const RowDigest& shown, const RowDigest& wanted) {
    return shown.hash == wanted.hash ? 0 : 1 + std::max(shown.weight, wanted.weight);
}

} // namespace

RowDigest digestRow(const grid::Row& row) {
    const auto mix = [](std::uint64_t hash, const grid::Cell& cell) {
        const auto words = std::bit_cast<std::array<std::uint64_t, 2>>(cell);
        return std::rotl(hash, 5) + (words[0] ^ std::rotl(words[1], 13)) * 0x9e3779b97f4a7c15;
    };
    // Stored cells that look like the rest of the row do not count: history does not keep them.
    const grid::Cell rest{0, row.fill()};
    std::span<const grid::Cell> cells = row.usedCells();
    while (!cells.empty() && cells.back() == rest) {
        cells = cells.first(cells.size() - 1);
    }
    std::uint64_t hash = mix(static_cast<std::uint64_t>(row.lineSize()), rest);
    for (const grid::Cell& cell : cells) {
        hash = mix(hash, cell);
    }
    int weight = static_cast<int>(cells.size());
    for (const grid::Strip& strip : row.strips().all()) {
        hash = mix(hash + strip.picture, {static_cast<std::uint32_t>(strip.slice), {}});
        weight += std::min(strip.to - strip.from, row.columns());
    }
    return {hash, weight};
}

int ScrollFinder::likeliestDistance(std::span<const RowDigest> before,
                                    std::span<const RowDigest> after) {
    const int rows = static_cast<int>(after.size());
    votes_.assign(2 * rows, 0);
    for (int to = 0; to < rows; ++to) {
        if (after[to].hash == before[to].hash || after[to].weight == 0) {
            continue;
        }
        for (int from = 0; from < rows; ++from) {
            if (before[from].hash == after[to].hash) {
                votes_[rows + from - to] += after[to].weight;
            }
        }
    }
    const auto best = std::ranges::max_element(votes_);
    return best == votes_.end() || *best == 0 ? 0 : static_cast<int>(best - votes_.begin()) - rows;
}

RowMove ScrollFinder::find(std::span<const RowDigest> before, std::span<const RowDigest> after,
                           int columns) {
    const int distance = likeliestDistance(before, after);
    if (distance == 0) {
        return {};
    }
    // The stretch of rows with the greatest sum of gains.
    const int rows = static_cast<int>(after.size());
    RowMove best;
    int bestGain = 0;
    int start = std::max(0, -distance);
    int gain = 0;
    for (int to = start; to < std::min(rows, rows - distance); ++to) {
        if (gain <= 0) {
            start = to;
            gain = 0;
        }
        gain += redrawCost(before[to], after[to]) - redrawCost(before[to + distance], after[to]) -
                columns / cellsCopiedPerCellDrawn;
        if (gain > bestGain) {
            bestGain = gain;
            best = {start + distance, start, to - start + 1};
        }
    }
    return best;
}

} // namespace glass::view
