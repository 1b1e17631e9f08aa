#include "app/window/tabs/split_tree.hpp"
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

RC_GTEST_PROP(SplitTree, AnySeriesOfSplitsClosesAndResizesTilesTheAreaExactly, ()) {
    SplitTree tree(0);
    std::vector<int> panes{0};
    const auto anyMeasures = [] {
        return SplitTree::Measures{{3, 5, *rc::gen::inRange(0, 200), *rc::gen::inRange(0, 200)},
                                   *rc::gen::inRange(1, 4),
                                   {*rc::gen::inRange(1, 20), 6}};
    };
    const int steps = *rc::gen::inRange(1, 30);
    for (int step = 1; step <= steps; ++step) {
        const int pane = *rc::gen::elementOf(panes);
        const int what = *rc::gen::inRange(0, 5);
        if (what > 2) {
            const auto direction = static_cast<Direction>(*rc::gen::inRange(0, 4));
            tree.moveDivider(tree.dividerOf(pane, direction).value_or(0),
                             {*rc::gen::inRange(-50, 250), *rc::gen::inRange(-50, 250)},
                             anyMeasures());
        } else if (what > 0) {
            tree.split(pane, *rc::gen::element(SplitDirection::right, SplitDirection::down), step);
            panes.push_back(step);
        } else if (const std::optional<int> heir = tree.remove(pane)) {
            std::erase(panes, pane);
            RC_ASSERT(std::ranges::count(panes, *heir) == 1);
        } else {
            RC_ASSERT(panes.size() == 1U);
        }
    }
    const SplitTree::Measures measures = anyMeasures();
    const base::PixelRect area = measures.area;
    const SplitTree::Tiling tiling = tree.tile(measures);
    RC_ASSERT(std::ranges::is_permutation(tiling.tiles, panes, {}, &SplitTree::Tile::pane));

    std::vector<base::PixelRect> pieces;
    std::ranges::transform(tiling.dividers, std::back_inserter(pieces), &SplitTree::Divider::area);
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

/// Pane 0 on the left, and 1 above 2 on the right.
struct ThreeTiles : testing::Test {
    ThreeTiles() {
        tree.split(0, SplitDirection::right, 1);
        tree.split(1, SplitDirection::down, 2);
    }
    SplitTree tree{0};
    SplitTree::Measures measures{{0, 0, 101, 50}, 1, {10, 10}};
};

TEST_F(ThreeTiles, NeighboursShareAnEdge) {
    const SplitTree::Tiling tiling = tree.tile(measures);
    EXPECT_EQ(neighbourOf(tiling, 0, Direction::right), 1);
    EXPECT_EQ(neighbourOf(tiling, 2, Direction::left), 0);
    EXPECT_EQ(neighbourOf(tiling, 2, Direction::up), 1);
    EXPECT_EQ(neighbourOf(tiling, 0, Direction::down), std::nullopt);
}

TEST_F(ThreeTiles, ADividerGoesWhereItIsPutButLeavesTheSmallestPane) {
    const int divider = *tree.dividerOf(2, Direction::left);
    tree.moveDivider(divider, {37, 0}, measures);
    EXPECT_EQ(tree.tile(measures).tiles[0].area.width, 37);
    tree.moveDivider(divider, {500, 0}, measures);
    EXPECT_EQ(tree.tile(measures).tiles[2].area.width, 10);
}

} // namespace
} // namespace glass::app
