#pragma once

#include "app/window/split_tree.hpp"
#include "base/geometry.hpp"

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace glass::app {

class PaneHost;

/// A window's panes: where each is, and which is the current one. The current pane gets the keys,
/// and gives the window its title and colours.
class PaneSet {
public:
    PaneSet();
    PaneSet(const PaneSet&) = delete;
    PaneSet& operator=(const PaneSet&) = delete;
    ~PaneSet();

    /// Adds a pane beside the current one, if there is one, and makes it current.
    PaneHost& add(std::unique_ptr<PaneHost> host, SplitDirection direction);
    void remove(PaneHost& host);
    void clear();

    [[nodiscard]] std::span<PaneHost* const> all() const { return all_; }
    [[nodiscard]] std::size_t size() const { return all_.size(); }
    [[nodiscard]] bool empty() const { return all_.empty(); }
    /// Null if the point is in no pane.
    [[nodiscard]] PaneHost* at(base::PixelPoint point) const;

    /// The set must not be empty.
    [[nodiscard]] PaneHost& current() const { return *current_; }
    void setCurrent(PaneHost& host);
    /// The current pane has the focus for as long as the window has.
    void setWindowFocused(bool focused);

    /// Gives each pane its share of an area. Their grids stay as they are.
    void arrange(base::PixelRect area, int dividerThickness);
    [[nodiscard]] std::span<const base::PixelRect> dividers() const { return dividers_; }

private:
    [[nodiscard]] int numberOf(const PaneHost& host) const;

    /// By the numbers that the tree knows them by.
    std::map<int, std::unique_ptr<PaneHost>> hosts_;
    /// The same panes, from the oldest to the newest.
    std::vector<PaneHost*> all_;
    std::optional<SplitTree> tree_;
    std::vector<base::PixelRect> dividers_;
    PaneHost* current_ = nullptr;
    int lastNumber_ = 0;
    bool windowFocused_ = false;
};

} // namespace glass::app
