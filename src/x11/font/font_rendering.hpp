#pragma once

#include <string>

namespace glass::x11 {

/// The user's Xft resources as they are spelt; an empty one leaves the choice to fontconfig.
struct FontRendering {
    double dpi = 96;
    std::string antialias;
    std::string hinting;
    std::string autohint;
    std::string hintStyle;
    std::string rgba;
    std::string lcdFilter;
    /// Over a background that shows what is behind it, subpixels would leave coloured fringes.
    bool translucent = false;
};

} // namespace glass::x11
