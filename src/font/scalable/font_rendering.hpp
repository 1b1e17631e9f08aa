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
    /// Multiplies sizes that are given in pixels. `dpi` has it already.
    double scale = 1;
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
/// For a desktop that scales windows itself. An Xft.dpi in a file that other programs read too is
/// there to do the same for X, and is passed over.
FontRendering readScaledFontRendering(const config::Resources& resources, double scale);

} // namespace glass::font
