#pragma once

#include "base/subscribers.hpp"
#include "wayland/desktop.hpp"
#include "wayland/globals.hpp"
#include "wayland/monitors.hpp"
#include "wayland/paint/surface.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace glass::wayland {

/// The scale that a window on this monitor will probably have. The monitor may be null.
Scale likelyScale(const Globals& globals, const Monitor* monitor);

/// Follows a surface from one monitor to another.
class ScaleTracker {
public:
    ScaleTracker(const Desktop& desktop, Surface& surface, std::function<void()> changed);
    ScaleTracker(const ScaleTracker&) = delete;
    ScaleTracker& operator=(const ScaleTracker&) = delete;

    /// Nothing if the compositor has given no hint, or the surface is on no monitor.
    [[nodiscard]] std::optional<Scale> scale() const;
    /// The densest that shows the surface, or null.
    [[nodiscard]] const Monitor* monitor() const;

private:
    void onPreferredScale(std::uint32_t parts);

    const Desktop& desktop_;
    std::function<void()> changed_;
    Owned<wp_fractional_scale_v1> fractional_;
    std::optional<Scale> preferred_;
    /// By name, since a monitor may be unplugged before the surface has left it.
    std::vector<std::uint32_t> monitors_;
    base::Subscription monitorsChanged_;
};

} // namespace glass::wayland
