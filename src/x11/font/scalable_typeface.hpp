#pragma once

#include "view/fonts/font_loader.hpp"
#include "x11/font/font_notes.hpp"
#include "x11/font/font_rendering.hpp"

namespace glass::x11 {

/// A font from fontconfig, or null if there is none at all. The notes must outlive it.
std::unique_ptr<view::Typeface> loadScalableTypeface(const view::FaceRequest& request,
                                                     const config::FontSettings& settings,
                                                     const FontRendering& rendering,
                                                     FontNotes& notes);

} // namespace glass::x11
