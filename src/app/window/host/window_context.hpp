#pragma once

#include "app/services.hpp"
#include "app/window/bell.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/menus/toolbar.hpp"
#include "app/window/resizer.hpp"
#include "app/window/window_fonts.hpp"
#include "config/settings/window_settings.hpp"
#include "platform/window.hpp"

namespace glass::app {

/// What a window lends to the hosts of its panes. All of it outlives them.
struct WindowContext {
    const Services& services;
    /// The settings as the window system reads them for this window.
    const config::WindowSettings& platformSettings;
    platform::Window& native;
    WindowFonts& fonts;
    Bell& bell;
    FramePacer& pacer;
    Resizer& resizer;
    Toolbar& toolbar;
};

} // namespace glass::app
