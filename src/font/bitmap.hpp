#pragma once

#include "base/geometry.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace glass::font {

/// Glyphs are blended this many pixels at a time.
inline constexpr int blendedTogether = 8;

/// The pixels of a glyph, row by row without padding.
struct Bitmap {
    enum class Format : std::uint8_t {
        /// One byte of coverage.
        alpha,
        /// Four bytes of coverage: blue, green, red, alpha.
        subpixel,
        /// Premultiplied blue, green, red and alpha, drawn as they are.
        colour,
    };

    Bitmap() = default;
    /// A transparent bitmap.
    explicit Bitmap(base::PixelRect place, Format kind = Format::alpha);

    [[nodiscard]] int channels() const { return format == Format::alpha ? 1 : 4; }
    /// The first byte of a pixel, counted from the bitmap's own top left.
    [[nodiscard]] std::uint8_t* at(int x, int y) {
        return pixels.data() + (y * bounds.width + x) * channels();
    }
    [[nodiscard]] const std::uint8_t* at(int x, int y) const {
        return pixels.data() + (y * bounds.width + x) * channels();
    }
    bool operator==(const Bitmap&) const = default;

    /// Relative to the top left of the glyph's cell.
    base::PixelRect bounds;
    Format format = Format::alpha;
    std::vector<std::uint8_t> pixels;
};

/// From pixels of the form 0xAARRGGBB, row by row.
Bitmap bitmapOfArgb(std::span<const std::uint32_t> argb, base::PixelRect place,
                    Bitmap::Format format);

Bitmap moved(Bitmap bitmap, base::PixelPoint distance);

/// Slants the bitmap to the right by one pixel in four. The row at `pivot` stays where it is.
Bitmap slanted(const Bitmap& bitmap, int pivot);

/// Returns the part inside `area`, without its transparent margins.
Bitmap cropped(const Bitmap& bitmap, base::PixelRect area);

/// Stretches or shrinks the bitmap to fill `place`. Each new pixel is the mean of the old ones that
/// it covers.
Bitmap scaled(const Bitmap& bitmap, base::PixelRect place);

/// Enlarged about the origin by a whole factor.
Bitmap magnified(const Bitmap& bitmap, int factor);
/// Combines two bitmaps. If one is a mask and the other is in colour, the mask is left out.
Bitmap merged(const Bitmap& first, const Bitmap& second);

/// Shrinks the bitmap, keeping its shape, until it fits a box at the origin, and centres it there.
Bitmap fitted(const Bitmap& bitmap, base::PixelSize box);
/// Where fitted() puts a bitmap with these bounds, which must not be empty.
base::PixelRect fittedPlace(base::PixelRect bounds, base::PixelSize box);

/// The smallest rectangle around two. An empty one does not count.
base::PixelRect enclosing(base::PixelRect first, base::PixelRect second);

} // namespace glass::font
