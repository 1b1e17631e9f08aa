#include "wayland/paint/surface.hpp"

#include "wayland/devices/input_target.hpp"

#include <cstdint>
#include <limits>

namespace glass::wayland {

Surface::Surface(const Globals& globals, std::shared_ptr<InputTarget> target)
    : globals_(globals), target_(std::move(target)),
      surface_(wl_compositor_create_surface(globals.compositor.get())) {
    static constexpr wl_surface_listener events{call<&Surface::onEnter>, call<&Surface::onLeave>};
    wl_surface_add_listener(get(), &events, this);
    if (target_) {
        target_->surface = get();
    }
}

Surface::~Surface() {
    if (target_) {
        target_->surface = nullptr;
    }
}

std::shared_ptr<InputTarget> Surface::targetOf(wl_surface* surface) {
    return surface != nullptr ? static_cast<Surface*>(wl_surface_get_user_data(surface))->target_
                              : nullptr;
}

void Surface::setSize(LogicalSize size, Scale scale) {
    const int bufferScale = scale.isFractional() ? 1 : scale.roundedUp();
    if (std::exchange(bufferScale_, bufferScale) != bufferScale) {
        wl_surface_set_buffer_scale(get(), bufferScale);
    }
    const LogicalSize destination = scale.isFractional() ? size : LogicalSize{};
    if (std::exchange(destination_, destination) == destination) {
        return;
    }
    if (!viewport_) {
        viewport_.reset(wp_viewporter_get_viewport(globals_.viewporter.get(), get()));
    }
    constexpr LogicalSize unset{-1, -1};
    const auto [width, height] = scale.isFractional() ? size : unset;
    wp_viewport_set_destination(viewport_.get(), width, height);
}

void Surface::attach(PixelBuffer& buffer, std::span<const base::PixelRect> damage) const {
    wl_surface_attach(get(), buffer.lend(), 0, 0);
    if (wl_surface_get_version(get()) < WL_SURFACE_DAMAGE_BUFFER_SINCE_VERSION) {
        constexpr std::int32_t all = std::numeric_limits<std::int32_t>::max();
        wl_surface_damage(get(), 0, 0, all, all);
        return;
    }
    for (const auto& [x, y, width, height] : damage) {
        wl_surface_damage_buffer(get(), x, y, width, height);
    }
}

void Surface::attach(PixelBuffer& buffer) const {
    const base::PixelRect all = buffer.raster().bounds;
    attach(buffer, {&all, 1});
}

void Surface::onEnter(wl_output* output) const {
    if (onMonitor) {
        onMonitor(output, true);
    }
}

void Surface::onLeave(wl_output* output) const {
    if (onMonitor) {
        onMonitor(output, false);
    }
}

} // namespace glass::wayland
