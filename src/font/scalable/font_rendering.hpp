#pragma once

#include <string>

namespace glass::config {
class Resources;
}

namespace glass::font {

inline constexpr double lowestDpi = 10;
inline constexpr double highestDpi = 2400;

/// The user's Xft resources as they are spelt; an empty one leaves the choice to fontconfig.
struct FontRendering {
    double dpi = 96;
    /// Sizes that are given in pixels are multiplied by this. `dpi` already includes it.
    double scale = 1;
    std::string antialias;
    std::string hinting;
    std::string autohint;
    std::string hintStyle;
    std::string rgba;
    std::string lcdFilter;
    /// On a translucent background, subpixel rendering would leave coloured fringes.
    bool translucent = false;
    /// The value of Xft.dpi, if it could not be used.
    std::string refusedDpi;
    bool operator==(const FontRendering&) const = default;
};

/// `defaultDpi` applies unless Xft.dpi is set.
FontRendering readFontRendering(const config::Resources& resources, double defaultDpi);
/// Use this on a desktop that scales windows itself. It ignores an Xft.dpi in a file that other
/// programs read too, since that is there to scale X clients.
FontRendering readScaledFontRendering(const config::Resources& resources, double scale);

} // namespace glass::font
