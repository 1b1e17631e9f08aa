#include "config/settings/tek_settings.hpp"

#include "config/binding.hpp"
#include "config/configuration.hpp"
#include "config/settings.hpp"

namespace glass::config {

Table tableOf(TekSettings& settings) {
    using namespace widget;
    constexpr int longestSide = 16384;
    // clang-format off
    return {
        {vt100, "tekStartup", "TekStartup", boolean(settings.startup),
         "start in the Tektronix window", "-/+t"},
        {vt100, "tekInhibit", "TekInhibit", boolean(settings.inhibit),
         "never open the Tektronix window"},
        {vt100, "tekSmall", "TekSmall", boolean(settings.small),
         "open the Tektronix window at 600x452 pixels, and not 750x565"},
        {vt100, "tekGeometry", "Geometry", string(settings.geometry),
         "the Tektronix window's size in pixels and its place", "%<geometry>"},
        {tek4014, "width", "Width", integer(settings.width, 1, longestSide), "the window's width in pixels"},
        {tek4014, "height", "Height", integer(settings.height, 1, longestSide), "the window's height in pixels"},
        {tek4014, "fontLarge", "Font", string(settings.fonts[0]),
         "the font for the largest text: a core font, or xft: and a pattern"},
        {tek4014, "font2", "Font", string(settings.fonts[1]), "the font for the second size"},
        {tek4014, "font3", "Font", string(settings.fonts[2]), "the font for the third size"},
        {tek4014, "fontSmall", "Font", string(settings.fonts[3]), "the font for the smallest text"},
        {tek4014, "initialFont", "InitialFont", string(settings.initialFont),
         "the size of text at first: large, 2, 3 or small"},
        {tek4014, "ginTerminator", "GinTerminator", keyword(settings.ginTerminator, "none CRonly CR&EOT"),
         "what follows a GIN or status report"},
        {tek4014, "translations", "Translations", verbatim(settings.translations),
         "the bindings of keys and buttons in the Tektronix window"},
    };
    // clang-format on
}

void settleTek(Configuration& configuration) {
    Settings& settings = configuration.settings;
    // tekGeometry has the class of the VT window's geometry, which is counted in cells.
    if (settings.tek.geometry == settings.window.textGeometry) {
        settings.tek.geometry.clear();
    }
    settings.tek.startup &= !settings.tek.inhibit;
    if (!settings.tek.startup) {
        return;
    }
    settings.window.startUnmapped = true;
    settings.process.waitForMap = false;
    if (!configuration.wasGiven("termName")) {
        settings.process.termName = "tek4014";
        settings.process.colorTerm.clear();
    }
}

} // namespace glass::config
