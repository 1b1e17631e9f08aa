#pragma once

#include <string>
#include <vector>

namespace glass::font {

/// The fonts that the window system has.
struct InstalledFonts {
    struct Face {
        std::string family;
        std::string style;
        /// For fontconfig, without a size.
        std::string pattern;
        bool proportional = false;
    };

    std::vector<Face> scalable;
    /// Full X names.
    std::vector<std::string> core;
};

} // namespace glass::font
