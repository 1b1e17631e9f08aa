#pragma once

#include "config/settings/font_settings.hpp"
#include "font/installed_fonts.hpp"
#include "font/typeface.hpp"

#include <memory>
#include <string>
#include <vector>

namespace glass::font {

/// A scalable font.
struct FaceRequest {
    /// Fontconfig patterns: the font, then the user's own fallbacks.
    std::vector<std::string> patterns;
    std::vector<std::string> widePatterns;
    double points = 0;
    /// Whether `points` applies even to a pattern that has a size of its own.
    bool overridesPattern = false;
    /// The size is multiplied by this, wherever it came from.
    double zoom = 1;
};

/// A core font. Styles without a name are derived from the normal one.
struct CoreFontRequest {
    std::string normal;
    std::string bold;
    std::string wide;
    std::string wideBold;
    /// Where the normal font's name came from, for warnings.
    std::string resource = "font";
    std::string italic = {};
    std::string boldItalic = {};
    bool operator==(const CoreFontRequest&) const = default;
};

/// Where fonts come from. A load that fails warns, as the settings allow, and returns null.
class FontLoader {
public:
    virtual ~FontLoader() = default;

    virtual std::unique_ptr<Typeface> load(const FaceRequest& request,
                                           const config::FontSettings& settings) = 0;
    virtual std::unique_ptr<Typeface> load(const CoreFontRequest& request,
                                           const config::FontSettings& settings) = 0;
    /// Whether the family that a fontconfig pattern names is installed.
    virtual bool hasFace(const std::string& pattern) = 0;
    /// Without core fonts, scalable ones stand in, and the next two functions judge by the name
    /// alone.
    [[nodiscard]] virtual bool hasCoreFonts() const = 0;
    /// Returns the area of a core font's cell in pixels, or 0 if there is no such font.
    virtual int cellArea(const std::string& coreName) = 0;
    /// Whether these core fonts go beyond 256 characters, so that xterm keeps them for UTF-8.
    virtual bool servesUnicode(const CoreFontRequest& /*request*/,
                               const config::FontSettings& /*settings*/) {
        return false;
    }
    /// The name, in lower case, that a core font's alias or pattern stands for.
    virtual std::string fullName(const std::string& coreName) = 0;
    virtual InstalledFonts installedFonts() = 0;
};

} // namespace glass::font
