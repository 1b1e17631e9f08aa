#pragma once

#include "wayland/library.hpp"
#include "wayland/paint/pixel_buffer.hpp"

#include <memory>

// The requests that wayland-scanner generates call the library by these names.
#define wl_proxy_marshal_flags glass::wayland::library().marshal
#define wl_proxy_add_listener glass::wayland::library().addListener
#define wl_proxy_destroy glass::wayland::library().destroyProxy
#define wl_proxy_get_version glass::wayland::library().versionOf
#define wl_proxy_get_user_data glass::wayland::library().userDataOf

#include <generated-protocols.h>

namespace glass::wayland {

/// Destroys an object of a protocol, with the best request that its version has for that.
struct Destroy {
    void operator()(wl_buffer* proxy) const;
    void operator()(wl_callback* proxy) const;
    void operator()(wl_compositor* proxy) const;
    void operator()(wl_data_device* proxy) const;
    void operator()(wl_data_device_manager* proxy) const;
    void operator()(wl_data_offer* proxy) const;
    void operator()(wl_data_source* proxy) const;
    void operator()(wl_keyboard* proxy) const;
    void operator()(wl_output* proxy) const;
    void operator()(wl_pointer* proxy) const;
    void operator()(wl_region* proxy) const;
    void operator()(wl_registry* proxy) const;
    void operator()(wl_seat* proxy) const;
    void operator()(wl_shm* proxy) const;
    void operator()(wl_shm_pool* proxy) const;
    void operator()(wl_subcompositor* proxy) const;
    void operator()(wl_subsurface* proxy) const;
    void operator()(wl_surface* proxy) const;
    void operator()(wl_touch* proxy) const;
    void operator()(wp_cursor_shape_device_v1* proxy) const;
    void operator()(wp_cursor_shape_manager_v1* proxy) const;
    void operator()(wp_fractional_scale_manager_v1* proxy) const;
    void operator()(wp_fractional_scale_v1* proxy) const;
    void operator()(wp_viewport* proxy) const;
    void operator()(wp_viewporter* proxy) const;
    void operator()(xdg_activation_token_v1* proxy) const;
    void operator()(xdg_activation_v1* proxy) const;
    void operator()(xdg_popup* proxy) const;
    void operator()(xdg_positioner* proxy) const;
    void operator()(xdg_surface* proxy) const;
    void operator()(xdg_system_bell_v1* proxy) const;
    void operator()(xdg_toplevel* proxy) const;
    void operator()(xdg_wm_base* proxy) const;
    void operator()(zwp_primary_selection_device_manager_v1* proxy) const;
    void operator()(zwp_primary_selection_device_v1* proxy) const;
    void operator()(zwp_primary_selection_offer_v1* proxy) const;
    void operator()(zwp_primary_selection_source_v1* proxy) const;
    void operator()(zwp_text_input_manager_v3* proxy) const;
    void operator()(zwp_text_input_v3* proxy) const;
    void operator()(zxdg_decoration_manager_v1* proxy) const;
    void operator()(zxdg_output_manager_v1* proxy) const;
    void operator()(zxdg_output_v1* proxy) const;
    void operator()(zxdg_toplevel_decoration_v1* proxy) const;
};

template <class Proxy>
using Owned = std::unique_ptr<Proxy, Destroy>;

template <class Owner, class... Arguments>
Owner* ownerOfMethod(void (Owner::*)(Arguments...));
template <class Owner, class... Arguments>
Owner* ownerOfMethod(void (Owner::*)(Arguments...) const);

/// For a listener's table: hands an event's arguments to a method of the listener's data.
template <auto method, class Proxy, class... Arguments>
void call(void* owner, Proxy* /*proxy*/, Arguments... arguments) {
    (static_cast<decltype(ownerOfMethod(method))>(owner)->*method)(arguments...);
}

/// For a listener's table, which must have an entry for each event of the version that is bound.
template <class... Arguments>
void ignore(Arguments... /*arguments*/) {}

} // namespace glass::wayland
