#pragma once

#include "base/geometry.hpp"
#include "config/settings/window_settings.hpp"
#include "platform/window_geometry.hpp"
#include "wayland/units.hpp"
#include "wayland/window/toplevel_state.hpp"

namespace glass::wayland {

/// Works out the size of a window's contents from what we want and what the compositor says.
/// Wayland has no size steps, so a floating window rounds itself down to whole cells.
class Sizing {
public:
    /// No window is wider or higher than this many pixels, which is the most that GPUs can show.
    static constexpr int longestSide = 16384;
    /// Output can ask for a size, and each pixel costs us memory, so requests stop at this.
    static constexpr int longestRequestedSide = 8192;

    Sizing(const config::WindowSettings& settings, Scale scale)
        : settings_(settings), scale_(scale) {}

    void setMetrics(const platform::WindowMetrics& metrics) { metrics_ = metrics; }
    /// Keeps the logical size.
    void setScale(Scale scale);
    /// Has no effect unless the window floats.
    void request(base::PixelSize size);
    /// `titleHeight` is the part of the state's size that our own title bar takes. `answers` says
    /// that we have asked for a change of state.
    void configure(const ToplevelState& state, int titleHeight, bool answers);
    /// For a window that is taken off the desktop.
    void forgetState();

    [[nodiscard]] const ToplevelState& state() const { return state_; }
    [[nodiscard]] int titleHeight() const { return titleHeight_; }
    [[nodiscard]] Scale scale() const { return scale_; }
    [[nodiscard]] LogicalSize logical() const { return size_; }
    [[nodiscard]] base::PixelSize pixels() const { return scale_.toPixels(size_); }

    /// These two include the title bar. The greatest size is 0 if there is no limit.
    [[nodiscard]] LogicalSize least() const;
    [[nodiscard]] LogicalSize most() const;

private:
    [[nodiscard]] LogicalSize sizeFor(base::GridSize grid) const;
    [[nodiscard]] LogicalSize withinLimits(LogicalSize size) const;
    void take(LogicalSize size);

    const config::WindowSettings& settings_;
    platform::WindowMetrics metrics_;
    Scale scale_;
    ToplevelState state_;
    bool configured_ = false;
    int titleHeight_ = 0;
    LogicalSize size_{1, 1};
    /// What the window goes back to when it floats again.
    LogicalSize floatingSize_{1, 1};
};

} // namespace glass::wayland
