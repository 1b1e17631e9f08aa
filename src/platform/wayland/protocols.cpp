#include "wayland/protocols.hpp"

// The tables of the messages are C, and get their linkage from the declarations above.
#include <generated-protocols.c>

namespace glass::wayland {

#define GLASS_RELEASE(interface, since)                                                            \
    void Destroy::operator()(struct interface* proxy) const {                                      \
        interface##_get_version(proxy) >= (since) ? interface##_release(proxy)                     \
                                                  : interface##_destroy(proxy);                    \
    }
GLASS_RELEASE(wl_data_device, WL_DATA_DEVICE_RELEASE_SINCE_VERSION)
GLASS_RELEASE(wl_keyboard, WL_KEYBOARD_RELEASE_SINCE_VERSION)
GLASS_RELEASE(wl_output, WL_OUTPUT_RELEASE_SINCE_VERSION)
GLASS_RELEASE(wl_pointer, WL_POINTER_RELEASE_SINCE_VERSION)
GLASS_RELEASE(wl_seat, WL_SEAT_RELEASE_SINCE_VERSION)
GLASS_RELEASE(wl_touch, WL_TOUCH_RELEASE_SINCE_VERSION)
#undef GLASS_RELEASE

#define GLASS_DESTROY(interface)                                                                   \
    void Destroy::operator()(struct interface* proxy) const {                                      \
        interface##_destroy(proxy);                                                                \
    }
GLASS_DESTROY(wl_buffer)
GLASS_DESTROY(wl_callback)
GLASS_DESTROY(wl_compositor)
GLASS_DESTROY(wl_data_device_manager)
GLASS_DESTROY(wl_data_offer)
GLASS_DESTROY(wl_data_source)
GLASS_DESTROY(wl_region)
GLASS_DESTROY(wl_registry)
GLASS_DESTROY(wl_shm)
GLASS_DESTROY(wl_shm_pool)
GLASS_DESTROY(wl_subcompositor)
GLASS_DESTROY(wl_subsurface)
GLASS_DESTROY(wl_surface)
GLASS_DESTROY(wp_cursor_shape_device_v1)
GLASS_DESTROY(wp_cursor_shape_manager_v1)
GLASS_DESTROY(wp_fractional_scale_manager_v1)
GLASS_DESTROY(wp_fractional_scale_v1)
GLASS_DESTROY(wp_viewport)
GLASS_DESTROY(wp_viewporter)
GLASS_DESTROY(xdg_activation_token_v1)
GLASS_DESTROY(xdg_activation_v1)
GLASS_DESTROY(xdg_popup)
GLASS_DESTROY(xdg_positioner)
GLASS_DESTROY(xdg_surface)
GLASS_DESTROY(xdg_system_bell_v1)
GLASS_DESTROY(xdg_toplevel)
GLASS_DESTROY(xdg_wm_base)
GLASS_DESTROY(zwp_primary_selection_device_manager_v1)
GLASS_DESTROY(zwp_primary_selection_device_v1)
GLASS_DESTROY(zwp_primary_selection_offer_v1)
GLASS_DESTROY(zwp_primary_selection_source_v1)
GLASS_DESTROY(zwp_text_input_manager_v3)
GLASS_DESTROY(zwp_text_input_v3)
GLASS_DESTROY(zxdg_decoration_manager_v1)
GLASS_DESTROY(zxdg_output_manager_v1)
GLASS_DESTROY(zxdg_output_v1)
GLASS_DESTROY(zxdg_toplevel_decoration_v1)
#undef GLASS_DESTROY

} // namespace glass::wayland
