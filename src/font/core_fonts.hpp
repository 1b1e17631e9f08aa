#pragma once

#include "config/settings/font_settings.hpp"
#include "font/font_loader.hpp"
#include "font/font_notes.hpp"
#include "font/typeface.hpp"

#include <memory>
#include <string>
#include <vector>

namespace glass::font {

/// The fonts that have X's font names. They come from an X server, or from the files that one would
/// read.
class CoreFonts {
public:
    virtual ~CoreFonts() = default;

    /// Whether there is any such font at all.
    virtual bool available() { return true; }
    /// Null, with a warning, if the normal font cannot be loaded. The notes must outlive the font.
    virtual std::unique_ptr<Typeface> load(const CoreFontRequest& request,
                                           const config::FontSettings& settings,
                                           FontNotes& notes) = 0;
    /// Returns the area of a font's cell in pixels, or 0 if there is no such font.
    virtual int cellArea(const std::string& name) = 0;
    /// See FontLoader::servesUnicode().
    virtual bool servesUnicode(const CoreFontRequest& request,
                               const config::FontSettings& settings) = 0;
    /// The name, in lower case, that an alias or a pattern stands for.
    virtual std::string fullName(const std::string& name) = 0;
    /// The full names of all the fonts.
    virtual std::vector<std::string> names() = 0;
};

} // namespace glass::font
