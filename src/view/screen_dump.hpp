#pragma once

#include "grid/screen.hpp"
#include "view/colour_rules.hpp"

#include <string>

namespace glass::view {

/// The screen with its colours and attributes, as a page of XHTML.
std::string dumpHtml(const grid::Screen& screen, const ColourRules& rules);

/// The same as a picture whose cells have this size.
std::string dumpSvg(const grid::Screen& screen, const ColourRules& rules, base::PixelSize cell);

} // namespace glass::view
