#include "render/pixel_kernels.hpp"

#include "base/vector_level.hpp"

#include <algorithm>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "render/pixel_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace glass::render::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void fill(const PixelBlock& block, std::uint32_t pixel) {
    const hn::CappedTag<std::uint32_t, font::blendedTogether> tag;
    const int lanes = static_cast<int>(hn::Lanes(tag));
    const auto [first, stride, width, height] = block;
    const auto pixels = hn::Set(tag, pixel);
    for (int y = 0; y < height; ++y) {
        std::uint32_t* const row = first + y * stride;
        if (width < lanes) {
            std::fill_n(row, width, pixel);
            continue;
        }
        for (int x = 0; x < width - lanes; x += lanes) {
            hn::StoreU(pixels, tag, row + x);
        }
        hn::StoreU(pixels, tag, row + width - lanes);
    }
}

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128 || HWY_HAVE_SCALABLE

void blend(const PixelBlock& block, const font::Bitmap& bitmap, const std::uint8_t* source,
           std::uint32_t ink) {
    blendEachPixel(block, bitmap, source, ink);
}

#else

using PixelTag = hn::CappedTag<std::uint32_t, font::blendedTogether>;
using Pixels = hn::Vec<PixelTag>;
/// Every other channel of some pixels, each in 16 bits.
using ChannelTag = hn::Repartition<std::uint16_t, PixelTag>;
using Channels = hn::Vec<ChannelTag>;

HWY_INLINE Channels blueAndRed(Pixels pixels) {
    return hn::And(hn::BitCast(ChannelTag(), pixels), hn::Set(ChannelTag(), 255));
}

HWY_INLINE Channels greenAndAlpha(Pixels pixels) {
    return hn::ShiftRight<8>(hn::BitCast(ChannelTag(), pixels));
}

HWY_INLINE Channels inBothHalves(Pixels values) {
    return hn::BitCast(ChannelTag(), hn::Or(values, hn::ShiftLeft<16>(values)));
}

HWY_INLINE Channels scale(Channels channels, Channels share) {
    const ChannelTag tag;
    return hn::MulHigh(hn::Add(hn::Mul(channels, share), hn::Set(tag, 128)), hn::Set(tag, 257));
}

/// Adds `ink`, weighted by `share`, to the part of `under` that `cover` leaves visible.
HWY_INLINE Channels mix(Channels under, Channels cover, Channels ink, Channels share) {
    const Channels all = hn::Set(ChannelTag(), 255);
    return hn::Min(hn::Add(scale(ink, share), scale(under, hn::Xor(cover, all))), all);
}

template <font::Bitmap::Format format>
HWY_INLINE Pixels blendSome(Pixels under, const std::uint8_t* source, Pixels inside, Pixels ink) {
    const PixelTag tag;
    Channels low;
    Channels high;
    if constexpr (format == font::Bitmap::Format::alpha) {
        const auto bytes = hn::LoadU(hn::Rebind<std::uint8_t, PixelTag>(), source);
        const Channels cover = inBothHalves(hn::And(inside, hn::PromoteTo(tag, bytes)));
        low = mix(blueAndRed(under), cover, blueAndRed(ink), cover);
        high = mix(greenAndAlpha(under), cover, greenAndAlpha(ink), cover);
    } else {
        const Pixels shares = hn::And(
            inside, hn::BitCast(tag, hn::LoadU(hn::Repartition<std::uint8_t, PixelTag>(), source)));
        const Channels alpha = inBothHalves(hn::ShiftRight<24>(shares));
        const bool coloured = format == font::Bitmap::Format::colour;
        low = mix(blueAndRed(under), coloured ? alpha : blueAndRed(shares), blueAndRed(ink),
                  blueAndRed(shares));
        high = mix(greenAndAlpha(under), coloured ? alpha : greenAndAlpha(shares),
                   greenAndAlpha(ink), greenAndAlpha(shares));
    }
    return hn::BitCast(tag, hn::Or(low, hn::ShiftLeft<8>(high)));
}

template <font::Bitmap::Format format>
HWY_INLINE void blendAs(const PixelBlock block, const std::uint8_t* source, int sourceWidth,
                        std::uint32_t ink) {
    constexpr std::ptrdiff_t channels = format == font::Bitmap::Format::alpha ? 1 : 4;
    const PixelTag tag;
    const Pixels inks = hn::Set(tag, ink);
    for (int x = 0; x < block.width; x += static_cast<int>(hn::Lanes(tag))) {
        // This is a vector because a mask here crashes GCC 12 when it compiles for AVX-512.
        const Pixels inside = hn::VecFromMask(tag, hn::FirstN(tag, block.width - x));
        std::uint32_t* out = block.first + x;
        const std::uint8_t* in = source + x * channels;
        for (int y = 0; y < block.height; ++y, out += block.stride, in += sourceWidth * channels) {
            hn::StoreU(blendSome<format>(hn::LoadU(tag, out), in, inside, inks), tag, out);
        }
    }
}

void blend(const PixelBlock& block, const font::Bitmap& bitmap, const std::uint8_t* source,
           std::uint32_t ink) {
    using enum font::Bitmap::Format;
    switch (bitmap.format) {
    case alpha: blendAs<alpha>(block, source, bitmap.bounds.width, ink); break;
    case subpixel: blendAs<subpixel>(block, source, bitmap.bounds.width, ink); break;
    case colour: blendAs<colour>(block, source, bitmap.bounds.width, 0xffffffff); break;
    }
}

#endif

} // namespace glass::render::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace glass::render {
namespace {

std::uint32_t scaleChannel(std::uint32_t channel, std::uint32_t share) {
    return (channel * share + 128) * 257 >> 16;
}

std::uint32_t blendPixel(std::uint32_t under, const std::uint8_t* source,
                         font::Bitmap::Format format, std::uint32_t ink) {
    const bool coloured = format == font::Bitmap::Format::colour;
    std::uint32_t result = 0;
    for (int c = 0; c < 4; ++c) {
        const std::uint32_t share = source[format == font::Bitmap::Format::alpha ? 0 : c];
        const std::uint32_t over = coloured ? share : scaleChannel(ink >> 8 * c & 0xff, share);
        const std::uint32_t rest = 255 - (coloured ? source[3] : share);
        result |= std::min(over + scaleChannel(under >> 8 * c & 0xff, rest), 255U) << 8 * c;
    }
    return result;
}

} // namespace

void blendEachPixel(const PixelBlock& block, const font::Bitmap& bitmap, const std::uint8_t* source,
                    std::uint32_t ink) {
    const std::ptrdiff_t channels = bitmap.channels();
    for (int y = 0; y < block.height; ++y, source += bitmap.bounds.width * channels) {
        std::uint32_t* const row = block.first + y * block.stride;
        for (int x = 0; x < block.width; ++x) {
            row[x] = blendPixel(row[x], source + x * channels, bitmap.format, ink);
        }
    }
}

decltype(fillPixels) fillPixels = GLASS_BEST_KERNEL(fill);
decltype(blendPixels) blendPixels = GLASS_BEST_KERNEL(blend);

} // namespace glass::render
#endif
