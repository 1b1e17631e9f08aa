#pragma once

#include "base/geometry.hpp"
#include "config/settings/font_settings.hpp"
#include "font/font_loader.hpp"
#include "graphics/regis/font.hpp"

#include <functional>
#include <optional>
#include <string>

namespace glass::font {

using RegisFont =
    std::function<std::optional<graphics::regis::GlyphMask>(char32_t, base::PixelSize)>;

/// The characters of a fontconfig pattern as ReGIS takes them. It is loaded when first needed.
RegisFont regisFont(std::string pattern, FontLoader& loader, const config::FontSettings& settings);

} // namespace glass::font
