#include "app/window/tabs/split_tree.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace glass::app {
namespace {

SplitDirection splitFor(Direction direction) {
    return direction <= Direction::right ? SplitDirection::right : SplitDirection::down;
}

/// Where a rectangle begins and ends along the direction of a split.
std::pair<int, int> extentOf(base::PixelRect area, SplitDirection along) {
    return along == SplitDirection::right ? std::pair(area.x, area.x + area.width)
                                          : std::pair(area.y, area.y + area.height);
}

} // namespace

struct SplitTree::Cut {
    Measures first;
    base::PixelRect divider;
    Measures second;
    /// What the first side got of the room.
    double share;
};

SplitTree::SplitTree(int firstPane) : root_(std::make_unique<Node>(Node{firstPane})) {}

SplitTree::Node* SplitTree::findLeaf(Node& node, int pane) {
    if (!node.first) {
        return node.pane == pane ? &node : nullptr;
    }
    Node* found = findLeaf(*node.first, pane);
    return found != nullptr ? found : findLeaf(*node.second, pane);
}

void SplitTree::split(int pane, SplitDirection direction, int newPane) {
    if (Node* leaf = findLeaf(*root_, pane)) {
        *leaf = {.divider = ++lastDivider_,
                 .direction = direction,
                 .first = std::make_unique<Node>(Node{pane}),
                 .second = std::make_unique<Node>(Node{newPane})};
    }
}

std::optional<int> SplitTree::remove(int pane) {
    return removeFrom(*root_, pane);
}

std::optional<int> SplitTree::removeFrom(Node& node, int pane) {
    if (!node.first) {
        return std::nullopt;
    }
    const bool inFirst = findLeaf(*node.first, pane) != nullptr;
    if (Node& child = inFirst ? *node.first : *node.second; child.first || child.pane != pane) {
        return removeFrom(child, pane);
    }
    const std::unique_ptr<Node> sibling = std::move(inFirst ? node.second : node.first);
    node = std::move(*sibling);
    const Node* nearest = &node;
    while (nearest->first) {
        nearest = (inFirst ? nearest->first : nearest->second).get();
    }
    return nearest->pane;
}

int SplitTree::leastLength(const Node& node, SplitDirection along, const Measures& measures) {
    if (!node.first) {
        return along == SplitDirection::right ? measures.smallestPane.width
                                              : measures.smallestPane.height;
    }
    const int first = leastLength(*node.first, along, measures);
    const int second = leastLength(*node.second, along, measures);
    return node.direction == along ? first + measures.dividerThickness + second
                                   : std::max(first, second);
}

SplitTree::Cut SplitTree::cut(const Node& node, double share, const Measures& measures) {
    const base::PixelRect area = measures.area;
    const auto [start, end] = extentOf(area, node.direction);
    const int gap = std::min(measures.dividerThickness, end - start);
    const int room = end - start - gap;
    const int least = leastLength(*node.first, node.direction, measures);
    const int most = room - leastLength(*node.second, node.direction, measures);
    int length = std::clamp(static_cast<int>(std::lround(share * room)), 0, room);
    if (least <= most) {
        length = std::clamp(length, least, most);
    }

    const auto slice = [&](int from, int to) {
        return node.direction == SplitDirection::right
                   ? base::PixelRect{from, area.y, to - from, area.height}
                   : base::PixelRect{area.x, from, area.width, to - from};
    };
    Cut result{measures, slice(start + length, start + length + gap), measures,
               room > 0 ? static_cast<double>(length) / room : node.share};
    result.first.area = slice(start, start + length);
    result.second.area = slice(start + length + gap, end);
    return result;
}

void SplitTree::moveDivider(int id, base::PixelPoint to, const Measures& measures) {
    moveWithin(*root_, id, to, measures);
}

void SplitTree::moveWithin(Node& node, int id, base::PixelPoint to, const Measures& measures) {
    if (!node.first) {
        return;
    }
    if (node.divider == id) {
        const auto [start, end] = extentOf(measures.area, node.direction);
        const double wanted = (node.direction == SplitDirection::right ? to.x : to.y) - start;
        const int room = std::max(end - start - measures.dividerThickness, 1);
        node.share = cut(node, wanted / room, measures).share;
        return;
    }
    const Cut sides = cut(node, node.share, measures);
    moveWithin(*node.first, id, to, sides.first);
    moveWithin(*node.second, id, to, sides.second);
}

std::optional<int> SplitTree::dividerOf(int pane, Direction direction) const {
    std::optional<int> innermost;
    for (const Node* node = root_.get(); node->first;) {
        if (node->direction == splitFor(direction)) {
            innermost = node->divider;
        }
        node = (findLeaf(*node->first, pane) != nullptr ? node->first : node->second).get();
    }
    return innermost;
}

SplitTree::Tiling SplitTree::tile(const Measures& measures) const {
    Tiling tiling;
    addTiles(*root_, measures, tiling);
    return tiling;
}

void SplitTree::addTiles(const Node& node, const Measures& measures, Tiling& tiling) {
    if (!node.first) {
        tiling.tiles.push_back({node.pane, measures.area});
        return;
    }
    const Cut sides = cut(node, node.share, measures);
    addTiles(*node.first, sides.first, tiling);
    tiling.dividers.push_back({node.divider, node.direction, sides.divider});
    addTiles(*node.second, sides.second, tiling);
}

std::optional<int> neighbourOf(const SplitTree::Tiling& tiling, int pane, Direction direction) {
    const base::PixelRect own = std::ranges::find(tiling.tiles, pane, &SplitTree::Tile::pane)->area;
    const SplitDirection along = splitFor(direction);
    const SplitDirection across =
        along == SplitDirection::right ? SplitDirection::down : SplitDirection::right;
    const bool forwards = direction == Direction::right || direction == Direction::down;

    std::optional<int> best;
    std::pair<int, int> bestRank;
    for (const auto& [other, area] : tiling.tiles) {
        const int distance = forwards ? extentOf(area, along).first - extentOf(own, along).second
                                      : extentOf(own, along).first - extentOf(area, along).second;
        const int shared = std::min(extentOf(area, across).second, extentOf(own, across).second) -
                           std::max(extentOf(area, across).first, extentOf(own, across).first);
        // Halves differ by a pixel, which must not make the second of them the better one.
        const bool better = !best || distance < bestRank.first ||
                            (distance == bestRank.first && shared > bestRank.second + 1);
        if (other != pane && distance >= 0 && shared > 0 && better) {
            best = other;
            bestRank = {distance, shared};
        }
    }
    return best;
}

} // namespace glass::app
