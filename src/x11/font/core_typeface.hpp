#pragma once

#include "view/fonts/font_loader.hpp"
#include "view/fonts/font_notes.hpp"

#include <X11/Xlib.h>

namespace glass::x11 {

/// A font of the X server with its styles, or null. The display and the notes must outlive it.
std::unique_ptr<view::Typeface> loadCoreTypeface(Display* display,
                                                 const view::CoreFontRequest& request,
                                                 const config::FontSettings& settings,
                                                 view::FontNotes& notes);

/// Whether the server has this font in the encoding of ISO 10646.
bool hasUnicodeEdition(Display* display, const std::string& name);

} // namespace glass::x11
