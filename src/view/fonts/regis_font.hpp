#pragma once

#include "view/fonts/font_loader.hpp"
#include "vt/graphics.hpp"

namespace glass::view {

/// The characters of a fontconfig pattern as ReGIS takes them. It is loaded when first needed.
vt::RegisFont regisFont(std::string pattern, FontLoader& loader,
                        const config::FontSettings& settings);

} // namespace glass::view
