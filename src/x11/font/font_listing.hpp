#pragma once

#include "view/fonts/installed_fonts.hpp"

#include <X11/Xlib.h>

namespace glass::x11 {

/// The server's fonts, and those of fontconfig's that are scalable and have Latin letters.
view::InstalledFonts listFonts(Display* display);

} // namespace glass::x11
