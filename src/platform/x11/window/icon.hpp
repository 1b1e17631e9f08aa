#pragma once

#include "config/settings/window_settings.hpp"
#include "x11/connection.hpp"
#include "x11/owned.hpp"

namespace glass::x11 {

/// The pixmaps for WM_HINTS; either may be missing.
struct IconPixmaps {
    PixmapId image;
    PixmapId mask;
};

/// Loads the icon that `iconHint` or the icon name asks for. Failing that, it sets our own as
/// _NET_WM_ICON and returns it in black and white, for older window managers.
IconPixmaps installIcon(const Connection& connection, ::Window window,
                        const config::WindowSettings& settings);

} // namespace glass::x11
