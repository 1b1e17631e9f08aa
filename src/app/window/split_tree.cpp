#include "app/window/split_tree.hpp"

#include <algorithm>
#include <utility>

namespace glass::app {

SplitTree::Node* SplitTree::findLeaf(Node& node, int pane) {
    if (!node.first) {
        return node.pane == pane ? &node : nullptr;
    }
    Node* found = findLeaf(*node.first, pane);
    return found != nullptr ? found : findLeaf(*node.second, pane);
}

void SplitTree::split(int pane, SplitDirection direction, int newPane) {
    if (Node* leaf = findLeaf(*root_, pane)) {
        leaf->direction = direction;
        leaf->first = std::make_unique<Node>(Node{pane});
        leaf->second = std::make_unique<Node>(Node{newPane});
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

SplitTree::Tiling SplitTree::tile(base::PixelRect area, int dividerThickness) const {
    Tiling tiling;
    addTiles(*root_, area, dividerThickness, tiling);
    return tiling;
}

void SplitTree::addTiles(const Node& node, base::PixelRect area, int thickness, Tiling& tiling) {
    if (!node.first) {
        tiling.tiles.push_back({node.pane, area});
        return;
    }
    const bool across = node.direction == SplitDirection::right;
    const int length = across ? area.width : area.height;
    const auto slice = [&](int from, int to) {
        return across ? base::PixelRect{area.x + from, area.y, to - from, area.height}
                      : base::PixelRect{area.x, area.y + from, area.width, to - from};
    };
    const int gap = std::min(thickness, length);
    const int divider = (length - gap) / 2;
    addTiles(*node.first, slice(0, divider), thickness, tiling);
    tiling.dividers.push_back(slice(divider, divider + gap));
    addTiles(*node.second, slice(divider + gap, length), thickness, tiling);
}

} // namespace glass::app
