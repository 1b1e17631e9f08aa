#pragma once

#include "wayland/connection.hpp"
#include "wayland/devices/seats.hpp"
#include "wayland/globals.hpp"
#include "wayland/monitors.hpp"

namespace glass::wayland {

/// What the platform lends to its windows. All of it outlives them.
struct Desktop {
    Connection& connection;
    const Globals& globals;
    Monitors& monitors;
    Seats& seats;
};

} // namespace glass::wayland
