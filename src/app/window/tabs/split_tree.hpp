#pragma once

#include "base/geometry.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace glass::app {

enum class SplitDirection { right, down };
enum class Direction { left, right, up, down };

/// How an area is divided among panes, each of which it knows by a number.
class SplitTree {
public:
    struct Measures {
        base::PixelRect area;
        int dividerThickness = 1;
        /// No pane gets less than this, unless the area is too small for all of them.
        base::PixelSize smallestPane;
    };
    struct Tile {
        int pane = 0;
        base::PixelRect area;
    };
    struct Divider {
        /// It stays the same for as long as the divider exists.
        int id = 0;
        SplitDirection direction = SplitDirection::right;
        base::PixelRect area;
    };
    /// Together these cover the whole area, and none overlaps another. The tiles are in reading
    /// order, as far as the splits have one.
    struct Tiling {
        std::vector<Tile> tiles;
        std::vector<Divider> dividers;
    };

    explicit SplitTree(int firstPane);

    /// Gives half of one pane's area to a new one.
    void split(int pane, SplitDirection direction, int newPane);
    /// Gives a pane's area to its sibling, and returns the pane of that sibling which was nearest.
    /// The last pane cannot be removed.
    std::optional<int> remove(int pane);

    /// Moves a divider as near to a point as the smallest panes allow.
    void moveDivider(int id, base::PixelPoint to, const Measures& measures);
    /// The divider that resizes a pane in a direction: the innermost one that can move that way.
    [[nodiscard]] std::optional<int> dividerOf(int pane, Direction direction) const;

    [[nodiscard]] Tiling tile(const Measures& measures) const;

private:
    /// A leaf has a pane and no children.
    struct Node {
        int pane = 0;
        int divider = 0;
        SplitDirection direction = SplitDirection::right;
        /// The part of the room that the first child has.
        double share = 0.5;
        std::unique_ptr<Node> first;
        std::unique_ptr<Node> second;
    };
    struct Cut;

    static Node* findLeaf(Node& node, int pane);
    static std::optional<int> removeFrom(Node& node, int pane);
    static int leastLength(const Node& node, SplitDirection along, const Measures& measures);
    /// Divides an inner node's area as near to `share` as the smallest panes allow.
    static Cut cut(const Node& node, double share, const Measures& measures);
    static void moveWithin(Node& node, int id, base::PixelPoint to, const Measures& measures);
    static void addTiles(const Node& node, const Measures& measures, Tiling& tiling);

    std::unique_ptr<Node> root_;
    int lastDivider_ = 0;
};

/// The pane that shares most of an edge with another on that side, if any does.
std::optional<int> neighbourOf(const SplitTree::Tiling& tiling, int pane, Direction direction);

} // namespace glass::app
