#pragma once

#include "app/live_configuration.hpp"
#include "app/pane/finding/links.hpp"
#include "app/pane/input/selector.hpp"
#include "app/pane/layout.hpp"
#include "base/subscribers.hpp"
#include "config/settings/xwsh_interface_settings.hpp"
#include "input/bindings/select_map.hpp"
#include "input/events.hpp"
#include "io/process/launcher.hpp"

#include <vector>

namespace glass::app {

/// Selects as xwsh's select*Map resources say, and runs filter commands on the selection.
class XwshSelector {
public:
    XwshSelector(const LiveConfiguration& configuration, Selector& selector, Links& links,
                 const Layout& layout, io::Launcher& launcher)
        : settings_(configuration->settings.xwshInterface), selector_(selector), links_(links),
          layout_(layout), launcher_(launcher),
          reload_(configuration.onReload([this] { maps_.clear(); })) {}

    /// Takes a press, a drag or a release.
    void handle(const input::PointerEvent& event);
    /// Counted from 0. Does nothing without a selection.
    void runFilter(int index);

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
    base::Subscription reload_;
};

} // namespace glass::app
