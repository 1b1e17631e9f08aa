#pragma once

#include "config/settings/font_settings.hpp"
#include "font/font_loader.hpp"
#include "font/font_notes.hpp"
#include "font/scalable/font_rendering.hpp"
#include "font/typeface.hpp"

#include <memory>

namespace glass::font {

/// A font from fontconfig, or null if there is none at all. The notes must outlive it.
std::unique_ptr<Typeface> loadScalableTypeface(const FaceRequest& request,
                                               const config::FontSettings& settings,
                                               const FontRendering& rendering, FontNotes& notes);

} // namespace glass::font
