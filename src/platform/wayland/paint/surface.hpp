#pragma once

#include "base/geometry.hpp"
#include "wayland/globals.hpp"
#include "wayland/paint/pixel_buffer.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"

#include <functional>
#include <memory>
#include <span>
#include <utility>

namespace glass::wayland {

struct InputTarget;

/// A wl_surface whose buffers have one pixel for each of the monitor's.
class Surface {
public:
    /// A surface without a target ignores input.
    explicit Surface(const Globals& globals, std::shared_ptr<InputTarget> target = nullptr);
    Surface(const Surface&) = delete;
    Surface& operator=(const Surface&) = delete;
    ~Surface();

    [[nodiscard]] wl_surface* get() const { return surface_.get(); }
    /// Null for a surface that has been destroyed, which events name as null.
    static std::shared_ptr<InputTarget> targetOf(wl_surface* surface);

    /// These three take effect with the next commit. A buffer's size is the scale's for `size`.
    void setSize(LogicalSize size, Scale scale);
    void attach(PixelBuffer& buffer, std::span<const base::PixelRect> damage) const;
    void attach(PixelBuffer& buffer) const;
    void commit() const { wl_surface_commit(get()); }

    /// Hears when the surface enters a monitor, and when it leaves one.
    std::function<void(const wl_output*, bool entered)> onMonitor;

private:
    void onEnter(wl_output* output) const;
    void onLeave(wl_output* output) const;

    const Globals& globals_;
    std::shared_ptr<InputTarget> target_;
    Owned<wl_surface> surface_;
    /// Made when the scale is first a fraction.
    Owned<wp_viewport> viewport_;
    LogicalSize destination_;
    int bufferScale_ = 1;
};

} // namespace glass::wayland
