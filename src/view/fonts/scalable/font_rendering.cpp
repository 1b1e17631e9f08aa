#include "view/fonts/scalable/font_rendering.hpp"

#include "config/sources/resources.hpp"

#include <cstdlib>

namespace glass::view {

FontRendering readFontRendering(const config::Resources& resources, double defaultDpi) {
    const auto xft = [&](const std::string& name, const std::string& className) {
        const config::ResourceEntry* entry =
            resources.findGlobal("Xft." + name, "Xft." + className);
        return entry != nullptr ? entry->value : std::string();
    };
    const double dpi = std::atof(xft("dpi", "Dpi").c_str());
    return {dpi > 0 ? dpi : defaultDpi,   xft("antialias", "Antialias"), xft("hinting", "Hinting"),
            xft("autohint", "Autohint"),  xft("hintstyle", "Hintstyle"), xft("rgba", "Rgba"),
            xft("lcdfilter", "Lcdfilter")};
}

} // namespace glass::view
