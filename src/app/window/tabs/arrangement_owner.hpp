#pragma once

#include "app/window/tabs/split_tree.hpp"
#include "base/geometry.hpp"

#include <optional>
#include <span>
#include <string>

namespace glass::app {

class PaneHost;

/// Something other than the window that decides what tabs and panes it has, as tmux does. It is
/// given the user's requests, and answers with Window::follow().
class ArrangementOwner {
public:
    virtual ~ArrangementOwner() = default;

    /// Without a direction, the pane is to have a tab of its own.
    virtual void openPane(std::span<const std::string> command,
                          std::optional<SplitDirection> direction) = 0;
    virtual void closePane(PaneHost& host) = 0;
    virtual void detachPane(PaneHost& host) = 0;
    /// These three are about the current tab.
    virtual void moveDivider(const SplitTree::Divider& divider, base::PixelPoint to) = 0;
    virtual void resizePane(Direction direction, int cells) = 0;
    virtual void setZoomed(bool zoomed) = 0;

    /// The user may have chosen another pane, or moved or named a tab. Those take effect at once.
    virtual void tabsChanged() = 0;
    /// The panes are about to be given their shares of an area.
    virtual void arranging(const SplitTree::Measures& measures) = 0;
    /// The pane is about to be destroyed.
    virtual void forget(const PaneHost& host) = 0;
};

} // namespace glass::app
