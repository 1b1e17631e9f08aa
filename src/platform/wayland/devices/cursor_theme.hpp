#pragma once

#include "base/geometry.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::wayland {

struct CursorImage {
    base::PixelSize size;
    base::PixelPoint hotspot;
    /// Premultiplied 0xAARRGGBB, row by row.
    std::vector<std::uint32_t> pixels;
    /// The size that the theme says it is for.
    int nominalSize = 0;
};

/// The first image of the nearest size in the bytes of an Xcursor file, if they are sound.
std::optional<CursorImage> parseCursorFile(std::string_view bytes, int size);

/// Looks for one shape in a theme, in those that it inherits from, and in the default theme.
/// libwayland-cursor would load every shape of the theme, which is megabytes.
std::optional<CursorImage> loadCursorImage(const std::string& theme, std::string_view shape,
                                           int size);

/// A text cursor or an arrow, for a system that has no theme.
CursorImage plainCursorImage(bool forText);

} // namespace glass::wayland
