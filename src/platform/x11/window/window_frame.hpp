#pragma once

#include "base/geometry.hpp"
#include "x11/connection.hpp"

// Where a window is, with and without what the window manager has put around it. All of these wait
// for the server.
namespace glass::x11 {

/// A window with its border, within its parent.
base::PixelRect outerAreaOf(::Display* display, ::Window window);
/// Its top left pixel on the screen.
base::PixelPoint originOf(::Display* display, ::Window window);
/// A window of this size with its decorations, on the screen.
base::PixelRect frameOf(const Connection& connection, ::Window window, base::PixelSize size,
                        bool embedded);

} // namespace glass::x11
