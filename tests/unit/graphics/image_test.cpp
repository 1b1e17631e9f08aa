#include "graphics/image.hpp"
#include "graphics/palette.hpp"

#include <gtest/gtest.h>

namespace glass::graphics {
namespace {

TEST(Image, IsCutToTheLimits) {
    EXPECT_EQ(Image({100000, 1}).width(), maxImageSide);
    EXPECT_TRUE(Image({-1, 5}).empty());
}

TEST(Image, CropsToWhatIsThere) {
    Image image({3, 3});
    image.row(2)[1] = 7;
    const Image part = crop(image, {1, 2, 10, 10});
    EXPECT_EQ(part.size(), (base::PixelSize{2, 1}));
    EXPECT_EQ(part.at(0, 0), 7U);
    EXPECT_TRUE(crop(image, {5, 0, 1, 1}).empty());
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
