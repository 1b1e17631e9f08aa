#pragma once

#include "base/geometry.hpp"
#include "base/subscribers.hpp"
#include "io/event_loop.hpp"
#include "platform/window.hpp"
#include "wayland/desktop.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/window/shown_window.hpp"
#include "wayland/window/sizing.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

namespace glass::wayland {

/// The menus of one window. Each is an xdg_popup of the one before, as a grab requires.
///
/// A window does not know where the monitor ends, so the compositor may move a popup. Its maker
/// is not told: the pointer's position is changed to suit the place that was asked for.
class Popups {
public:
    /// Events go where those of `contents` go.
    Popups(const Desktop& desktop, const Sizing& sizing, const std::unique_ptr<ShownWindow>& parent,
           const InputTarget& contents);

    /// The result must not outlive this.
    std::unique_ptr<platform::Popup> create();
    /// From where the pointer is, to where it would be if no popup had been moved.
    [[nodiscard]] base::PixelPoint asIfUnmoved(base::PixelPoint position) const;
    /// Takes all of them off the screen, and calls `onDismissed` from the loop.
    void dismiss();

    std::function<void()> onDismissed;

private:
    class Popup;

    void unmapFrom(const Popup& first);
    void update();

    const Desktop& desktop_;
    const Sizing& sizing_;
    const std::unique_ptr<ShownWindow>& parent_;
    const InputTarget& contents_;
    std::vector<Popup*> stack_;
    bool dismissed_ = false;
    io::Timer update_;
    base::Subscription drained_;
};

} // namespace glass::wayland
