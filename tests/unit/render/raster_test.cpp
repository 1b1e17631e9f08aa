#include "base/geometry.hpp"
#include "drawing_doubles.hpp"
#include "font/bitmap.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"
#include "render/pixel_kernels.hpp"
#include "render/raster.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <gtest/gtest.h>
#include <iterator>
#include <memory>
#include <random>
#include <rapidcheck/gtest.h>
#include <vector>

namespace glass::render {
namespace {

RC_GTEST_PROP(Kernels, BlendAsOnePixelAtATimeWould, (unsigned seed)) {
    std::mt19937 random(seed);
    const auto word = [&random] { return static_cast<std::uint32_t>(random()); };
    const int width = *rc::gen::inRange(1, 20);
    const int skipped = *rc::gen::inRange(0, width);
    using enum font::Bitmap::Format;
    font::Bitmap bitmap({0, 0, width, 3}, *rc::gen::element(alpha, subpixel, colour));
    bitmap.pixels.resize(bitmap.pixels.size() +
                         std::size_t{font::blendedTogether} * bitmap.channels());
    std::ranges::generate(bitmap.pixels, [&] { return static_cast<std::uint8_t>(word()); });
    constexpr int stride = 30;
    std::vector<std::uint32_t> fast(3UL * stride);
    std::ranges::generate(fast, word);
    std::vector<std::uint32_t> plain = fast;
    const std::uint32_t ink = word() | 0xff000000;
    blendPixels({&fast[1], stride, width - skipped, 3}, bitmap, bitmap.at(skipped, 0), ink);
    blendEachPixel({&plain[1], stride, width - skipped, 3}, bitmap, bitmap.at(skipped, 0), ink);
    RC_ASSERT(fast == plain);
}

TEST(Kernels, FillJustTheirBlock) {
    for (int width = 1; width < 20; ++width) {
        std::vector<std::uint32_t> pixels(50);
        fillPixels({&pixels[1], 22, width, 2}, 7);
        std::vector<std::uint32_t> wanted(50);
        std::fill_n(&wanted[1], width, 7);
        std::fill_n(&wanted[23], width, 7);
        EXPECT_EQ(pixels, wanted);
    }
}

RC_GTEST_PROP(Rasteriser, PaintsAPartAsItIsInTheWhole, (bool fromTheTop)) {
    constexpr base::PixelRect whole{0, 0, 40, 30};
    font::GlyphCache glyphs;
    glyphs.setTypeface(std::make_unique<PatternTypeface>());
    Drawing drawing;
    drawing.restart(whole, {1, 2, 3});
    drawing.areas = {whole};
    for (int step = 0; step < 5; ++step) {
        const int top = 6 * (fromTheTop ? step : 4 - step);
        drawing.backgrounds.push_back({{8 * step, top, 8, *rc::gen::inRange(1, 12)}, {9, 90, 9}});
        drawing.glyphs.push_back(
            {glyphs.find('W', {}), {*rc::gen::inRange(0, 37), top}, {200, 100, 0}});
    }
    const Rasteriser rasteriser(drawing, glyphs);
    const auto painted = [&](base::PixelRect bounds, base::PixelRect wanted) {
        std::vector<std::uint32_t> pixels(static_cast<std::size_t>(bounds.width) * bounds.height);
        const Raster raster{pixels.data(), bounds};
        rasteriser.paint(raster);
        std::vector<std::uint32_t> part;
        for (int y = wanted.y; y < wanted.y + wanted.height; ++y) {
            std::copy_n(raster.at(wanted.x, y), wanted.width, std::back_inserter(part));
        }
        return part;
    };
    const base::PixelRect part{*rc::gen::inRange(0, 20), *rc::gen::inRange(0, 20),
                               *rc::gen::inRange(1, 20), *rc::gen::inRange(1, 10)};
    RC_ASSERT(painted(part, part) == painted(whole, part));
}

} // namespace
} // namespace glass::render
