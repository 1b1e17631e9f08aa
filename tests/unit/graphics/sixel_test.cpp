#include "graphics/sixel_decoder.hpp"

#include "pictures.hpp"

#include <gtest/gtest.h>
#include <memory>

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
    const struct {
        const char* data;
        SixelOptions options;
        const char* picture;
    } cases[] = {
        {"#1@A", clear, "r./.r"},
        {"#1@A", {}, "rk/kr"},
        {"#1@A", {.background = base::Rgb{0, 0, 255}}, "rb/br"},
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
        const std::string data = babble(random,
                                        {"~", "?", "Tia", "!", "!12", "!250", "#", "#7", "#300",
                                         ";2;", "9", "50;", "$", "$", "-", "\"", "\n"},
                                        150);
        SixelDecoder decoder(options);
        feedInPieces(decoder, data, random);
        const Image image = decoder.finish();
        ASSERT_TRUE(image == decodeSixel(data, options)) << data;
        ASSERT_TRUE(image.width() <= 300 && image.height() <= 40) << data;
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
    GTEST_SKIP() << "libsixel is not installed";
#endif
}

} // namespace
} // namespace glass::graphics
