#include "text/character_sets.hpp"
#include "text/graphemes.hpp"
#include "text/letters.hpp"
#include "text/width.hpp"
#include "text/width_rules.hpp"

#include <clocale>
#include <cstdint>
#include <cwchar>
#include <gtest/gtest.h>
#include <ios>
#include <optional>
#include <string_view>
#include <vector>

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

TEST(Width, IsThatOfUnicode17) {
    // New in versions 16 and 17, or made wide by them.
    for (const char32_t code : std::u32string_view(U"\U0001fae9\U0001fac6\U0001fadf\U0001faea"
                                                   U"\U0001faef\U0001f6d8\u2630\U0001d300\u31e4")) {
        EXPECT_EQ(width(code), 2) << std::hex << std::uint32_t{code};
    }
    EXPECT_EQ(width(U'\u0897'), 0);
    EXPECT_EQ(width(U'\u1acf'), 0);
    EXPECT_EQ(width(U'\U0001171e'), 1);
}

/// This fails with a C library that differs on a character which the generator does not list as
/// disputed.
TEST(WidthRules, FollowTheCLibraryForEveryCharacterThatItKnows) {
    ASSERT_NE(std::setlocale(LC_CTYPE, "C.UTF-8"), nullptr);
    WidthRules rules(false, false, {.wanted = true, .sampleSize = 0});
    EXPECT_TRUE(rules.areUsual());
    std::vector<std::uint32_t> differing;
    int known = 0;
    for (char32_t code = 0x20; code < 0x110000; ++code) {
        const int columns = wcwidth(static_cast<wchar_t>(code));
        known += columns >= 0 ? 1 : 0;
        if (rules.width(code) != (columns >= 0 ? columns : width(code))) {
            differing.push_back(code);
        }
    }
    std::setlocale(LC_CTYPE, "C");
    EXPECT_GT(known, 200'000);
    EXPECT_EQ(differing, std::vector<std::uint32_t>{});
}

TEST(WidthRules, LeaveCommonTextToTheFastPaths) {
    for (const char32_t code : std::u32string_view(U"aéяאبकあ漢한─█⠿→\ue0b0😀\U0001fae9")) {
        EXPECT_EQ(settledWidth(code), width(code)) << std::hex << std::uint32_t{code};
    }
}

TEST(Letters, IncludeThoseOfUnicode17) {
    EXPECT_TRUE(isWordCharacter(U'\U00010d50'));
    EXPECT_TRUE(isWordCharacter(U'\U000323b0'));
    EXPECT_FALSE(isWordCharacter(U'\U0001fae9'));
    EXPECT_TRUE(isUpperCase(U'\U00016ea0'));
    EXPECT_EQ(caseForms(U'\U00016ea0')[2], U'\U00016ebb');
}

TEST(Letters, HaveEachOfTheirCases) {
    EXPECT_EQ(caseForms(U'q'), (CaseForms{U'q', U'Q', U'q', U'Q'}));
    EXPECT_EQ(caseForms(U'Q'), (CaseForms{U'Q', U'Q', U'q', U'Q'}));
    EXPECT_EQ(caseForms(U'ā'), (CaseForms{U'ā', U'Ā', U'ā', U'Ā'}));
    EXPECT_EQ(caseForms(U'ß'), (CaseForms{U'ß', U'ẞ', U'ß', U'ẞ'}));
    EXPECT_EQ(caseForms(U'σ'), (CaseForms{U'σ', U'Σ', U'σ', U'ς'}));
    EXPECT_EQ(caseForms(U'ǆ'), (CaseForms{U'ǆ', U'Ǆ', U'ǆ', U'ǅ'}));
    EXPECT_EQ(caseForms(U'漢'), (CaseForms{U'漢', U'漢', U'漢', U'漢'}));
}

TEST(Graphemes, ComposesOnlyWhatUnicodeDoes) {
    EXPECT_EQ(compose(U'e', U'\u0301'), U'é');
    EXPECT_EQ(compose(U'q', U'\u0301'), std::nullopt);
    EXPECT_EQ(compose(U'\u0915', U'\u093c'), std::nullopt) << "U+0958 is excluded";
    EXPECT_EQ(compose(U'\U000105d2', U'\u0307'), U'\U000105c9');
    EXPECT_EQ(compose(U'\u1112', U'\u1161'), U'하');
    EXPECT_EQ(compose(U'하', U'\u11ab'), U'한');
    EXPECT_EQ(compose(U'한', U'\u11ab'), std::nullopt);
}

TEST(Graphemes, AViramaTiesTwoConsonants) {
    EXPECT_TRUE(continuesGrapheme(U"\u0915\u094d", U'\u0937'));
    EXPECT_TRUE(continuesGrapheme(U"\u0915\u093c\u094d\u200d", U'\u0937'));
    EXPECT_TRUE(continuesGrapheme(U"\u1780\u17d2", U'\u1781')) << "Khmer, since version 17";
    EXPECT_FALSE(continuesGrapheme(U"\u0915\u094d\u200c", U'\u0937'));
    EXPECT_FALSE(continuesGrapheme(U"\u0915\u093c", U'\u0937'));
    EXPECT_FALSE(continuesGrapheme(U"a\u094d", U'\u0937'));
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
