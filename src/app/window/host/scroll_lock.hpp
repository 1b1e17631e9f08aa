#pragma once

#include "config/settings/scroll_settings.hpp"
#include "platform/devices.hpp"
#include "render/viewport.hpp"

namespace glass::app {

/// Keeps the view where it is while the keyboard's Scroll Lock light is on.
class ScrollLock {
public:
    ScrollLock(const config::ScrollSettings& settings, platform::Keyboard& keyboard,
               render::Viewport& viewport)
        : settings_(settings), keyboard_(keyboard), viewport_(viewport) {}

    [[nodiscard]] bool on() const { return viewport_.locked(); }
    void set(bool on) {
        if (settings_.allowLock) {
            viewport_.setLocked(on);
            keyboard_.setLed(platform::Keyboard::Led::scrollLock, on);
        }
    }
    /// The light may have changed while another window had the keyboard.
    void focusGained() {
        if (settings_.allowLock) {
            viewport_.setLocked(keyboard_.isLit(platform::Keyboard::Led::scrollLock));
        }
    }

private:
    const config::ScrollSettings& settings_;
    platform::Keyboard& keyboard_;
    render::Viewport& viewport_;
};

} // namespace glass::app
