#pragma once

#include <wayland-client-core.h>

namespace glass::wayland {

/// The functions of libwayland-client. The library is loaded on first use, so that a terminal on X
/// neither needs it nor pays for it.
struct Library {
    decltype(&wl_display_connect) connect;
    decltype(&wl_display_disconnect) disconnect;
    decltype(&wl_display_get_fd) descriptorOf;
    decltype(&wl_display_roundtrip) roundTrip;
    decltype(&wl_display_flush) flush;
    decltype(&wl_display_prepare_read) prepareRead;
    decltype(&wl_display_read_events) readEvents;
    decltype(&wl_display_dispatch_pending) dispatchPending;
    decltype(&wl_display_get_error) errorOf;
    decltype(&wl_display_get_protocol_error) protocolErrorOf;
    decltype(&wl_log_set_handler_client) setLogHandler;
    decltype(&wl_proxy_marshal_flags) marshal;
    decltype(&wl_proxy_add_listener) addListener;
    decltype(&wl_proxy_destroy) destroyProxy;
    decltype(&wl_proxy_get_version) versionOf;
    decltype(&wl_proxy_get_user_data) userDataOf;
};

/// Throws base::Failure if the library is missing or too old.
const Library& library();

} // namespace glass::wayland
