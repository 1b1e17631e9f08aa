#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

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
    /// Leaves the pixels uninitialised, for a caller that is about to write all of them.
    static Image unfilled(base::PixelSize size);
    Image(Image&& other) noexcept { *this = std::move(other); }
    Image& operator=(Image&& other) noexcept {
        size_ = std::exchange(other.size_, {});
        pixels_ = std::move(other.pixels_);
        return *this;
    }

    [[nodiscard]] int width() const { return size_.width; }
    [[nodiscard]] int height() const { return size_.height; }
    [[nodiscard]] base::PixelSize size() const { return size_; }
    [[nodiscard]] base::PixelRect bounds() const { return {0, 0, width(), height()}; }
    [[nodiscard]] bool empty() const { return !pixels_; }
    [[nodiscard]] std::size_t bytes() const { return sizeof(Pixel) * width() * height(); }

    Pixel* row(int y) { return pixels_.get() + y * width(); }
    [[nodiscard]] const Pixel* row(int y) const { return pixels_.get() + y * width(); }
    [[nodiscard]] Pixel at(int x, int y) const { return pixels_[y * width() + x]; }

    bool operator==(const Image& other) const;

private:
    base::PixelSize size_;
    std::unique_ptr<Pixel[]> pixels_;
};

/// Copies `area` out of the image. Any part of it that lies outside the image is transparent.
Image extract(const Image& image, base::PixelRect area);

/// Rounds a size up to a whole number of cells.
constexpr base::PixelSize roundUp(base::PixelSize size, base::PixelSize cell) {
    return {(size.width + cell.width - 1) / cell.width * cell.width,
            (size.height + cell.height - 1) / cell.height * cell.height};
}

/// Scales `source` to `size`, but computes only the requested part of the result, so the cost
/// depends on that part alone. It interpolates when it enlarges, and averages when it shrinks.
Image scalePart(const Image& image, base::PixelRect source, base::PixelSize size,
                base::PixelRect part);

} // namespace glass::graphics
