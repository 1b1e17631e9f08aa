#include "graphics/sixel_decoder.hpp"

#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "graphics/palette.hpp"
#include "pictures.hpp"

#include <cstdlib>
#include <gtest/gtest.h>
#include <memory>
#include <random>
#include <string>
#include <string_view>

#ifdef HAVE_LIBSIXEL
#include <sixel.h>
#endif

namespace glass::graphics {
namespace {

Image decodeSixel(std::string_view data, const SixelOptions& options) {
    SixelDecoder decoder(options);
    decoder.feed(data);
    return decoder.finish();
}

TEST(Sixel, Draws) {
    constexpr SixelOptions clear{.backgroundSelector = 1};
    constexpr SixelOptions vt340{.aspectSelector = 9, .screen = {3, 3}, .background = {0, 0, 255}};
    const struct {
        const char* data;
        SixelOptions options;
        const char* picture;
    } cases[] = {
        {"#1@A", clear, "r./.r"},
        // Only a declared area is filled, and with register 0 as the string leaves it.
        {"#1@A", {.screen = {3, 3}}, "r./.r"},
        {"#0;2;100;0;0@A", {.screen = {3, 3}}, "r./.r"},
        {"\"1;1;2;2#1@A", {}, "rk/kr"},
        {"\"1;1;1;1#1A@", {}, "kr/r."},
        {"\"1;1;1;6#0;2;0;0;100#1@@", {}, "rr/b./b./b./b./b."},
        {"\"1;1;1;7#1-@", {}, "k/k/k/k/k/k/r"},
        // A VT340 erases to the margins where it is given no size.
        {"#0;2;100;0;0@", vt340, "rbb/bbb/bbb"},
        {"\"1;1;2#1@", vt340, "rb/bb/bb"},
        {"\"1;1;0;2#1@", vt340, "rbb/bbb"},
        {"", vt340, ""},
        // Each side of the size is the last one given before the first sixel.
        {"\"1;1;3;2\"1;1;2?", {}, "kk/kk"},
        {"\"1;1;2;1\"1;1;3;3", {}, "kk"},
        {"\"1;1;2;1?\"1;1;3;3?", {}, "kk"},
        {"\"3;1;2;4#1@", {}, "rk/rk/rk/kk"},
        {"-\"2;1;2;1#1@", {}, "../../../../../../rk/r."},
        // The aspect ratio is rounded up, needs a denominator, and can change at any time.
        {"\"9;4#1@", clear, "r/r/r"},
        {"\"0;1#1@", {.aspectSelector = 3}, "r"},
        {"\"0;0#1@", {.aspectSelector = 3}, "r/r/r"},
        {"\"3;1#1@@$\"1;1#2A", clear, "rr/br/rr"},
        {"#1BB$\"3;1#2@", clear, "br/br/b."},
        // A command cancels a repeat, and a byte that means nothing is passed over.
        {"#1@!3#2@@@@@", clear, "rbbbbb"},
        {"#1!3$@", clear, "r"},
        {"#1@#%2!1*0@", clear, "rbbbbbbbbbb"},
        {"#1@#0/2@@#0\1772@@", clear, "rbbbb"},
        {"#1!3@!0@!2?@??", clear, "rrrr..r"},
        {"#1BB$#2?A", clear, "rr/rb"},
        {"#1@-#2@", clear, "r/./././././b"},
        {"#1!1\r\n0@", clear, "rrrrrrrrrr"},
        {"\"1;1;3;2#1@", clear, "r../..."},
        {"\"1;1;1;1#1BB", clear, "rr/rr"},
        {"\"2;1#1@A", clear, "r./r./.r/.r"},
        {"#1@", {.aspectSelector = 3}, "r/r/r"},
        {"\"1;1#1@", {.aspectSelector = 3}, "r"},
        {"#1@#1;2;0;0;100", {}, "b"},
        {"#1025@", {}, "r"},
        {"#1!65535~-~", {.maxSize = {3, 2}}, "rrr/rrr"},
        {"\"1;1;99999999999;99999999999", {.maxSize = {2, 1}}, "kk"},
        {"#1!5", {}, ""},
    };
    for (const auto& [data, options, picture] : cases) {
        const Image image = decodeSixel(std::string("#1;2;100;0;0#2;1;0;50;100") + data, options);
        EXPECT_EQ(sketch(image, {{0xffff0000, 'r'}, {0xff0000ff, 'b'}, {0xff000000, 'k'}}), picture)
            << data;
    }
}

TEST(Sixel, StartsInXtermsColourOrTheVt340s) {
    EXPECT_EQ(decodeSixel("@", {}).at(0, 0), opaque(Palette()[3]));
    EXPECT_EQ(decodeSixel("@", {.aspectSelector = 9}).at(0, 0), opaque(Palette()[15]));
}

TEST(Sixel, ChangesOfTheAspectRatioCannotPileUpBandsWithoutEnd) {
    std::string data = "#1;2;100;0;0";
    for (int change = 0; change < 1000; ++change) {
        data += "\"1;1@$\"2;1@$";
    }
    EXPECT_EQ(decodeSixel(data + "\"9;1@", {}).height(), 2);
}

TEST(Sixel, SharesRegistersThroughItsPalette) {
    SixelDecoder first({}, Palette(16));
    first.feed("#5;2;0;100;0");
    EXPECT_TRUE(first.finish().empty());
    SixelDecoder second({}, first.palette());
    second.feed("#21@");
    EXPECT_EQ(second.finish().at(0, 0), 0xff00ff00);
}

TEST(Sixel, ShowsThePictureSoFar) {
    SixelDecoder decoder;
    decoder.feed("~~-");
    EXPECT_EQ(decoder.size(), (base::PixelSize{2, 6}));
    EXPECT_EQ(decoder.bandTop(), 6);
    decoder.feed("~~~");
    EXPECT_EQ(decoder.finish().size(), (base::PixelSize{3, 12}));
}

TEST(Sixel, AnyBytesStayWithinTheLimitsHoweverTheyAreSplit) {
    std::mt19937 random(1);
    const SixelOptions options{.maxSize = {300, 40}};
    for (int round = 0; round < 200; ++round) {
        const std::string data =
            babble(random,
                   {"~", "?", "Tia", "!", "!12", "!250", "#", "#7", "#300", ";2;", "9", "50;", "$",
                    "$", "-", "\"", "\"1;1", "\"2;1;40;9", "\n"},
                   150);
        SixelDecoder decoder(options);
        feedInPieces(decoder, data, random);
        const Image image = decoder.finish();
        ASSERT_TRUE(image == decodeSixel(data, options)) << data;
        ASSERT_TRUE(image.width() <= 300 && image.height() <= 40) << data;
        const base::PixelRect strip{0, round % 40, image.width() + 3, 1 + round % 13};
        ASSERT_TRUE(decoder.picture(strip) == extract(image, strip)) << data;
    }
}

TEST(Sixel, EqualsLibsixelOnGeneratedImages) {
#ifdef HAVE_LIBSIXEL
    std::mt19937 random(2);
    const auto upTo = [&random](unsigned last) { return std::to_string(random() % (last + 1)); };
    for (int round = 0; round < 30; ++round) {
        std::string data = round % 2 == 0 ? "\"1;1;90;30" : "\"1;1";
        for (int number = 0; number < 200; ++number) {
            data += "#" + std::to_string(number) + ";2;" + upTo(100) + ";" + upTo(100) + ";" +
                    upTo(100);
        }
        // libsixel leaves what is not drawn undefined, so each band starts out covered.
        for (int band = 0; band < 5; ++band) {
            data += band == 0 ? "#0!90~" : "-#0!90~";
            for (int pass = 0; pass < 12; ++pass) {
                data += "$#" + upTo(199);
                for (int run = 0; run < 9; ++run) {
                    data += random() % 2 == 0 ? "!" + upTo(10) : "";
                    data += static_cast<char>('?' + random() % 64);
                }
            }
        }
        std::string whole = "\033Pq" + data + "\033\\";
        unsigned char* indices = nullptr;
        unsigned char* colours = nullptr;
        base::PixelSize size;
        int count = 0;
        ASSERT_EQ(sixel_decode_raw(reinterpret_cast<unsigned char*>(whole.data()),
                                   static_cast<int>(whole.size()), &indices, &size.width,
                                   &size.height, &colours, &count, nullptr),
                  SIXEL_OK);
        const std::unique_ptr<void, void (*)(void*)> owners[] = {{indices, free}, {colours, free}};
        Image expected(size);
        for (int i = 0; i < size.width * size.height; ++i) {
            const unsigned char* colour = colours + 3 * indices[i];
            expected.row(0)[i] = opaque({colour[0], colour[1], colour[2]});
        }
        ASSERT_TRUE(decodeSixel(data, {}) == expected) << data;
    }
#else
    FAIL() << "libsixel was not found when the build was configured: install libsixel-dev";
#endif
}

} // namespace
} // namespace glass::graphics
