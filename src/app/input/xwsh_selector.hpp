#pragma once

#include "app/finding/links.hpp"
#include "app/input/selector.hpp"
#include "input/select_map.hpp"

namespace glass::app {

/// Selects as xwsh's select*Map resources say, and runs filter commands on the selection.
class XwshSelector {
public:
    XwshSelector(const config::XwshInterfaceSettings& settings, Selector& selector, Links& links,
                 const Layout& layout, io::Launcher& launcher)
        : settings_(settings), selector_(selector), links_(links), layout_(layout),
          launcher_(launcher) {}

    /// Takes a press, a drag or a release.
    void handle(const input::PointerEvent& event);
    /// Counted from 0. Does nothing without a selection.
    void runFilter(int index);
    /// Follows new settings.
    void reconfigure() { maps_.clear(); }

private:
    void readMaps();
    void selectUrl(const input::PointerEvent& event);

    const config::XwshInterfaceSettings& settings_;
    Selector& selector_;
    Links& links_;
    const Layout& layout_;
    io::Launcher& launcher_;

    /// In the order of PointerEvent::Kind; they are read at the first click.
    std::vector<input::SelectMap> maps_;
};

} // namespace glass::app
