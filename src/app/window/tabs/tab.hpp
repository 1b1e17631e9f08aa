#pragma once

#include "app/window/tabs/split_tree.hpp"
#include "base/geometry.hpp"

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace glass::app {

class PaneHost;

/// A tab as the owner of a window's arrangement wants it.
struct TabPlan {
    /// Tells the tab from the others, from one plan to the next.
    int key = 0;
    std::string name;
    /// By the numbers that the tiles have. There must be at least one.
    std::map<int, PaneHost*> panes;
    int current = 0;
    bool zoomed = false;
    std::function<SplitTree::Tiling(const SplitTree::Measures&)> tile;
};

/// The panes that share a window's area, and how it is split among them. It has at least one.
class Tab {
public:
    explicit Tab(std::unique_ptr<PaneHost> first);
    /// Makes a tab that must follow a plan before it is used.
    explicit Tab(int key);
    Tab(const Tab&) = delete;
    Tab& operator=(const Tab&) = delete;
    ~Tab();

    /// What the user has called it. If this is empty, the tab shows its current pane's title.
    std::string name;
    [[nodiscard]] std::string label() const;

    /// The panes in the order of their places.
    [[nodiscard]] std::vector<PaneHost*> panes() const;
    [[nodiscard]] std::size_t size() const { return hosts_.size(); }
    [[nodiscard]] bool holds(const PaneHost& host) const { return numberOf(host) >= 0; }
    [[nodiscard]] PaneHost& current() const { return *hosts_.at(current_); }
    /// Choosing another pane ends a zoom.
    void setCurrent(const PaneHost& host);
    /// The pane beside the current one, or null.
    [[nodiscard]] PaneHost* neighbour(Direction direction) const;

    /// Whether the current pane has room for two.
    [[nodiscard]] bool canSplit(SplitDirection direction) const;
    /// Adds a pane beside the current one, and makes it current.
    void split(std::unique_ptr<PaneHost> host, SplitDirection direction);
    /// Takes out a pane, which must not be the last.
    std::unique_ptr<PaneHost> remove(const PaneHost& host);

    /// Nothing unless the tab was made for a plan.
    [[nodiscard]] std::optional<int> key() const { return key_; }
    /// Gives up all its panes. It must then follow a plan, or be destroyed.
    void releasePanes(std::vector<std::unique_ptr<PaneHost>>& pool);
    /// Takes the plan's panes from the pool, and from now on has them tiled as the plan says.
    void follow(const TabPlan& plan, std::vector<std::unique_ptr<PaneHost>>& pool);

    /// While it is zoomed, the current pane has the whole area and the others are hidden.
    [[nodiscard]] bool zoomed() const { return zoomed_; }
    void setZoomed(bool zoomed) { zoomed_ = zoomed && size() > 1; }

    /// Gives each pane its area. Call it after any change, before the panes are drawn or fitted.
    void arrange(const SplitTree::Measures& measures);
    [[nodiscard]] std::span<const SplitTree::Divider> dividers() const;
    void moveDivider(int id, base::PixelPoint to) { tree_.moveDivider(id, to, measures_); }
    [[nodiscard]] bool canResize(Direction direction) const;
    /// Moves the current pane's divider in a direction, by the width or the height of `step`.
    void resize(Direction direction, base::PixelSize step);

private:
    /// Returns -1 for a pane of another tab.
    [[nodiscard]] int numberOf(const PaneHost& host) const;
    void retile();

    std::optional<int> key_;
    /// If this is set, it stands in for the tree.
    std::function<SplitTree::Tiling(const SplitTree::Measures&)> plannedTiling_;
    /// By the numbers that the tree knows them by.
    std::map<int, std::unique_ptr<PaneHost>> hosts_;
    int lastNumber_ = 1;
    int current_ = 1;
    SplitTree tree_{current_};
    SplitTree::Measures measures_;
    SplitTree::Tiling tiling_;
    bool zoomed_ = false;
};

} // namespace glass::app
