#pragma once

#include "app/pane/input/selector.hpp"
#include "app/pane/layout.hpp"
#include "app/pane/pane_listener.hpp"
#include "input/events.hpp"
#include "vt/parts/mouse.hpp"

#include <optional>

namespace glass::app {

/// Offers the pointer's events to a program that tracks the mouse.
///
/// As in xterm it is the actions that make the offer, so a binding to any other action keeps its
/// event from the program.
class MouseReporter {
public:
    MouseReporter(vt::Mouse& mouse, const Layout& layout, Selector& selector,
                  const PaneRelay& listener)
        : mouse_(mouse), layout_(layout), selector_(selector), listener_(listener) {}

    /// To be called for each event before any action runs.
    void nextEvent() { verdict_.reset(); }

    /// Returns whether the event is the program's. However often it is asked, it is sent once.
    bool offer(const input::PointerEvent* event) {
        if (event == nullptr || selector_.selection().dragging()) {
            return false;
        }
        if (!verdict_) {
            if (mouse_.highlight()) {
                listener_->frameNeeded();
            }
            verdict_ = mouse_.report(*event, layout_.placeOf(event->position));
            if (*verdict_ && event->button != 0) {
                listener_->userTyped();
            }
        }
        return *verdict_;
    }

private:
    vt::Mouse& mouse_;
    const Layout& layout_;
    Selector& selector_;
    const PaneRelay& listener_;
    std::optional<bool> verdict_;
};

} // namespace glass::app
