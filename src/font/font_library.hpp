#pragma once

#include "config/settings/font_settings.hpp"
#include "font/core_fonts.hpp"
#include "font/font_loader.hpp"
#include "font/font_notes.hpp"
#include "font/installed_fonts.hpp"
#include "font/scalable/font_rendering.hpp"
#include "font/typeface.hpp"

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::font {

/// Loads scalable fonts, and core fonts where the window system has them. It needs no display.
/// It must outlive the fonts that it loads.
class FontLibrary final : public FontLoader {
public:
    /// `core` may be null or have no fonts; a scalable font of about the same size then stands in
    /// for a core font.
    FontLibrary(CoreFonts* core, FontRendering rendering, FontNotes::FaultReporter reportFault)
        : core_(core), rendering_(std::move(rendering)), notes_(std::move(reportFault)) {}

    /// This applies to the fonts that are loaded from now on.
    void setRendering(FontRendering rendering) { rendering_ = std::move(rendering); }
    /// Takes notice of fonts that were installed or removed since the start.
    static void rescan();

    std::unique_ptr<Typeface> load(const FaceRequest& request,
                                   const config::FontSettings& settings) override;
    std::unique_ptr<Typeface> load(const CoreFontRequest& request,
                                   const config::FontSettings& settings) override;
    bool hasFace(const std::string& pattern) override;
    [[nodiscard]] bool hasCoreFonts() const override {
        return core_ != nullptr && core_->available();
    }
    int cellArea(const std::string& coreName) override;
    bool servesUnicode(const CoreFontRequest& request,
                       const config::FontSettings& settings) override;
    std::string fullName(const std::string& coreName) override;
    InstalledFonts installedFonts() override;

private:
    CoreFonts* core_;
    FontRendering rendering_;
    FontNotes notes_;
};

/// For -check: a sentence for each word of a fontconfig pattern that cannot be used, and one if it
/// names a colour font that cannot be drawn.
std::vector<std::string> faultsInFaceName(const std::string& pattern);
/// The same for the value of fontFeatures.
std::vector<std::string> faultsInFontFeatures(std::string_view tags);

} // namespace glass::font
