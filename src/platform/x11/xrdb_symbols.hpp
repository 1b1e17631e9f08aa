#pragma once

#include "config/preprocessor/symbols.hpp"

#include <vector>

#include <X11/Xlib.h>

namespace glass::x11 {

/// The macros with which xrdb would describe a display and its default screen.
std::vector<config::Symbol> xrdbSymbols(Display* display);

} // namespace glass::x11
