#pragma once

#include "base/geometry.hpp"

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace glass::tmux {

inline constexpr std::size_t mostPanes = 256;
inline constexpr int deepestLayout = 64;
/// In cells. This is tmux's own limit.
inline constexpr int longestSide = 10000;

/// How a window of tmux is divided. It is a pane, or parts with a border of one cell between them.
struct Layout {
    base::GridSize size;
    /// This means something only if there are no parts.
    int pane = 0;
    /// If not, the parts are stacked.
    bool sideBySide = false;
    std::vector<Layout> parts;

    [[nodiscard]] bool isPane() const { return parts.empty(); }
    /// From left to right and from top to bottom.
    [[nodiscard]] std::vector<const Layout*> panes() const;
    bool operator==(const Layout&) const = default;
};

/// Reads a layout such as "5285,40x6,0,0{20x6,0,0,0,19x6,21,0,1}". Gives nothing if it is
/// malformed, is beyond the limits above, or names a pane twice.
std::optional<Layout> parseLayout(std::string_view text);

/// The number of an id such as "%3" (a pane), "@3" (a window) or "$3" (a session).
std::optional<int> parseId(std::string_view text, char sign);

} // namespace glass::tmux
