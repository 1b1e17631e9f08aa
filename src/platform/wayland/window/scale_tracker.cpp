#include "wayland/window/scale_tracker.hpp"

#include <utility>

namespace glass::wayland {

Scale likelyScale(const Globals& globals, const Monitor* monitor) {
    if (monitor == nullptr || wl_compositor_get_version(globals.compositor.get()) <
                                  WL_SURFACE_SET_BUFFER_SCALE_SINCE_VERSION) {
        return {};
    }
    return globals.scalesByFractions() ? monitor->likelyFractionalScale()
                                       : Scale::times(monitor->wholeScale());
}

ScaleTracker::ScaleTracker(const Desktop& desktop, Surface& surface, std::function<void()> changed)
    : desktop_(desktop), changed_(std::move(changed)),
      monitorsChanged_(desktop.monitors.onChanged.add(changed_)) {
    surface.onMonitor = [this](const wl_output* output, bool entered) {
        if (const Monitor* which = desktop_.monitors.find(output)) {
            std::erase(monitors_, which->name());
            if (entered) {
                monitors_.push_back(which->name());
            }
            changed_();
        }
    };
    if (desktop.globals.scalesByFractions()) {
        static constexpr wp_fractional_scale_v1_listener events{
            call<&ScaleTracker::onPreferredScale>};
        fractional_.reset(wp_fractional_scale_manager_v1_get_fractional_scale(
            desktop.globals.fractionalScale.get(), surface.get()));
        wp_fractional_scale_v1_add_listener(fractional_.get(), &events, this);
    }
}

void ScaleTracker::onPreferredScale(std::uint32_t parts) {
    if (parts > 0) {
        preferred_ = Scale::in120ths(parts);
        changed_();
    }
}

const Monitor* ScaleTracker::monitor() const {
    const Monitor* densest = nullptr;
    for (const std::uint32_t name : monitors_) {
        const Monitor* each = desktop_.monitors.find(name);
        if (each != nullptr &&
            (densest == nullptr || each->wholeScale() >= densest->wholeScale())) {
            densest = each;
        }
    }
    return densest;
}

std::optional<Scale> ScaleTracker::scale() const {
    if (preferred_ || monitor() == nullptr) {
        return preferred_;
    }
    return likelyScale(desktop_.globals, monitor());
}

} // namespace glass::wayland
