#include "app/tmux/tiling.hpp"
#include "app/window/tabs/split_tree.hpp"
#include "base/geometry.hpp"
#include "platform/window_geometry.hpp"
#include "tmux/layout.hpp"

#include <cstddef>
#include <gtest/gtest.h>
#include <optional>
#include <random>
#include <vector>

namespace glass::app {
namespace {

/// The same seed gives the same splits at any size that has room for them.
tmux::Layout randomTmuxLayout(base::GridSize size, int depth, std::minstd_rand& random, int& id) {
    if (depth == 0 || random() % 4 == 0) {
        return {size, id++};
    }
    tmux::Layout layout{size, 0, random() % 2 == 0};
    const int count = 2 + static_cast<int>(random() % 2);
    int left = (layout.sideBySide ? size.columns : size.rows) - (count - 1);
    for (int parts = count; parts > 0; --parts) {
        base::GridSize part = size;
        left -= (layout.sideBySide ? part.columns : part.rows) = left / parts;
        layout.parts.push_back(randomTmuxLayout(part, depth - 1, random, id));
    }
    return layout;
}

TEST(TmuxTiling, CoversTheAreaAndGivesEachPaneRoomForItsCells) {
    for (unsigned seed = 1; seed < 300; ++seed) {
        const int step = static_cast<int>(seed);
        const platform::WindowMetrics pane{{6 + step % 5, 13 + step % 7}, {step % 23, step % 19}};
        const SplitTree::Measures measures{{0, 30, 1500 + step, 1800 + step}, 1 + step % 2};
        const auto layoutOf = [seed](base::GridSize size) {
            std::minstd_rand random(seed * 7919);
            int id = 0;
            return randomTmuxLayout(size, 3, random, id);
        };
        const tmux::Layout layout = layoutOf(gridForLayout(layoutOf({99, 99}), measures, pane));
        const SplitTree::Tiling tiling = tileLayout(layout, measures, pane);
        const std::vector<const tmux::Layout*> panes = layout.panes();
        ASSERT_EQ(tiling.tiles.size(), panes.size());
        std::size_t covered = 0;
        for (const auto& [id, area] : tiling.tiles) {
            const base::PixelSize needed = pane.sizeFor(panes.at(id)->size);
            EXPECT_TRUE(area.width >= needed.width && area.height >= needed.height) << seed;
            EXPECT_EQ(area.intersection(measures.area), area) << seed;
            covered += area.pixels();
        }
        for (const SplitTree::Divider& divider : tiling.dividers) {
            covered += divider.area.pixels();
        }
        EXPECT_EQ(covered, measures.area.pixels()) << seed;
    }
}

TEST(TmuxTiling, ADragResizesAPaneWhoseInnermostDividerItIs) {
    const tmux::Layout row{{20, 4}, 0, true, {{{9, 4}, 1}, {{10, 4}, 2}}};
    const tmux::Layout other{{20, 4}, 0, true, {{{9, 4}, 3}, {{10, 4}, 4}}};
    const tmux::Layout grid{{20, 9}, 0, false, {row, other}};
    const tmux::Layout whole{{40, 9}, 0, true, {grid, {{19, 9}, 5}}};
    EXPECT_EQ(lengthForDrag(whole, 2, 3), (PaneLength{1, 12}));
    EXPECT_EQ(lengthForDrag(whole, 3, -1), (PaneLength{1, 3}));
    EXPECT_EQ(lengthForDrag(whole, 5, 2), (PaneLength{5, 17}));
    EXPECT_EQ(lengthForDrag(whole, 9, 2), std::nullopt);
}

} // namespace
} // namespace glass::app
