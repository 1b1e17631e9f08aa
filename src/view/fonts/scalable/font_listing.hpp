#pragma once

#include "view/fonts/installed_fonts.hpp"

#include <vector>

namespace glass::view {

/// Those of fontconfig's fonts that are scalable and have Latin letters.
std::vector<InstalledFonts::Face> listScalableFonts();

} // namespace glass::view
