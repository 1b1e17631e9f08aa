#include "base/colour.hpp"
#include "base/strings.hpp"
#include "base/transfer_encoding.hpp"
#include "base/utf8.hpp"

#include <gtest/gtest.h>
#include <optional>
#include <rapidcheck/gtest.h>
#include <string>
#include <string_view>
#include <vector>

namespace glass::base {
namespace {

TEST(Colour, HashPadsShortChannelsAndRgbScalesThem) {
    EXPECT_EQ(parseNumericColour("#f80"), Rgb::fromPacked(0xf08000));
    EXPECT_EQ(parseNumericColour("rgb:f/8/0"), Rgb::fromPacked(0xff8800));
    EXPECT_EQ(parseNumericColour("#123456789abc"), Rgb::fromPacked(0x12569a));
    EXPECT_EQ(parseNumericColour("RGB:ffff/080/1"), Rgb::fromPacked(0xff0811));
    EXPECT_EQ(formatColour(Rgb::fromPacked(0x0a80ff)), "rgb:0a0a/8080/ffff");
}

TEST(Colour, MalformedSpellingsAreRefused) {
    for (const char* bad : {"", "#", "#12", "#ggg", "#-1-1-1", "rgb:1/2", "rgb:12345/1/1", "red"}) {
        EXPECT_EQ(parseNumericColour(bad), std::nullopt) << bad;
    }
}

TEST(Strings, SplitKeepsEmptyPieces) {
    EXPECT_EQ(split("a;;b;", ';'), (std::vector<std::string_view>{"a", "", "b", ""}));
    EXPECT_TRUE(split("", ';').empty());
}

TEST(Strings, AnIntegerIsTheWholeText) {
    EXPECT_EQ(parseInteger("-12"), -12);
    EXPECT_EQ(parseInteger("12x"), std::nullopt);
    EXPECT_EQ(parseInteger("99999999999"), std::nullopt);
}

TEST(Utf8, EachIllFormedPartBecomesOneReplacement) {
    EXPECT_EQ(fromUtf8("\xe2\x82z"), U"\ufffdz");
    EXPECT_EQ(fromUtf8("\xc0\xaf"), U"\ufffd\ufffd");
    EXPECT_EQ(fromUtf8("\xed\xa0\x80"), U"\ufffd\ufffd\ufffd");
    EXPECT_EQ(fromUtf8("\xf4\x90\x80\x80"), U"\ufffd\ufffd\ufffd\ufffd");
}

TEST(Utf8, RoundTripsAtEachLengthBoundary) {
    const std::u32string edges{0x7f, 0x80, 0x7ff, 0x800, 0xffff, 0x10000, 0x10ffff};
    EXPECT_EQ(fromUtf8(toUtf8(edges)), edges);
    EXPECT_EQ(utf8ToLatin1("é€", "#"), "\xe9#");
}

TEST(Base64, MatchesKnownValues) {
    EXPECT_EQ(encodeBase64("glass"), "Z2xhc3M=");
    EXPECT_EQ(decodeBase64("Z2xh\nc3M"), "glass");
    EXPECT_EQ(decodeBase64("Z2x!"), std::nullopt);
}

RC_GTEST_PROP(TransferEncodings, RoundTrip, (const std::string& bytes)) {
    RC_ASSERT(decodeBase64(encodeBase64(bytes)).value() == bytes);
    RC_ASSERT(decodeHex(encodeHex(bytes)).value() == bytes);
}

} // namespace
} // namespace glass::base
