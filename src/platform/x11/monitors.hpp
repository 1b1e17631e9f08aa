#pragma once

#include "base/geometry.hpp"

#include <X11/Xlib.h>

namespace glass::x11 {

base::PixelRect screenArea(::Display* display);

// These wait for the server, and give the whole screen where there is no such monitor.

base::PixelRect monitorAt(::Display* display, base::PixelPoint point);
/// The monitor that a platform::WindowGeometry names. The whole screen costs no round trip.
base::PixelRect monitorNamed(::Display* display, int monitor);

} // namespace glass::x11
