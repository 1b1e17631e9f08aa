#pragma once

#include "view/bitmap.hpp"

#include <optional>
#include <string>

namespace glass::view {

/// One of X's best-known bitmaps, as an alpha mask.
std::optional<Bitmap> namedStipple(std::string_view name);
/// The same from the text of a bitmap file.
std::optional<Bitmap> parseXbm(std::string_view text);
/// Either, by its name or its file's. Warns and gives grey if there is no such bitmap.
Bitmap loadStipple(const std::string& name);

} // namespace glass::view
