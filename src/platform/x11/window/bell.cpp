#include "x11/window/bell.hpp"

#include <X11/XKBlib.h>
#include <algorithm>

namespace glass::x11 {

Bell::Bell(Connection& connection, ::Window window, const config::WindowSettings& settings,
           const WindowState& state, ManagerHints& hints, WindowLabels& labels)
    : connection_(connection), window_(window), settings_(settings), state_(state), hints_(hints),
      labels_(labels),
      route_(connection.route(window, [this](const XEvent& event) { handle(event); })) {}

void Bell::ring(const platform::Ring& ring, bool focused) {
    hints_.setUrgent(ring.urgent && !focused);
    if (ring.raises) {
        XRaiseWindow(connection_.display(), window_);
    }
    if (ring.audible) {
        sound(ring.volume);
    }
}

void Bell::sound(int volume) const {
    // The name lets a desktop play its own sound for it.
    XkbBell(connection_.display(), window_, std::clamp(volume, -100, 100),
            connection_.atoms().terminalBell);
}

void Bell::noteOutput() {
    if (iconic_ && settings_.zIconBeep != 0 && !labels_.marked()) {
        labels_.setMarked(true);
        sound(settings_.zIconBeep);
    }
}

void Bell::handle(const XEvent& event) {
    // Reading the state costs a round trip, and only zIconBeep needs to follow it.
    if (event.type == PropertyNotify && event.xproperty.atom == connection_.atoms().wmState &&
        settings_.zIconBeep != 0) {
        iconic_ = state_.iconified();
        labels_.setMarked(iconic_ && labels_.marked());
    }
}

} // namespace glass::x11
