#pragma once

#include "base/geometry.hpp"
#include "base/subscribers.hpp"
#include "wayland/globals.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"

#include <cstdint>
#include <map>

namespace glass::wayland {

/// One wl_output.
class Monitor {
public:
    Monitor(const Globals& globals, const Global& global, base::Subscribers<>& changed);
    Monitor(const Monitor&) = delete;
    Monitor& operator=(const Monitor&) = delete;

    [[nodiscard]] std::uint32_t name() const { return name_; }
    [[nodiscard]] wl_output* output() const { return output_.get(); }
    /// The whole number that a window is to be drawn at, if it cannot use fractions.
    [[nodiscard]] int wholeScale() const { return wholeScale_; }
    /// What the compositor will probably ask of a window that can.
    [[nodiscard]] Scale likelyFractionalScale() const;
    [[nodiscard]] LogicalSize size() const;

private:
    [[nodiscard]] base::PixelSize pixels() const;
    void onGeometry(int x, int y, int width, int height, int subpixel, const char* make,
                    const char* model, int transform);
    void onMode(std::uint32_t flags, int width, int height, int refresh);
    void onScale(int factor) { wholeScale_ = Scale::times(factor).roundedUp(); }
    void onDone() { changed_.notify(); }
    void onLogicalSize(int width, int height);

    std::uint32_t name_;
    base::Subscribers<>& changed_;
    Owned<wl_output> output_;
    Owned<zxdg_output_v1> logicalOutput_;
    base::PixelSize mode_;
    bool onItsSide_ = false;
    int wholeScale_ = 1;
    LogicalSize logicalSize_;
};

/// The monitors, which come and go. There may be none.
class Monitors {
public:
    explicit Monitors(Globals& globals);

    /// Each of these returns null if there is no such monitor.
    [[nodiscard]] const Monitor* find(std::uint32_t name) const;
    [[nodiscard]] const Monitor* find(const wl_output* output) const;
    /// The best guess at where a window will appear, which the compositor does not say beforehand.
    [[nodiscard]] const Monitor* likeliest() const;

    base::Subscribers<> onChanged;

private:
    std::map<std::uint32_t, Monitor> monitors_;
    base::Subscription added_;
    base::Subscription removed_;
};

} // namespace glass::wayland
