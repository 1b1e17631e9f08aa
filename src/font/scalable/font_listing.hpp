#pragma once

#include "font/installed_fonts.hpp"

#include <vector>

namespace glass::font {

/// Those of fontconfig's fonts that are scalable and have Latin letters.
std::vector<InstalledFonts::Face> listScalableFonts();

} // namespace glass::font
