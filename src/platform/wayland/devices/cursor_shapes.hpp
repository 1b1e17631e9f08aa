#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace glass::wayland {

/// The number that cursor-shape-v1 has for a name of CSS or of X's cursor font, or 0.
std::uint32_t cursorShapeNumber(std::string_view name);

/// The name itself, and then the others under which a theme may have that shape.
std::vector<std::string_view> cursorShapeSynonyms(std::string_view name);

} // namespace glass::wayland
