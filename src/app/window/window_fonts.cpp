#include "app/window/window_fonts.hpp"

#include "config/configuration.hpp"
#include "config/settings.hpp"
#include "io/encoding.hpp"
#include "io/process/environment.hpp"

#include <string>
#include <tuple>

namespace glass::app {

WindowFonts::WindowFonts(const Services& services, platform::Window& window)
    : configuration_(services.configuration), window_(window),
      library_(services.platform.coreFonts(), {},
               [&loop = services.loop](const std::string& fault) { loop.faults().report(fault); }) {
    const config::Settings& settings = configuration_.settings();
    const bool utf8 = io::chooseEncoding(settings.process, io::Environment::current()).utf8;
    // The window's own scale is left out, because a new one must keep the zoom: see rescale().
    const auto fontChoice = [](const config::Configuration& configuration) {
        return std::tuple(configuration.settings.fonts,
                          font::readFontRendering(configuration.resources, 0));
    };
    follower_ = configuration_.follow(fontChoice, [this, &settings, utf8](const auto&) {
        library_.setRendering(rendering());
        menu_.emplace(settings.fonts, utf8, library_, glyphs_);
    });
}

font::FontRendering WindowFonts::rendering() const {
    const std::optional<double> scale = window_.desktopScale();
    font::FontRendering rendering =
        scale ? font::readScaledFontRendering(configuration_->resources, *scale)
              : font::readFontRendering(configuration_->resources, window_.dotsPerInch());
    rendering.translucent = window_.surface().hasAlpha();
    return rendering;
}

void WindowFonts::rescale() {
    library_.setRendering(rendering());
    menu_->reload();
}

} // namespace glass::app
