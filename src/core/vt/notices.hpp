#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/replies.hpp"

/// Reports that are sent on request, and also unasked when their subject changes.
namespace glass::vt {

inline void reportSize(base::GridSize grid, base::PixelSize cell, Replies& replies) {
    replies.csi("48;{};{};{};{}t", grid.rows, grid.columns, grid.rows * cell.height,
                grid.columns * cell.width);
}

inline void reportColourScheme(const ColourScheme& colours, Replies& replies) {
    const auto brightness = [&](DynamicColour which) {
        const base::Rgb rgb = colours.resolve(which);
        return 30 * rgb.red + 59 * rgb.green + 11 * rgb.blue;
    };
    const bool dark = brightness(DynamicColour::background) < brightness(DynamicColour::foreground);
    replies.csi("?997;{}n", dark ? 1 : 2);
}

} // namespace glass::vt
