#pragma once

#include "app/window/tabs/arrangement_owner.hpp"
#include "app/window/tabs/split_tree.hpp"
#include "app/window/tabs/tab.hpp"
#include "base/geometry.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace glass::app {

class PaneHost;

/// A window's tabs and their panes. The current pane of the current tab gets the keys, and gives
/// the window its title and colours.
class PaneSet {
public:
    /// `onRearranged` is called when other panes are to be shown, or in other places.
    explicit PaneSet(std::function<void()> onRearranged);
    PaneSet(const PaneSet&) = delete;
    PaneSet& operator=(const PaneSet&) = delete;
    ~PaneSet();

    /// Null unless something else decides what tabs and panes there are.
    ArrangementOwner* owner = nullptr;

    /// The panes of all tabs.
    [[nodiscard]] std::span<PaneHost* const> all() const { return all_; }
    [[nodiscard]] std::size_t size() const { return all_.size(); }
    [[nodiscard]] bool empty() const { return all_.empty(); }
    /// The panes that have a place in the window now.
    [[nodiscard]] std::span<PaneHost* const> shown() const { return shown_; }
    /// Null if the point is in none of those.
    [[nodiscard]] PaneHost* at(base::PixelPoint point) const;

    [[nodiscard]] std::span<const std::unique_ptr<Tab>> tabs() const { return tabs_; }
    [[nodiscard]] int tabCount() const { return static_cast<int>(tabs_.size()); }
    /// These three need a set that is not empty.
    [[nodiscard]] int currentIndex() const;
    [[nodiscard]] Tab& currentTab() const { return *currentTab_; }
    [[nodiscard]] PaneHost& current() const { return currentTab_->current(); }

    /// Each makes the new pane current. A tab comes after the others.
    void addTab(std::unique_ptr<PaneHost> host);
    void split(std::unique_ptr<PaneHost> host, SplitDirection direction);
    /// A tab goes with its last pane.
    void remove(PaneHost& host);
    void clear();
    /// Has just the planned tabs, of which there must be one at least. Their panes are those that
    /// it has and the `added` ones. Any other pane is destroyed.
    void follow(std::span<const TabPlan> plans, int currentKey,
                std::vector<std::unique_ptr<PaneHost>> added);

    /// Also selects the pane's tab.
    void setCurrent(PaneHost& host);
    void selectTab(int index);
    /// Moves the current tab to another place among the tabs.
    void moveTab(int index);
    void renameTab(std::string name);
    void setZoomed(bool zoomed);

    void setWindowFocused(bool focused);
    void setWindowVisible(bool visible);
    /// Gives each pane its share of an area. Their grids stay as they are.
    void arrange(const SplitTree::Measures& measures);

private:
    [[nodiscard]] Tab& tabOf(const PaneHost& host) const;
    /// Tells each pane whether it is now shown, current and focused.
    void update();

    std::function<void()> onRearranged_;
    std::vector<std::unique_ptr<Tab>> tabs_;
    Tab* currentTab_ = nullptr;
    std::vector<PaneHost*> all_;
    std::vector<PaneHost*> shown_;
    /// How many tabs there were at the last update.
    int knownTabs_ = 0;
    bool windowFocused_ = false;
    bool windowVisible_ = false;
};

} // namespace glass::app
