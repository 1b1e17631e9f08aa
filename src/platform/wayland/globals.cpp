#include "wayland/globals.hpp"

#include "base/diagnostics.hpp"

#include <utility>

namespace glass::wayland {

Globals::Globals(Connection& connection)
    : registry_(wl_display_get_registry(connection.display())),
      pong_(connection, [this] { xdg_wm_base_pong(shell.get(), pingSerial_); }) {
    static constexpr wl_registry_listener events{call<&Globals::onGlobal>,
                                                 call<&Globals::onGlobalRemove>};
    static constexpr xdg_wm_base_listener shellEvents{call<&Globals::onPing>};
    wl_registry_add_listener(registry_.get(), &events, this);
    connection.roundTrip();
    bindSingletons();
    if (const char* missing = !compositor ? "wl_compositor"
                              : !shm      ? "wl_shm"
                              : !shell    ? "xdg_wm_base"
                                          : nullptr) {
        throw base::Failure(std::string("the compositor cannot show our windows: it lacks ") +
                            missing);
    }
    xdg_wm_base_add_listener(shell.get(), &shellEvents, this);
}

void Globals::bindSingletons() {
    const auto take = [this]<class Proxy>(Owned<Proxy>& proxy, const wl_interface& interface,
                                          std::uint32_t newest = 1) {
        const auto found = std::ranges::find(offered_, interface.name, &Global::interface);
        if (found != offered_.end()) {
            proxy = bind<Proxy>(*found, interface, newest);
        }
    };
    take(compositor, wl_compositor_interface, 4);
    take(shm, wl_shm_interface);
    take(shell, xdg_wm_base_interface, 5);
    take(subcompositor, wl_subcompositor_interface);
    take(dataDevices, wl_data_device_manager_interface, 3);
    take(primaryDevices, zwp_primary_selection_device_manager_v1_interface);
    take(decorations, zxdg_decoration_manager_v1_interface);
    take(logicalOutputs, zxdg_output_manager_v1_interface);
    take(viewporter, wp_viewporter_interface);
    take(fractionalScale, wp_fractional_scale_manager_v1_interface);
    take(activation, xdg_activation_v1_interface);
    take(textInputs, zwp_text_input_manager_v3_interface);
    take(cursorShapes, wp_cursor_shape_manager_v1_interface);
    take(bell, xdg_system_bell_v1_interface);
}

base::Subscription Globals::follow(const wl_interface& interface,
                                   std::function<void(const Global&)> added) {
    auto consider = [&interface, tell = std::move(added)](const Global& global) {
        if (global.interface == interface.name) {
            tell(global);
        }
    };
    std::ranges::for_each(offered_, consider);
    return onAdded_.add(std::move(consider));
}

void Globals::onGlobal(std::uint32_t name, const char* interface, std::uint32_t version) {
    onAdded_.notify(offered_.emplace_back(Global{name, interface, version}));
}

void Globals::onGlobalRemove(std::uint32_t name) {
    std::erase_if(offered_, [name](const Global& global) { return global.name == name; });
    onRemoved.notify(name);
}

void Globals::onPing(std::uint32_t serial) {
    pingSerial_ = serial;
    pong_.schedule();
}

} // namespace glass::wayland
