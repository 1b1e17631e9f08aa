#pragma once

#include "app/window/tabs/split_tree.hpp"
#include "base/geometry.hpp"
#include "platform/window_geometry.hpp"
#include "tmux/layout.hpp"

#include <optional>

/// tmux leaves one cell between two panes, where a window has a divider and both panes' margins.
/// These functions go between the two.
namespace glass::app {

/// Shares out an area, so that each pane has room for its cells if the area has room for all. The
/// tiles have tmux's ids.
SplitTree::Tiling tileLayout(const tmux::Layout& layout, const SplitTree::Measures& measures,
                             const platform::WindowMetrics& pane);

/// The largest size of tmux's window that fits the area with those splits, wherever they are.
base::GridSize gridForLayout(const tmux::Layout& layout, const SplitTree::Measures& measures,
                             const platform::WindowMetrics& pane);

/// The width or the height to give one pane.
struct PaneLength {
    int pane = 0;
    int cells = 0;
    bool operator==(const PaneLength&) const = default;
};

/// What has tmux move a divider of that tiling by some cells. tmux moves only the innermost divider
/// of a pane, so there is nothing for one that is no pane's innermost.
std::optional<PaneLength> lengthForDrag(const tmux::Layout& layout, int divider, int cells);

} // namespace glass::app
