#include "app/tmux/tiling.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace glass::app {
namespace {

int cellsAlong(const tmux::Layout& layout, bool across) {
    return across ? layout.size.columns : layout.size.rows;
}

/// Measures layouts across or down.
struct LayoutRuler {
    LayoutRuler(bool sideways, const SplitTree::Measures& measures,
                const platform::WindowMetrics& pane)
        : across(sideways), cell(across ? pane.cell.width : pane.cell.height),
          margins(across ? pane.margins.width : pane.margins.height),
          divider(measures.dividerThickness) {}

    /// The pixels that a layout needs beyond those of its cells, with its borders counted as cells.
    [[nodiscard]] int extra(const tmux::Layout& layout) const {
        if (layout.isPane()) {
            return margins;
        }
        int total = extra(layout.parts.front());
        for (std::size_t index = 1; index < layout.parts.size(); ++index) {
            const int own = extra(layout.parts[index]);
            total =
                layout.sideBySide == across ? total + divider - cell + own : std::max(total, own);
        }
        return total;
    }
    [[nodiscard]] std::int64_t need(const tmux::Layout& layout) const {
        return std::max(1, cellsAlong(layout, across) * cell + extra(layout));
    }

    bool across;
    int cell;
    int margins;
    int divider;
};

/// A divider has the id of the first pane after it, which no other divider comes just before.
int idOfDividerBefore(const tmux::Layout& part) {
    return part.isPane() ? part.pane : idOfDividerBefore(part.parts.front());
}

void addLayoutTiles(const tmux::Layout& layout, const SplitTree::Measures& measures,
                    const platform::WindowMetrics& pane, SplitTree::Tiling& tiling) {
    const base::PixelRect area = measures.area;
    if (layout.isPane()) {
        tiling.tiles.push_back({layout.pane, area});
        return;
    }
    const LayoutRuler ruler(layout.sideBySide, measures, pane);
    const auto slice = [&](int from, int length) {
        return ruler.across ? base::PixelRect{area.x + from, area.y, length, area.height}
                            : base::PixelRect{area.x, area.y + from, area.width, length};
    };
    const int length = ruler.across ? area.width : area.height;
    const int gaps = static_cast<int>(layout.parts.size()) - 1;
    const int gap = std::min(ruler.divider, length / std::max(gaps, 1));
    const int room = length - gaps * gap;
    std::int64_t total = 0;
    for (const tmux::Layout& part : layout.parts) {
        total += ruler.need(part);
    }

    std::int64_t needed = 0;
    int given = 0;
    int place = 0;
    for (const tmux::Layout& part : layout.parts) {
        if (&part != &layout.parts.front()) {
            tiling.dividers.push_back({idOfDividerBefore(part),
                                       ruler.across ? SplitDirection::right : SplitDirection::down,
                                       slice(place, gap)});
            place += gap;
        }
        needed += ruler.need(part);
        const int share = static_cast<int>(room * needed / total) - given;
        addLayoutTiles(part, {slice(place, share), measures.dividerThickness}, pane, tiling);
        given += share;
        place += share;
    }
}

/// A pane that is as long as the whole part, in the direction in which the part is one of several.
std::optional<PaneLength> throughOwnPane(const tmux::Layout& part, bool across, int change) {
    const auto own = std::ranges::find_if(part.parts, &tmux::Layout::isPane);
    if (!part.isPane() && own == part.parts.end()) {
        return std::nullopt;
    }
    return PaneLength{part.isPane() ? part.pane : own->pane,
                      std::max(1, cellsAlong(part, across) + change)};
}

} // namespace

SplitTree::Tiling tileLayout(const tmux::Layout& layout, const SplitTree::Measures& measures,
                             const platform::WindowMetrics& pane) {
    SplitTree::Tiling tiling;
    addLayoutTiles(layout, measures, pane, tiling);
    return tiling;
}

base::GridSize gridForLayout(const tmux::Layout& layout, const SplitTree::Measures& measures,
                             const platform::WindowMetrics& pane) {
    const auto cellsIn = [&](int pixels, bool across) {
        const LayoutRuler ruler(across, measures, pane);
        // Any pane may be zoomed, and then has all the cells.
        const int extra = std::max(ruler.extra(layout), ruler.margins);
        return std::clamp((pixels - extra) / ruler.cell, 2, tmux::longestSide);
    };
    return {cellsIn(measures.area.width, true), cellsIn(measures.area.height, false)};
}

std::optional<PaneLength> lengthForDrag(const tmux::Layout& layout, int divider, int cells) {
    for (std::size_t index = 0; index < layout.parts.size(); ++index) {
        const tmux::Layout& part = layout.parts[index];
        if (index > 0 && idOfDividerBefore(part) == divider) {
            // tmux moves the divider after a pane, or for the last pane the one before it.
            const auto before = throughOwnPane(layout.parts[index - 1], layout.sideBySide, cells);
            return before || index + 1 < layout.parts.size()
                       ? before
                       : throughOwnPane(part, layout.sideBySide, -cells);
        }
        if (const std::optional<PaneLength> inner = lengthForDrag(part, divider, cells)) {
            return inner;
        }
    }
    return std::nullopt;
}

} // namespace glass::app
