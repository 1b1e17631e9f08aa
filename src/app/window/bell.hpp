#pragma once

#include "app/pane/pane_modes.hpp"
#include "config/settings/window_settings.hpp"
#include "io/event_loop.hpp"
#include "platform/window.hpp"

#include <chrono>

namespace glass::app {

/// One window's bell, which stays silent for `bellSuppressTime` after each ring.
class Bell {
public:
    Bell(const config::WindowSettings& settings, platform::Window& window)
        : settings_(settings), window_(window) {}

    /// Draws attention as the pane's modes say. Returns whether the caller is to flash the text in
    /// place of the sound.
    bool ring(int volume, const PaneModes& modes) {
        const io::Clock::time_point now = io::Clock::now();
        if (now < quietUntil_) {
            return false;
        }
        quietUntil_ = now + std::chrono::milliseconds(settings_.bellSuppressTime);
        window_.ringBell({volume, !modes.visualBell, modes.bellIsUrgent, modes.popOnBell});
        return modes.visualBell && settings_.visualBellDelay > 0;
    }

private:
    const config::WindowSettings& settings_;
    platform::Window& window_;
    io::Clock::time_point quietUntil_;
};

} // namespace glass::app
