#pragma once

#include "base/geometry.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace glass::app {

enum class SplitDirection { right, down };

/// How an area is divided among panes, each of which it knows by a number.
class SplitTree {
public:
    struct Tile {
        int pane = 0;
        base::PixelRect area;
    };
    /// Together these cover the whole area, and none overlaps another.
    struct Tiling {
        std::vector<Tile> tiles;
        std::vector<base::PixelRect> dividers;
    };

    explicit SplitTree(int firstPane) : root_(std::make_unique<Node>(Node{firstPane})) {}

    /// Gives half of one pane's area to a new one.
    void split(int pane, SplitDirection direction, int newPane);
    /// Gives a pane's area to its sibling, and returns the pane of that sibling which was nearest.
    /// The last pane cannot be removed.
    std::optional<int> remove(int pane);

    [[nodiscard]] Tiling tile(base::PixelRect area, int dividerThickness) const;

private:
    /// A leaf has a pane and no children.
    struct Node {
        int pane = 0;
        SplitDirection direction = SplitDirection::right;
        std::unique_ptr<Node> first;
        std::unique_ptr<Node> second;
    };

    static Node* findLeaf(Node& node, int pane);
    static std::optional<int> removeFrom(Node& node, int pane);
    static void addTiles(const Node& node, base::PixelRect area, int thickness, Tiling& tiling);

    std::unique_ptr<Node> root_;
};

} // namespace glass::app
