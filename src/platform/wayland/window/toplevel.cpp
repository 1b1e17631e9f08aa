#include "wayland/window/toplevel.hpp"

#include <algorithm>
#include <span>

namespace glass::wayland {
namespace {

bool listHas(const wl_array* list, std::uint32_t value) {
    const std::span values(static_cast<const std::uint32_t*>(list->data),
                           list->size / sizeof(std::uint32_t));
    return std::ranges::count(values, value) > 0;
}

LogicalSize sizeInEvent(int width, int height) {
    constexpr int longest = 1 << 16;
    return {std::clamp(width, 0, longest), std::clamp(height, 0, longest)};
}

} // namespace

Toplevel::Toplevel(const Globals& globals, wl_surface* surface, bool wantsDecorations,
                   std::function<void()> changed)
    : changed_(std::move(changed)),
      shellSurface_(xdg_wm_base_get_xdg_surface(globals.shell.get(), surface)),
      toplevel_(xdg_surface_get_toplevel(shellSurface())) {
    static constexpr xdg_surface_listener surfaceEvents{call<&Toplevel::onConfigureEnd>};
    static constexpr xdg_toplevel_listener events{
        call<&Toplevel::onConfigure>, call<&Toplevel::onClose>, call<&Toplevel::onBounds>,
        call<&Toplevel::onCapabilities>};
    static constexpr zxdg_toplevel_decoration_v1_listener decorationEvents{
        call<&Toplevel::onDecorationMode>};
    xdg_surface_add_listener(shellSurface(), &surfaceEvents, this);
    xdg_toplevel_add_listener(get(), &events, this);
    if (globals.decorations) {
        decoration_.reset(
            zxdg_decoration_manager_v1_get_toplevel_decoration(globals.decorations.get(), get()));
        zxdg_toplevel_decoration_v1_add_listener(decoration_.get(), &decorationEvents, this);
        zxdg_toplevel_decoration_v1_set_mode(
            decoration_.get(), wantsDecorations ? ZXDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE
                                                : ZXDG_TOPLEVEL_DECORATION_V1_MODE_CLIENT_SIDE);
        arriving_.serverDecorates = wantsDecorations;
    }
}

void Toplevel::onConfigure(int width, int height, wl_array* states) {
    arriving_.size = sizeInEvent(width, height);
    arriving_.maximised = listHas(states, XDG_TOPLEVEL_STATE_MAXIMIZED);
    arriving_.fullScreen = listHas(states, XDG_TOPLEVEL_STATE_FULLSCREEN);
    arriving_.resizing = listHas(states, XDG_TOPLEVEL_STATE_RESIZING);
    arriving_.activated = listHas(states, XDG_TOPLEVEL_STATE_ACTIVATED);
    arriving_.tiled = listHas(states, XDG_TOPLEVEL_STATE_TILED_LEFT) ||
                      listHas(states, XDG_TOPLEVEL_STATE_TILED_RIGHT) ||
                      listHas(states, XDG_TOPLEVEL_STATE_TILED_TOP) ||
                      listHas(states, XDG_TOPLEVEL_STATE_TILED_BOTTOM);
}

void Toplevel::onBounds(int width, int height) {
    arriving_.bounds = sizeInEvent(width, height);
}

void Toplevel::onCapabilities(wl_array* capabilities) {
    arriving_.can = {listHas(capabilities, XDG_TOPLEVEL_WM_CAPABILITIES_WINDOW_MENU),
                     listHas(capabilities, XDG_TOPLEVEL_WM_CAPABILITIES_MAXIMIZE),
                     listHas(capabilities, XDG_TOPLEVEL_WM_CAPABILITIES_FULLSCREEN),
                     listHas(capabilities, XDG_TOPLEVEL_WM_CAPABILITIES_MINIMIZE)};
}

void Toplevel::onDecorationMode(std::uint32_t mode) {
    arriving_.serverDecorates = mode == ZXDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE;
}

void Toplevel::onConfigureEnd(std::uint32_t serial) {
    untaken_ = {arriving_, serial};
    changed_();
}

void Toplevel::onClose() {
    closeRequested_ = true;
    changed_();
}

std::optional<ToplevelState> Toplevel::takeState() {
    const auto taken = std::exchange(untaken_, std::nullopt);
    if (!taken) {
        return std::nullopt;
    }
    configured_ = true;
    unacknowledged_ = taken->second;
    return taken->first;
}

void Toplevel::acknowledge() {
    if (const std::optional<std::uint32_t> serial = std::exchange(unacknowledged_, std::nullopt)) {
        xdg_surface_ack_configure(shellSurface(), *serial);
    }
}

void Toplevel::setGeometry(LogicalRect geometry) {
    if (std::exchange(geometry_, geometry) != geometry) {
        xdg_surface_set_window_geometry(shellSurface(), geometry.x, geometry.y, geometry.width,
                                        geometry.height);
    }
}

void Toplevel::setLimits(LogicalSize least, LogicalSize most) {
    if (const std::pair limits(least, most); std::exchange(limits_, limits) != limits) {
        xdg_toplevel_set_min_size(get(), least.width, least.height);
        xdg_toplevel_set_max_size(get(), most.width, most.height);
    }
}

} // namespace glass::wayland
