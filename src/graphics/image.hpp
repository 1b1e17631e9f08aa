#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace glass::graphics {

inline constexpr int maxImageSide = 8192;
/// The memory that all the images of one terminal may take.
inline constexpr std::size_t imageQuota = std::size_t{256} << 20;

/// 0xAARRGGBB with the colour already multiplied by alpha, as XRender takes it.
using Pixel = std::uint32_t;

constexpr Pixel opaque(base::Rgb colour) {
    return 0xff000000 | colour.packed();
}

constexpr Pixel premultiply(base::Rgb colour, std::uint8_t alpha) {
    const auto times = [alpha](Pixel channel) { return (channel * alpha + 127) / 255; };
    return Pixel{alpha} << 24 | times(colour.red) << 16 | times(colour.green) << 8 |
           times(colour.blue);
}

/// Rows of pixels from the top down, without padding.
class Image {
public:
    Image() = default;
    /// Each side is cut to `maxImageSide`.
    explicit Image(base::PixelSize size, Pixel fill = 0);

    [[nodiscard]] int width() const { return size_.width; }
    [[nodiscard]] int height() const { return size_.height; }
    [[nodiscard]] base::PixelSize size() const { return size_; }
    [[nodiscard]] base::PixelRect bounds() const { return {0, 0, width(), height()}; }
    [[nodiscard]] bool empty() const { return pixels_.empty(); }
    [[nodiscard]] std::size_t bytes() const { return pixels_.size() * sizeof(Pixel); }

    Pixel* row(int y) { return pixels_.data() + y * width(); }
    [[nodiscard]] const Pixel* row(int y) const { return pixels_.data() + y * width(); }
    [[nodiscard]] Pixel at(int x, int y) const { return pixels_[y * width() + x]; }

    bool operator==(const Image&) const = default;

private:
    base::PixelSize size_;
    std::vector<Pixel> pixels_;
};

/// The part of the image that lies within `area`.
Image crop(const Image& image, base::PixelRect area);

/// The whole of `area`, transparent where it lies outside the image.
Image extract(const Image& image, base::PixelRect area);

/// The next size that is a whole number of cells.
constexpr base::PixelSize roundUp(base::PixelSize size, base::PixelSize cell) {
    return {(size.width + cell.width - 1) / cell.width * cell.width,
            (size.height + cell.height - 1) / cell.height * cell.height};
}

/// Interpolates when it enlarges, and lets every source pixel count when it shrinks.
Image scale(const Image& image, base::PixelSize size);

/// One part of what `source` becomes at this size, at a cost in proportion to the part.
Image scalePart(const Image& image, base::PixelRect source, base::PixelSize size,
                base::PixelRect part);

} // namespace glass::graphics
