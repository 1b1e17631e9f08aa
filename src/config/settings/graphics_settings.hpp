#pragma once

#include "config/setting.hpp"
#include "vt/options.hpp"

#include <string>

namespace glass::config {

/// Sixel, ReGIS and kitty's images.
struct GraphicsSettings {
    vt::GraphicsOptions options;
    bool privateColours = true;
    bool sixelScrolling = true;
    bool sixelScrollsRight = false;
    std::string regisFont;
};

Table tableOf(GraphicsSettings& settings);

void applyGraphics(const GraphicsSettings& settings, vt::Options& options);

} // namespace glass::config
