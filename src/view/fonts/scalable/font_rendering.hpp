#pragma once

#include <string>

namespace glass::config {
class Resources;
}

namespace glass::view {

inline constexpr double lowestDpi = 10;
inline constexpr double highestDpi = 2400;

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
    /// The value of Xft.dpi, if it could not be used.
    std::string refusedDpi;
    bool operator==(const FontRendering&) const = default;
};

/// `defaultDpi` holds unless Xft.dpi is set.
FontRendering readFontRendering(const config::Resources& resources, double defaultDpi);

} // namespace glass::view
