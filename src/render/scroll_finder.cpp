#include "render/scroll_finder.hpp"

#include <algorithm>

namespace glass::render {
namespace {

/// Copying this many cells costs about as much as drawing one.
constexpr int cellsCopiedPerCellDrawn = 16;

int redrawCost(const RowDigest& shown, const RowDigest& wanted) {
    return shown.hash == wanted.hash ? 0 : 1 + std::max(shown.weight, wanted.weight);
}

} // namespace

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

} // namespace glass::render
