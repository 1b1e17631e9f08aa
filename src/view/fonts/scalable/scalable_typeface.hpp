#pragma once

#include "view/fonts/font_loader.hpp"
#include "view/fonts/font_notes.hpp"
#include "view/fonts/scalable/font_rendering.hpp"

namespace glass::view {

/// A font from fontconfig, or null if there is none at all. The notes must outlive it.
std::unique_ptr<Typeface> loadScalableTypeface(const FaceRequest& request,
                                               const config::FontSettings& settings,
                                               const FontRendering& rendering, FontNotes& notes);

} // namespace glass::view
