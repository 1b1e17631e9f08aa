#pragma once

#include "config/settings/window_settings.hpp"
#include "io/event_loop.hpp"
#include "io/process/launcher.hpp"

#include <string_view>

namespace glass::app {

/// Shows desktop notifications through `notifyCommand`, at a limited rate for all panes together.
class Notifier {
public:
    Notifier(const config::WindowSettings& settings, io::Launcher& launcher)
        : settings_(settings), launcher_(launcher) {}

    void notify(std::string_view title, std::string_view body);

private:
    const config::WindowSettings& settings_;
    io::Launcher& launcher_;
    io::Clock::time_point quietUntil_;
    int running_ = 0;
};

} // namespace glass::app
