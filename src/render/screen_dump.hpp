#pragma once

#include "base/geometry.hpp"
#include "grid/screen.hpp"
#include "render/colour_rules.hpp"

#include <string>

namespace glass::render {

/// The screen with its colours and attributes, as a page of XHTML.
std::string dumpHtml(const grid::Screen& screen, const ColourRules& rules);

/// The same as a picture whose cells have this size.
std::string dumpSvg(const grid::Screen& screen, const ColourRules& rules, base::PixelSize cell);

} // namespace glass::render
