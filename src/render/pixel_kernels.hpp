#pragma once

#include "font/bitmap.hpp"

#include <cstddef>
#include <cstdint>

namespace glass::render {

/// Rows of pixels of the form 0xAARRGGBB.
struct PixelBlock {
    std::uint32_t* first;
    /// In pixels.
    std::ptrdiff_t stride;
    int width;
    int height;
};

extern void (*const fillPixels)(const PixelBlock& block, std::uint32_t pixel);

/// Blends the part of a bitmap that starts at `source` into the block, rounding as RENDER does. It
/// rewrites each row up to the next multiple of blendedTogether, and reads equally far past the
/// bitmap's rows.
extern void (*const blendPixels)(const PixelBlock& block, const font::Bitmap& bitmap,
                                 const std::uint8_t* source, std::uint32_t ink);
/// Like blendPixels, but it works a pixel at a time and stays within the block and the bitmap.
void blendEachPixel(const PixelBlock& block, const font::Bitmap& bitmap, const std::uint8_t* source,
                    std::uint32_t ink);

} // namespace glass::render
