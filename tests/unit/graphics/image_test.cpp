#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "graphics/palette.hpp"

#include <algorithm>
#include <gtest/gtest.h>
#include <random>
#include <vector>

namespace glass::graphics {
namespace {

Image scale(const Image& image, base::PixelSize size) {
    return scalePart(image, image.bounds(), size, {0, 0, size.width, size.height});
}

TEST(Image, IsCutToTheLimits) {
    EXPECT_EQ(Image({100000, 1}).width(), maxImageSide);
    EXPECT_TRUE(Image({-1, 5}).empty());
}

TEST(Image, ExtractsWithTransparencyAround) {
    Image image({3, 3});
    image.row(2)[1] = 7;
    const Image part = extract(image, {-1, 2, 5, 2});
    EXPECT_EQ(std::vector(part.row(0), part.row(2)),
              (std::vector<Pixel>{0, 0, 7, 0, 0, 0, 0, 0, 0, 0}));
    EXPECT_EQ(extract(image, {5, 0, 1, 1}), Image({1, 1}));
}

TEST(Image, AScaledPartEqualsThatPartOfTheWhole) {
    Image image({90, 70});
    std::generate(image.row(0), image.row(70), std::mt19937(1));
    const base::PixelRect source{5, 3, 80, 61};
    const base::PixelRect part{2, 1, 3, 4};
    for (const base::PixelSize size : {base::PixelSize{80, 61}, {200, 33}, {6, 5}}) {
        EXPECT_EQ(scalePart(image, source, size, part),
                  extract(scale(extract(image, source), size), part));
    }
}

TEST(Image, AChequerShrinksToGrey) {
    Image image({128, 128});
    for (int i = 0; i < 128 * 128; ++i) {
        image.row(0)[i] = (i + i / 128) % 2 * 200;
    }
    EXPECT_NEAR(scale(image, {4, 4}).at(1, 1), 100, 5);
}

TEST(Image, ScalingKeepsAFlatColourExactly) {
    for (const base::PixelSize size : {base::PixelSize{1, 1}, {7, 90}, {100, 3}}) {
        EXPECT_EQ(scale(Image({37, 21}, 0xff80ff01), size), Image(size, 0xff80ff01));
    }
}

TEST(Image, ShrinkingAveragesAndEnlargingInterpolates) {
    Image pair({2, 1}, 0xff000000);
    pair.row(0)[1] = 0xff0000c8;
    EXPECT_EQ(scale(pair, {1, 1}).at(0, 0), 0xff000064);
    const Image wide = scale(pair, {4, 1});
    EXPECT_EQ(std::vector(wide.row(0), wide.row(1)),
              (std::vector<Pixel>{0xff000000, 0xff000032, 0xff000096, 0xff0000c8}));
}

TEST(Palette, HuesStartAtBlue) {
    EXPECT_EQ(fromHls(0, 50, 100).packed(), 0x0000ffU);
    EXPECT_EQ(fromHls(120, 50, 100).packed(), 0xff0000U);
    EXPECT_EQ(fromHls(180, 50, 100).packed(), 0xffff00U);
    EXPECT_EQ(fromHls(240, 25, 100).packed(), 0x008000U);
    EXPECT_EQ(fromHls(77, 20, 0).packed(), 0x333333U);
}

TEST(Palette, FollowsTheTerminal) {
    EXPECT_EQ(Palette(registerCountOf(340))[18].packed(), 0xcc2121U);
    EXPECT_EQ(Palette(registerCountOf(382))[1].packed(), 0xffffffU);
    EXPECT_EQ(registerCountOf(420), 1024);
    EXPECT_EQ(screenSizeOf(240), (base::PixelSize{800, 460}));
}

} // namespace
} // namespace glass::graphics
