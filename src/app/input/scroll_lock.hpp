#pragma once

#include "config/settings/scroll_settings.hpp"
#include "view/desktop/front_end.hpp"
#include "view/viewport.hpp"

namespace glass::app {

/// Keeps the view where it is while the keyboard's Scroll Lock light is on.
class ScrollLock {
public:
    ScrollLock(const config::ScrollSettings& settings, view::Surface& surface,
               view::Viewport& viewport)
        : settings_(settings), surface_(surface), viewport_(viewport) {}

    [[nodiscard]] bool on() const { return viewport_.locked(); }
    void set(bool on) {
        if (settings_.allowLock) {
            viewport_.setLocked(on);
            surface_.setLed(view::Surface::Led::scrollLock, on);
        }
    }
    /// The light may have changed while another window had the keyboard.
    void focusGained() {
        if (settings_.allowLock) {
            viewport_.setLocked(surface_.isLit(view::Surface::Led::scrollLock));
        }
    }

private:
    const config::ScrollSettings& settings_;
    view::Surface& surface_;
    view::Viewport& viewport_;
};

} // namespace glass::app
