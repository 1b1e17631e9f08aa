#include "font/scalable/font_rendering.hpp"

#include "config/sources/resources.hpp"

#include <cstdlib>

namespace glass::font {

FontRendering readFontRendering(const config::Resources& resources, double defaultDpi) {
    const auto xft = [&](const std::string& name, const std::string& className) {
        const config::ResourceEntry* entry =
            resources.findGlobal("Xft." + name, "Xft." + className);
        return entry != nullptr ? entry->value : std::string();
    };
    const std::string dpiText = xft("dpi", "Dpi");
    const double dpi = std::strtod(dpiText.c_str(), nullptr);
    const bool usable = dpi >= lowestDpi && dpi <= highestDpi;
    return {.dpi = usable ? dpi : defaultDpi,
            .antialias = xft("antialias", "Antialias"),
            .hinting = xft("hinting", "Hinting"),
            .autohint = xft("autohint", "Autohint"),
            .hintStyle = xft("hintstyle", "Hintstyle"),
            .rgba = xft("rgba", "Rgba"),
            .lcdFilter = xft("lcdfilter", "Lcdfilter"),
            // Some desktops write 0 or -1 to leave the choice to the screen.
            .refusedDpi = usable || dpi <= 0 ? "" : dpiText};
}

FontRendering readScaledFontRendering(const config::Resources& resources, double scale) {
    const double plainDpi = FontRendering().dpi;
    FontRendering rendering = readFontRendering(resources, plainDpi);
    const config::ResourceEntry* dpi = resources.findGlobal("Xft.dpi", "Xft.Dpi");
    const bool meantForX = dpi != nullptr && dpi->origin.kind == config::Origin::Kind::shared;
    rendering.dpi = (meantForX ? plainDpi : rendering.dpi) * scale;
    rendering.scale = scale;
    return rendering;
}

} // namespace glass::font
