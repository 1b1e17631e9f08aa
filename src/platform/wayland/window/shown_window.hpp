#pragma once

#include "wayland/desktop.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/frame/frame.hpp"
#include "wayland/paint/surface.hpp"
#include "wayland/window/activation.hpp"
#include "wayland/window/scale_tracker.hpp"
#include "wayland/window/toplevel.hpp"

#include <functional>
#include <memory>
#include <utility>

namespace glass::wayland {

/// The compositor's objects for a window. They exist only while it is shown, because compositors
/// differ in what they keep of a window that is hidden and shown again.
struct ShownWindow {
    ShownWindow(const Desktop& desktop, std::shared_ptr<InputTarget> target, bool wantsDecorations,
                const std::function<void()>& changed)
        : surface(desktop.globals, std::move(target)), scales(desktop, surface, changed),
          toplevel(desktop.globals, surface.get(), wantsDecorations, changed),
          activation(desktop, surface.get()) {}

    Surface surface;
    ScaleTracker scales;
    Toplevel toplevel;
    Activation activation;
    /// Null unless the decorations are ours.
    std::shared_ptr<Frame> frame;
    /// Whether a buffer has been committed.
    bool mapped = false;
};

} // namespace glass::wayland
