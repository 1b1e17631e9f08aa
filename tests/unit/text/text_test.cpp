#include "text/character_sets.hpp"
#include "text/graphemes.hpp"
#include "text/width.hpp"

#include <clocale>
#include <cwchar>
#include <gtest/gtest.h>

namespace glass::text {
namespace {

TEST(Width, KnownCharacters) {
    EXPECT_EQ(width(U'a'), 1);
    EXPECT_EQ(width(U'\u0301'), 0);
    EXPECT_EQ(width(U'\u00ad'), 1);
    EXPECT_EQ(width(U'\u093e'), 1);
    EXPECT_EQ(width(U'\u1161'), 0);
    EXPECT_EQ(width(U'漢'), 2);
    EXPECT_EQ(width(U'😀'), 2);
    EXPECT_EQ(width(U'α'), 1);
    EXPECT_EQ(width(U'α', true), 2);
}

TEST(Width, AgreesWithTheCLibrary) {
    ASSERT_NE(std::setlocale(LC_CTYPE, "C.UTF-8"), nullptr);
    int differing = 0;
    for (char32_t code = 0x20; code < 0x40000; ++code) {
        const int expected = wcwidth(static_cast<wchar_t>(code));
        differing += expected >= 0 && expected != width(code) ? 1 : 0;
    }
    std::setlocale(LC_CTYPE, "C");
    // The two libraries may be a Unicode version apart, which moves a few characters.
    EXPECT_LE(differing, 20);
}

TEST(Graphemes, ComposesOnlyWhatUnicodeDoes) {
    EXPECT_EQ(compose(U'e', U'\u0301'), U'é');
    EXPECT_EQ(compose(U'q', U'\u0301'), std::nullopt);
}

TEST(Graphemes, FlagsPairUpAndJoinersJoin) {
    EXPECT_TRUE(continuesGrapheme(U"🇫", U'🇷'));
    EXPECT_FALSE(continuesGrapheme(U"🇫🇷", U'🇩'));
    EXPECT_TRUE(continuesGrapheme(U"👩\u200d", U'💻'));
    EXPECT_EQ(graphemeWidth(U"🇫🇷", false), 2);
    EXPECT_EQ(graphemeWidth(U"❤\ufe0f", false), 2);
    EXPECT_EQ(graphemeWidth(U"a\ufe0f", false), 1);
}

TEST(CharacterSets, MapTheirOwnPositionsOnly) {
    EXPECT_EQ(findCharacterSet("0", false)->map(U'q'), U'─');
    EXPECT_EQ(findCharacterSet("0", false)->map(U'A'), U'A');
    EXPECT_EQ(findCharacterSet("K", false)->map(U'~'), U'ß');
    EXPECT_EQ(findCharacterSet("H", false), findCharacterSet("7", false));
    EXPECT_EQ(findCharacterSet("A", true)->map(U'i'), U'é');
    EXPECT_EQ(findCharacterSet("x", false), nullptr);
}

TEST(CharacterSets, NoTableRunsPastItsLastPosition) {
    for (const CharacterSet& set : allCharacterSets()) {
        EXPECT_LE(set.first + set.characters.size(), set.has96() ? 0x80U : 0x7fU) << set.name;
    }
}

} // namespace
} // namespace glass::text
