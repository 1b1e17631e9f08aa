#include "graphics/image.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace glass::graphics {
namespace {

/// With weights of this precision, two passes over 8-bit channels just fit in 32 bits.
constexpr int weightBits = 12;

/// The source pixels that make one target pixel along an axis; the weights add up exactly.
struct Taps {
    int first = 0;
    std::vector<std::uint32_t> weights;
};

/// Returns the taps for `count` target pixels, beginning with pixel `start`.
std::vector<Taps> triangleFilter(int source, int target, int start, int count) {
    const double step = static_cast<double>(source) / target;
    const double radius = std::max(step, 1.0);
    std::vector<Taps> filter(count);
    for (int i = 0; i < count; ++i) {
        const double centre = (start + i + 0.5) * step - 0.5;
        const int first = std::max(0, static_cast<int>(std::floor(centre - radius)) + 1);
        const int last = std::min(source - 1, static_cast<int>(std::ceil(centre + radius)) - 1);
        const auto weight = [&](int at) { return 1 - std::abs(at - centre) / radius; };
        double total = 0;
        for (int at = first; at <= last; ++at) {
            total += weight(at);
        }
        filter[i].first = first;
        // Rounding the running sum keeps the errors from adding up.
        double sum = 0;
        std::uint32_t given = 0;
        for (int at = first; at <= last; ++at) {
            sum += weight(at);
            const auto due =
                static_cast<std::uint32_t>(std::lround(sum / total * (1 << weightBits)));
            filter[i].weights.push_back(due - given);
            given = due;
        }
    }
    return filter;
}

/// A large reduction samples only some of the pixels, so that a thumbnail is cheap however large
/// its source. The stride is odd, or a dithered pattern would come out as one of its two colours.
int samplingStride(int source, int target) {
    return source / target / 4 | 1;
}

using Channels [[gnu::vector_size(16)]] = std::uint32_t;

} // namespace

Image::Image(base::PixelSize size, Pixel fill) : Image(unfilled(size)) {
    std::fill(row(0), row(height()), fill);
}

Image Image::unfilled(base::PixelSize size) {
    Image image;
    if (size.width > 0 && size.height > 0) {
        image.size_ = {std::min(size.width, maxImageSide), std::min(size.height, maxImageSide)};
        image.pixels_ = std::make_unique_for_overwrite<Pixel[]>(image.width() * image.height());
    }
    return image;
}

bool Image::operator==(const Image& other) const {
    return size_ == other.size_ && std::equal(row(0), row(height()), other.row(0));
}

Image extract(const Image& image, base::PixelRect area) {
    Image part({area.width, area.height});
    const base::PixelRect inside =
        image.bounds().intersection({area.x, area.y, part.width(), part.height()});
    for (int y = inside.y; !inside.empty() && y < inside.y + inside.height; ++y) {
        std::copy_n(image.row(y) + inside.x, inside.width,
                    part.row(y - area.y) + inside.x - area.x);
    }
    return part;
}

Image scalePart(const Image& image, base::PixelRect source, base::PixelSize size,
                base::PixelRect part) {
    if (size == base::PixelSize{source.width, source.height}) {
        return extract(image, {source.x + part.x, source.y + part.y, part.width, part.height});
    }
    Image result({part.width, part.height});
    if (source.empty() || result.empty()) {
        return result;
    }
    const int strideAcross = samplingStride(source.width, size.width);
    const int strideDown = samplingStride(source.height, size.height);
    const auto across =
        triangleFilter(source.width / strideAcross, size.width, part.x, result.width());
    const auto down =
        triangleFilter(source.height / strideDown, size.height, part.y, result.height());
    const int left = across.front().first;
    std::vector<Channels> blended(across.back().first + across.back().weights.size() - left);
    for (int y = 0; y < result.height(); ++y) {
        std::fill(blended.begin(), blended.end(), Channels{});
        int sourceRow = down[y].first;
        for (const std::uint32_t weight : down[y].weights) {
            const Pixel* const in =
                image.row(source.y + sourceRow++ * strideDown + strideDown / 2) + source.x +
                strideAcross / 2;
            int x = left;
            for (Channels& sum : blended) {
                const Pixel pixel = in[x++ * strideAcross];
                sum += (Channels{pixel, pixel >> 8, pixel >> 16, pixel >> 24} & 0xff) * weight;
            }
        }
        Pixel* out = result.row(y);
        for (const Taps& taps : across) {
            Channels sum{};
            const Channels* in = &blended[taps.first - left];
            for (const std::uint32_t weight : taps.weights) {
                sum += *in++ * weight;
            }
            sum = (sum + (1U << (2 * weightBits - 1))) >> (2 * weightBits);
            *out++ = sum[0] | sum[1] << 8 | sum[2] << 16 | sum[3] << 24;
        }
    }
    return result;
}

} // namespace glass::graphics
