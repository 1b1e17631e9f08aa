#pragma once

#include "io/event_loop.hpp"
#include "platform/window.hpp"
#include "x11/connection.hpp"
#include "x11/properties.hpp"

namespace glass::x11 {

/// How far a window spreads over its monitor.
struct Spread {
    platform::Maximised maximised;
    bool fullScreen = false;

    [[nodiscard]] bool fullWidth() const { return fullScreen || maximised.horizontally; }
    [[nodiscard]] bool fullHeight() const { return fullScreen || maximised.vertically; }
    bool operator==(const Spread&) const = default;
};

/// The states in which a window manager keeps a window: withdrawn, normal or iconic by the ICCCM,
/// and maximised or full screen by EWMH.
class WindowState {
public:
    WindowState(Connection& connection, ::Window window);

    void show();
    void withdraw();
    void setIconified(bool iconified);
    void askFor(const Spread& wanted);

    // These wait for the server.
    [[nodiscard]] bool iconified() const;
    [[nodiscard]] bool managerHandles(const Spread& from, const Spread& to) const;
    Spread readSpread();

private:
    [[nodiscard]] WindowProperty property(Atom name) const;
    [[nodiscard]] unsigned long managersState() const;
    void declareSpread() const;
    void handle(const XEvent& event);
    void finishWithdrawal();

    Connection& connection_;
    ::Window window_;
    /// Whether the window has left the withdrawn state, or is to.
    bool shown_ = false;
    Spread spread_;
    /// Runs until the window manager has let go of the window.
    io::Timer withdrawal_;
    Connection::Route route_;
};

} // namespace glass::x11
