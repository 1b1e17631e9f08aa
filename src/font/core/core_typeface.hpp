#pragma once

#include "config/settings/font_settings.hpp"
#include "font/core/core_font_source.hpp"
#include "font/font_loader.hpp"
#include "font/font_notes.hpp"
#include "font/typeface.hpp"

#include <memory>
#include <string>

namespace glass::font {

/// A core font with its styles, or null. The source and the notes must outlive it.
std::unique_ptr<Typeface> loadCoreTypeface(CoreFontSource& source, const CoreFontRequest& request,
                                           const config::FontSettings& settings, FontNotes& notes);

/// Whether the source has this font in the encoding of ISO 10646.
bool hasUnicodeEdition(CoreFontSource& source, const std::string& name);

} // namespace glass::font
