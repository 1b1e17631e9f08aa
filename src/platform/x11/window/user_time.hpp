#pragma once

#include "io/event_loop.hpp"
#include "x11/connection.hpp"

namespace glass::x11 {

/// Keeps a window's _NET_WM_USER_TIME, by which the window manager decides whether a new window
/// may take the focus.
class UserTime {
public:
    UserTime(Connection& connection, ::Window window);

    /// Before the window is mapped, for the press that asked for it.
    void write() const;

private:
    Connection& connection_;
    ::Window window_;
    io::Timer delay_;
    Connection::Route route_;
};

} // namespace glass::x11
