#pragma once

#include "graphics/regis/font.hpp"
#include "view/fonts/font_loader.hpp"

#include <functional>
#include <optional>
#include <string>

namespace glass::view {

using RegisFont =
    std::function<std::optional<graphics::regis::GlyphMask>(char32_t, base::PixelSize)>;

/// The characters of a fontconfig pattern as ReGIS takes them. It is loaded when first needed.
RegisFont regisFont(std::string pattern, FontLoader& loader, const config::FontSettings& settings);

} // namespace glass::view
