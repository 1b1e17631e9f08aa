#pragma once

#include "base/subscribers.hpp"
#include "wayland/connection.hpp"
#include "wayland/protocols.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace glass::wayland {

/// An object that the compositor offers.
struct Global {
    std::uint32_t name;
    std::string interface;
    std::uint32_t version;
};

/// What the compositor offers. Those objects that it has only one of are bound here.
class Globals {
public:
    /// Waits for the list. Throws base::Failure if it lacks what a window needs.
    explicit Globals(Connection& connection);
    Globals(const Globals&) = delete;
    Globals& operator=(const Globals&) = delete;

    /// Tells of each global of a kind that there is now, and of those that come later.
    [[nodiscard]] base::Subscription follow(const wl_interface& interface,
                                            std::function<void(const Global&)> added);
    /// `newest` is the last version whose events the caller knows.
    template <class Proxy>
    [[nodiscard]] Owned<Proxy> bind(const Global& global, const wl_interface& interface,
                                    std::uint32_t newest) const {
        return Owned<Proxy>(static_cast<Proxy*>(wl_registry_bind(
            registry_.get(), global.name, &interface, std::min(global.version, newest))));
    }

    /// Whether a surface can be drawn at a scale that is no whole number.
    [[nodiscard]] bool scalesByFractions() const { return fractionalScale && viewporter; }

    /// Is given the name of a global that has gone.
    base::Subscribers<std::uint32_t> onRemoved;

    Owned<wl_compositor> compositor;
    Owned<wl_shm> shm;
    Owned<xdg_wm_base> shell;

    // Any of the rest may be missing.
    Owned<wl_subcompositor> subcompositor;
    Owned<wl_data_device_manager> dataDevices;
    Owned<zwp_primary_selection_device_manager_v1> primaryDevices;
    Owned<zxdg_decoration_manager_v1> decorations;
    Owned<zxdg_output_manager_v1> logicalOutputs;
    Owned<wp_viewporter> viewporter;
    Owned<wp_fractional_scale_manager_v1> fractionalScale;
    Owned<xdg_activation_v1> activation;
    Owned<zwp_text_input_manager_v3> textInputs;
    Owned<wp_cursor_shape_manager_v1> cursorShapes;
    Owned<xdg_system_bell_v1> bell;

private:
    void onGlobal(std::uint32_t name, const char* interface, std::uint32_t version);
    void onGlobalRemove(std::uint32_t name);
    void onPing(std::uint32_t serial);
    void bindSingletons();

    Owned<wl_registry> registry_;
    std::vector<Global> offered_;
    base::Subscribers<const Global&> onAdded_;
    std::uint32_t pingSerial_ = 0;
    PacedRequest pong_;
};

} // namespace glass::wayland
