#include "wayland/window/activation.hpp"

#include "wayland/devices/input_target.hpp"

#include <cstddef>
#include <utility>

namespace glass::wayland {

Activation::Activation(const Desktop& desktop, wl_surface* surface)
    : desktop_(desktop), surface_(surface), request_(desktop.connection, [this] { send(); }) {}

void Activation::redeem(const std::string& token) {
    constexpr std::size_t longestToken = 1024;
    if (desktop_.globals.activation && !token.empty() && token.size() <= longestToken) {
        xdg_activation_v1_activate(desktop_.globals.activation.get(), token.c_str(), surface_);
    }
}

void Activation::ask(bool forFocus) {
    if (desktop_.globals.activation) {
        forFocus_ |= forFocus;
        request_.schedule();
    }
}

void Activation::send() {
    static constexpr xdg_activation_token_v1_listener events{call<&Activation::onToken>};
    token_.reset(xdg_activation_v1_get_activation_token(desktop_.globals.activation.get()));
    xdg_activation_token_v1_add_listener(token_.get(), &events, this);
    // A token that names no event of the user's can only mark the window. We ask for more only to
    // move the focus among our own windows, so that output cannot take it from another program.
    const Serial serial = desktop_.seats.lastEvent();
    wl_surface* focus = desktop_.seats.focusedSurface();
    if (std::exchange(forFocus_, false) && serial.seat != nullptr && focus != nullptr) {
        xdg_activation_token_v1_set_serial(token_.get(), serial.number, serial.seat);
        xdg_activation_token_v1_set_surface(token_.get(), focus);
    } else {
        xdg_activation_token_v1_set_surface(token_.get(), surface_);
    }
    xdg_activation_token_v1_commit(token_.get());
}

void Activation::onToken(const char* token) {
    redeem(token);
    token_.reset();
}

} // namespace glass::wayland
