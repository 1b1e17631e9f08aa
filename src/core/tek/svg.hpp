#pragma once

#include "base/colour.hpp"
#include "tek/page.hpp"

#include <string>

namespace glass::tek {

/// The page as a whole SVG document.
std::string toSvg(const Page& page, base::Rgb foreground, base::Rgb background);

} // namespace glass::tek
