#pragma once

#include "font/bitmap.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::widgets {

/// One of X's best-known bitmaps, as an alpha mask.
std::optional<font::Bitmap> namedStipple(std::string_view name);
/// The same from the text of a bitmap file.
std::optional<font::Bitmap> parseXbm(std::string_view text);
/// Either, by its name or its file's. Warns and gives grey if there is no such bitmap.
font::Bitmap loadStipple(const std::string& name);

} // namespace glass::widgets
