#pragma once

#include "wayland/globals.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"
#include "wayland/window/toplevel_state.hpp"

#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

namespace glass::wayland {

/// A surface's role as a window. Its events are kept until they are taken, so that only the newest
/// of many sizes costs a reflow.
class Toplevel {
public:
    /// `changed` hears that there is something to take.
    Toplevel(const Globals& globals, wl_surface* surface, bool wantsDecorations,
             std::function<void()> changed);
    Toplevel(const Toplevel&) = delete;
    Toplevel& operator=(const Toplevel&) = delete;

    [[nodiscard]] xdg_toplevel* get() const { return toplevel_.get(); }
    [[nodiscard]] xdg_surface* shellSurface() const { return shellSurface_.get(); }

    std::optional<ToplevelState> takeState();
    bool takeCloseRequest() { return std::exchange(closeRequested_, false); }
    /// Whether a state has been taken. No buffer may be committed before that.
    [[nodiscard]] bool configured() const { return configured_; }

    /// Says that the next commit shows the state that was taken last.
    void acknowledge();
    /// These two take effect with the next commit. A greatest size of 0 is no limit.
    void setGeometry(LogicalRect geometry);
    void setLimits(LogicalSize least, LogicalSize most);

private:
    void onConfigure(int width, int height, wl_array* states);
    void onClose();
    void onBounds(int width, int height);
    void onCapabilities(wl_array* capabilities);
    void onDecorationMode(std::uint32_t mode);
    void onConfigureEnd(std::uint32_t serial);

    std::function<void()> changed_;
    Owned<xdg_surface> shellSurface_;
    Owned<xdg_toplevel> toplevel_;
    Owned<zxdg_toplevel_decoration_v1> decoration_;

    ToplevelState arriving_;
    std::optional<std::pair<ToplevelState, std::uint32_t>> untaken_;
    std::optional<std::uint32_t> unacknowledged_;
    bool configured_ = false;
    bool closeRequested_ = false;
    LogicalRect geometry_;
    std::pair<LogicalSize, LogicalSize> limits_;
};

} // namespace glass::wayland
