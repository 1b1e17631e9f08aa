#pragma once

#include "grid/buffer.hpp"
#include "grid/decorations.hpp"
#include "grid/point.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <vector>

namespace glass::grid {

struct Link {
    std::string target;
    /// In reading order. A program may give several pieces of text one id.
    std::vector<Range> parts;
    /// Whether it was found in the text, and so shows its own target.
    bool detected = false;

    [[nodiscard]] bool contains(Point point) const {
        return std::ranges::any_of(parts, [&](const Range& part) { return part.contains(point); });
    }
    bool operator==(const Link&) const = default;
};

/// The links that touch the rows in [from, to), in reading order: those that a program marked
/// (OSC 8), and URLs in the text that have one of the schemes, which are in lower case.
std::vector<Link> linksIn(const Buffer& buffer, const Decorations& decorations, RowNumber from,
                          RowNumber to, std::span<const std::string> schemes);

} // namespace glass::grid
