#pragma once

#include "app/live_configuration.hpp"
#include "app/window/bindings.hpp"
#include "app/window/layer_order.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "base/subscribers.hpp"
#include "config/settings.hpp"
#include "input/bindings/translator.hpp"
#include "input/events.hpp"
#include "input/modifier_map.hpp"
#include "input/wheel_clicks.hpp"

namespace glass::app {

/// Finds the pane that an event is for, and offers the event to the layers and then the bindings.
class InputRouter {
public:
    InputRouter(const LiveConfiguration& configuration, const input::ModifierMap& modifiers,
                PaneSet& panes, const Chrome& chrome, input::Translator::IsIdle isIdle);

    [[nodiscard]] Bindings& bindings() { return bindings_; }

    void focusChanged(bool focused);
    void keyEvent(const input::KeyEvent& event);
    void pointerEvent(const input::PointerEvent& event);
    /// Over a pane's text, a finger makes a click of the wheel for each row that it moves. Returns
    /// false for any other scrolling.
    bool followFinger(const input::ScrollEvent& event);

    /// To be called before a pane is destroyed.
    void forget(const PaneHost& host);

private:
    /// Tells the pane that the pointer was in that it has left.
    void moveInto(PaneHost* host, const input::PointerEvent& event);
    PaneHost& paneFor(const input::PointerEvent& event);
    void deliver(const input::PointerEvent& event, PaneHost& host, bool followsFinger = false);

    const config::Settings& settings_;
    PaneSet& panes_;
    Chrome chrome_;
    input::Translator::IsIdle isIdle_;
    Bindings bindings_;
    /// The pane that got the pointer's last event, or null.
    PaneHost* pointed_ = nullptr;
    input::WheelClicks finger_;
    base::Subscription reload_;
};

} // namespace glass::app
