#include "font/bitmap.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace glass::font {

Bitmap::Bitmap(base::PixelRect place, Format kind)
    : bounds(place.empty() ? base::PixelRect{} : place), format(kind),
      pixels(static_cast<std::size_t>(bounds.width) * bounds.height * channels()) {}

base::PixelRect enclosing(base::PixelRect first, base::PixelRect second) {
    if (first.empty() || second.empty()) {
        return first.empty() ? second : first;
    }
    const int left = std::min(first.x, second.x);
    const int top = std::min(first.y, second.y);
    return {left, top, std::max(first.x + first.width, second.x + second.width) - left,
            std::max(first.y + first.height, second.y + second.height) - top};
}

Bitmap bitmapOfArgb(std::span<const std::uint32_t> argb, base::PixelRect place,
                    Bitmap::Format format) {
    using enum Bitmap::Format;
    Bitmap bitmap(place, format);
    std::uint8_t* out = bitmap.pixels.data();
    for (const std::uint32_t pixel : argb) {
        for (int shift = 0; format != alpha && shift < 24; shift += 8) {
            *out++ = static_cast<std::uint8_t>(pixel >> shift);
        }
        *out++ = static_cast<std::uint8_t>(pixel >> (format == subpixel ? 8 : 24));
    }
    return bitmap;
}

Bitmap moved(Bitmap bitmap, base::PixelPoint distance) {
    if (!bitmap.bounds.empty()) {
        bitmap.bounds.x += distance.x;
        bitmap.bounds.y += distance.y;
    }
    return bitmap;
}

Bitmap slanted(const Bitmap& bitmap, int pivot) {
    const auto [x, y, width, height] = bitmap.bounds;
    const auto lean = [pivot](int row) { return (pivot - row + 2) >> 2; };
    const int least = lean(y + height - 1);
    Bitmap result({x + least, y, width + lean(y) - least, height}, bitmap.format);
    for (int row = 0; row < result.bounds.height; ++row) {
        std::copy_n(bitmap.at(0, row), width * bitmap.channels(),
                    result.at(lean(y + row) - least, row));
    }
    return result;
}

Bitmap cropped(const Bitmap& bitmap, base::PixelRect area) {
    const base::PixelRect inside = bitmap.bounds.intersection(area);
    const int channels = bitmap.channels();
    base::PixelRect ink;
    for (int y = inside.y; y < inside.y + inside.height; ++y) {
        for (int x = inside.x; x < inside.x + inside.width; ++x) {
            const std::uint8_t* pixel = bitmap.at(x - bitmap.bounds.x, y - bitmap.bounds.y);
            if (std::any_of(pixel, pixel + channels, [](std::uint8_t byte) { return byte != 0; })) {
                ink = enclosing(ink, {x, y, 1, 1});
            }
        }
    }
    Bitmap result(ink, bitmap.format);
    for (int y = 0; y < ink.height; ++y) {
        std::copy_n(bitmap.at(ink.x - bitmap.bounds.x, ink.y - bitmap.bounds.y + y),
                    ink.width * channels, result.at(0, y));
    }
    return result;
}

Bitmap scaled(const Bitmap& bitmap, base::PixelRect place) {
    if (bitmap.bounds.empty()) {
        return {};
    }
    if (place.width == bitmap.bounds.width && place.height == bitmap.bounds.height) {
        return moved(bitmap, {place.x - bitmap.bounds.x, place.y - bitmap.bounds.y});
    }
    Bitmap result(place, bitmap.format);
    const int width = bitmap.bounds.width;
    const int height = bitmap.bounds.height;
    // Lengths are in units that both the old and the new pixels are multiples of.
    const auto overlap = [](int from, int fromCount, int to, int toCount) {
        return std::min((from + 1) * toCount, (to + 1) * fromCount) -
               std::max(from * toCount, to * fromCount);
    };
    const std::int64_t whole = std::int64_t{width} * height;
    for (int y = 0; y < result.bounds.height; ++y) {
        for (int x = 0; x < result.bounds.width; ++x) {
            std::array<std::int64_t, 4> sums{};
            for (int v = y * height / place.height; v * place.height < (y + 1) * height; ++v) {
                for (int u = x * width / place.width; u * place.width < (x + 1) * width; ++u) {
                    const std::int64_t weight =
                        overlap(u, width, x, place.width) * overlap(v, height, y, place.height);
                    for (int c = 0; c < bitmap.channels(); ++c) {
                        sums[c] += weight * bitmap.at(u, v)[c];
                    }
                }
            }
            for (int c = 0; c < bitmap.channels(); ++c) {
                result.at(x, y)[c] = static_cast<std::uint8_t>((sums[c] + whole / 2) / whole);
            }
        }
    }
    return result;
}

Bitmap magnified(const Bitmap& bitmap, int factor) {
    const auto [x, y, width, height] = bitmap.bounds;
    return scaled(bitmap, {x * factor, y * factor, width * factor, height * factor});
}

Bitmap merged(const Bitmap& first, const Bitmap& second) {
    if (first.bounds.empty() || second.bounds.empty()) {
        return first.bounds.empty() ? second : first;
    }
    Bitmap result(enclosing(first.bounds, second.bounds), std::max(first.format, second.format));
    for (const Bitmap* part : {&first, &second}) {
        if (result.format == Bitmap::Format::colour && part->format != result.format) {
            continue;
        }
        for (int y = 0; y < part->bounds.height; ++y) {
            for (int x = 0; x < part->bounds.width; ++x) {
                std::uint8_t* pixel = result.at(x + part->bounds.x - result.bounds.x,
                                                y + part->bounds.y - result.bounds.y);
                for (int c = 0; c < result.channels(); ++c) {
                    pixel[c] = std::max(pixel[c], part->at(x, y)[c % part->channels()]);
                }
            }
        }
    }
    return result;
}

base::PixelRect fittedPlace(base::PixelRect bounds, base::PixelSize box) {
    const double factor = std::min({1.0, static_cast<double>(box.width) / bounds.width,
                                    static_cast<double>(box.height) / bounds.height});
    const int width = std::max(1, static_cast<int>(std::lround(bounds.width * factor)));
    const int height = std::max(1, static_cast<int>(std::lround(bounds.height * factor)));
    return {(box.width - width) / 2, (box.height - height) / 2, width, height};
}

Bitmap fitted(const Bitmap& bitmap, base::PixelSize box) {
    return bitmap.bounds.empty() ? Bitmap{} : scaled(bitmap, fittedPlace(bitmap.bounds, box));
}

} // namespace glass::font
