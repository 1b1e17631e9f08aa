#pragma once

#include "wayland/connection.hpp"
#include "wayland/desktop.hpp"
#include "wayland/protocols.hpp"

#include <string>

namespace glass::wayland {

/// Asks for the focus or for attention, by way of xdg-activation. The compositor decides which of
/// them, if either, a window gets.
class Activation {
public:
    Activation(const Desktop& desktop, wl_surface* surface);

    /// Uses the token of whoever started the program.
    void redeem(const std::string& token);
    void raise() { ask(true); }
    void markUrgent() { ask(false); }

private:
    void ask(bool forFocus);
    void send();
    void onToken(const char* token);

    const Desktop& desktop_;
    wl_surface* surface_;
    bool forFocus_ = false;
    PacedRequest request_;
    Owned<xdg_activation_token_v1> token_;
};

} // namespace glass::wayland
