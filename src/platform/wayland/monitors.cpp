#include "wayland/monitors.hpp"

#include <algorithm>
#include <cmath>

namespace glass::wayland {
namespace {

/// This keeps the arithmetic within an int, whatever a compositor claims.
int monitorSide(int claimed) {
    return std::clamp(claimed, 0, 1 << 16);
}

} // namespace

Monitor::Monitor(const Globals& globals, const Global& global, base::Subscribers<>& changed)
    : name_(global.name), changed_(changed),
      output_(globals.bind<wl_output>(global, wl_output_interface, 3)) {
    static constexpr wl_output_listener events{call<&Monitor::onGeometry>, call<&Monitor::onMode>,
                                               call<&Monitor::onDone>, call<&Monitor::onScale>};
    static constexpr zxdg_output_v1_listener logicalEvents{ignore, call<&Monitor::onLogicalSize>,
                                                           call<&Monitor::onDone>};
    wl_output_add_listener(output(), &events, this);
    if (globals.logicalOutputs) {
        logicalOutput_.reset(
            zxdg_output_manager_v1_get_xdg_output(globals.logicalOutputs.get(), output()));
        zxdg_output_v1_add_listener(logicalOutput_.get(), &logicalEvents, this);
    }
}

base::PixelSize Monitor::pixels() const {
    return onItsSide_ ? base::PixelSize{mode_.height, mode_.width} : mode_;
}

LogicalSize Monitor::size() const {
    return logicalSize_.width > 0 && logicalSize_.height > 0
               ? logicalSize_
               : LogicalSize{pixels().width / wholeScale_, pixels().height / wholeScale_};
}

Scale Monitor::likelyFractionalScale() const {
    if (size().width == 0) {
        return Scale::times(wholeScale_);
    }
    const Scale ratio =
        Scale::in120ths(std::lround(1.0 * Scale::whole * pixels().width / size().width));
    // GNOME gives the logical size in pixels, unless it has been told to scale by fractions.
    return ratio.roundedUp() == wholeScale_ ? ratio : Scale::times(wholeScale_);
}

void Monitor::onGeometry(int /*x*/, int /*y*/, int /*width*/, int /*height*/, int /*subpixel*/,
                         const char* /*make*/, const char* /*model*/, int transform) {
    onItsSide_ = (transform & WL_OUTPUT_TRANSFORM_90) != 0;
}

void Monitor::onMode(std::uint32_t flags, int width, int height, int /*refresh*/) {
    if ((flags & WL_OUTPUT_MODE_CURRENT) != 0) {
        mode_ = {monitorSide(width), monitorSide(height)};
    }
}

void Monitor::onLogicalSize(int width, int height) {
    logicalSize_ = {monitorSide(width), monitorSide(height)};
}

Monitors::Monitors(Globals& globals)
    : added_(globals.follow(wl_output_interface,
                            [this, &globals](const Global& global) {
                                monitors_.try_emplace(global.name, globals, global, onChanged);
                            })),
      removed_(globals.onRemoved.add([this](std::uint32_t name) {
          if (monitors_.erase(name) > 0) {
              onChanged.notify();
          }
      })) {}

const Monitor* Monitors::find(std::uint32_t name) const {
    const auto found = monitors_.find(name);
    return found != monitors_.end() ? &found->second : nullptr;
}

const Monitor* Monitors::find(const wl_output* output) const {
    for (const auto& [name, monitor] : monitors_) {
        if (monitor.output() == output) {
            return &monitor;
        }
    }
    return nullptr;
}

const Monitor* Monitors::likeliest() const {
    // A first frame that is shrunk looks better than one that is enlarged.
    const auto densest = std::ranges::max_element(
        monitors_, {}, [](const auto& entry) { return entry.second.wholeScale(); });
    return densest != monitors_.end() ? &densest->second : nullptr;
}

} // namespace glass::wayland
