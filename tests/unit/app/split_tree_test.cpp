#include "app/window/split_tree.hpp"
#include "base/geometry.hpp"

#include <algorithm>
#include <cstddef>
#include <gtest/gtest.h>
#include <iterator>
#include <optional>
#include <rapidcheck/gtest.h>
#include <vector>

namespace glass::app {
namespace {

RC_GTEST_PROP(SplitTree, AnySeriesOfSplitsAndClosesTilesTheAreaExactly, ()) {
    SplitTree tree(0);
    std::vector<int> panes{0};
    const int steps = *rc::gen::inRange(1, 30);
    for (int step = 1; step <= steps; ++step) {
        const int pane = *rc::gen::elementOf(panes);
        if (*rc::gen::inRange(0, 3) > 0) {
            tree.split(pane, *rc::gen::element(SplitDirection::right, SplitDirection::down), step);
            panes.push_back(step);
        } else if (const std::optional<int> heir = tree.remove(pane)) {
            std::erase(panes, pane);
            RC_ASSERT(std::ranges::count(panes, *heir) == 1);
        } else {
            RC_ASSERT(panes.size() == 1U);
        }
    }
    const base::PixelRect area{3, 5, *rc::gen::inRange(0, 60), *rc::gen::inRange(0, 60)};
    const SplitTree::Tiling tiling = tree.tile(area, *rc::gen::inRange(1, 4));
    RC_ASSERT(std::ranges::is_permutation(tiling.tiles, panes, {}, &SplitTree::Tile::pane));

    std::vector<base::PixelRect> pieces = tiling.dividers;
    std::ranges::transform(tiling.tiles, std::back_inserter(pieces), &SplitTree::Tile::area);
    std::size_t covered = 0;
    for (const base::PixelRect& piece : pieces) {
        covered += piece.pixels();
        RC_ASSERT(piece.intersection(area).pixels() == piece.pixels());
        for (const base::PixelRect& other : pieces) {
            RC_ASSERT(&other == &piece || other.intersection(piece).empty());
        }
    }
    RC_ASSERT(covered == area.pixels());
}

} // namespace
} // namespace glass::app
