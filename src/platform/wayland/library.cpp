#include "wayland/library.hpp"

#include "base/diagnostics.hpp"

#include <dlfcn.h>
#include <string>

namespace glass::wayland {
namespace {

Library loadLibrary() {
    void* handle = ::dlopen("libwayland-client.so.0", RTLD_NOW | RTLD_LOCAL);
    if (handle == nullptr) {
        throw base::Failure(std::string("cannot use Wayland: ") + ::dlerror());
    }
    const auto find = [handle]<class Function>(Function*& function, const char* name) {
        function = reinterpret_cast<Function*>(::dlsym(handle, name));
        if (function == nullptr) {
            throw base::Failure("cannot use Wayland: libwayland-client is older than 1.20");
        }
    };
    Library loaded{};
    find(loaded.connect, "wl_display_connect");
    find(loaded.disconnect, "wl_display_disconnect");
    find(loaded.descriptorOf, "wl_display_get_fd");
    find(loaded.roundTrip, "wl_display_roundtrip");
    find(loaded.flush, "wl_display_flush");
    find(loaded.prepareRead, "wl_display_prepare_read");
    find(loaded.readEvents, "wl_display_read_events");
    find(loaded.dispatchPending, "wl_display_dispatch_pending");
    find(loaded.errorOf, "wl_display_get_error");
    find(loaded.protocolErrorOf, "wl_display_get_protocol_error");
    find(loaded.setLogHandler, "wl_log_set_handler_client");
    find(loaded.marshal, "wl_proxy_marshal_flags");
    find(loaded.addListener, "wl_proxy_add_listener");
    find(loaded.destroyProxy, "wl_proxy_destroy");
    find(loaded.versionOf, "wl_proxy_get_version");
    find(loaded.userDataOf, "wl_proxy_get_user_data");
    return loaded;
}

} // namespace

const Library& library() {
    static const Library loaded = loadLibrary();
    return loaded;
}

} // namespace glass::wayland
