#pragma once

#include "grid/rows/row_digest.hpp"

#include <span>
#include <vector>

namespace glass::render {

using grid::RowDigest;

/// `count` rows that have moved from one place on the screen to another.
struct RowMove {
    int from = 0;
    int to = 0;
    int count = 0;
    bool operator==(const RowMove&) const = default;
};

/// Recognises scrolling by its result, however the program brought it about.
class ScrollFinder {
public:
    /// Finds the single copy of rows that saves the most drawing. Its count is 0 if no copy is
    /// worthwhile.
    RowMove find(std::span<const RowDigest> before, std::span<const RowDigest> after, int columns);

private:
    int likeliestDistance(std::span<const RowDigest> before, std::span<const RowDigest> after);

    std::vector<int> votes_;
};

} // namespace glass::render
