#pragma once

#include "config/settings/window_settings.hpp"
#include "platform/window.hpp"
#include "x11/connection.hpp"
#include "x11/window/manager_hints.hpp"
#include "x11/window/window_labels.hpp"
#include "x11/window/window_state.hpp"

namespace glass::x11 {

/// Draws attention to a window, for a bell or for output while it is an icon.
class Bell {
public:
    Bell(Connection& connection, ::Window window, const config::WindowSettings& settings,
         const WindowState& state, ManagerHints& hints, WindowLabels& labels);

    void ring(const platform::Ring& ring, bool focused);
    void noteOutput();

private:
    void sound(int volume) const;
    void handle(const XEvent& event);

    Connection& connection_;
    ::Window window_;
    const config::WindowSettings& settings_;
    const WindowState& state_;
    ManagerHints& hints_;
    WindowLabels& labels_;
    bool iconic_ = false;
    Connection::Route route_;
};

} // namespace glass::x11
