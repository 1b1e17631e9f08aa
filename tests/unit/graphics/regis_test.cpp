#include "graphics/regis/interpreter.hpp"

#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "graphics/palette.hpp"
#include "graphics/regis/budget.hpp"
#include "graphics/regis/font.hpp"
#include "graphics/regis/text.hpp"
#include "pictures.hpp"

#include <cstdint>
#include <gtest/gtest.h>
#include <map>
#include <random>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::graphics::regis {
namespace {

struct RegisScreen {
    explicit RegisScreen(base::PixelSize size = {5, 3}, GlyphSource glyphs = {})
        : regis({.screen = size,
                 .reply = [this](std::string_view bytes) { replies += bytes; },
                 .glyphs = std::move(glyphs)}) {}

    /// Each pixel as the hexadecimal number of the VT340's register with its colour.
    static std::string registers(const Image& image) {
        std::map<Pixel, char> letters{{0xffff0000, 'R'}};
        for (int number = 0; number < 16; ++number) {
            letters[opaque(Palette(16)[number])] = "0123456789abcdef"[number];
        }
        return sketch(image, letters);
    }
    std::string draw(std::string_view commands) {
        regis.feed(commands);
        return registers(regis.picture());
    }

    std::string replies;
    Interpreter regis;
};

TEST(Regis, Draws) {
    const std::pair<const char*, const char*> cases[] = {
        {"P[1,1]V[]", "...../.7.../....."},
        {"p[1,0] v[+2][,+2]", ".777./...7./...7."},
        {"V0076", "777../...7./...7."},
        {"W(M2)V06", "777../..7../..7.."},
        {"V(B)[4][,2][0](E)", "77777/7...7/77777"},
        {"P(B)[4,2](E)V[]", "7..../...../....."},
        {"W(I2)V(W(I(G)))[1]P[3]V[4]", "33.22/...../....."},
        {"S(I1,E)W(P10(M1))V[4]", "71717/11111/11111"},
        {"W(R,P4(M1))V[4]", "70707/...../....."},
        {"W(N1,P2(M1))V[4]", "....7/...../....."},
        {"V[4]W(E)V[3]", "77700/...../....."},
        {"V[2]W(C)V[3][4]", "778ff/...../....."},
        {"W(F5,I15)V[1]", "55.../...../....."},
        {"S(M1(AR)7(H120L50S100))V[]W(I1)P0V[]", "RR.../...../....."},
        {"P[1]F(V[3][,2][1])V(W(I1))[]", ".177./.777./.777."},
        {"F(W(C)V[2][0,2])V[]", "7ff../ff.../f...."},
        {"W(S1[,2])P[1,1]V[2,0]", "..7../.77../.77.."},
        {"W(S(X)[4])P[2,1]V[]", "...../..777/....."},
        {"P[2,1]W(L3)V[]", ".777./.777./.777."},
        {"S(A[0,200][400,0])P[100,0]V[200]", "...../...../.77.."},
        {"P[2,1]V[]S[1,1]", "07000/00000/00000"},
        {"P(P1)V[4]", "...../...../....."},
        {"V[,2]P(P1)[0,0]V[4]S(P1)", "77777/0..../0...."},
        {"@:aV[+1]P[+1]@;@A@a", "7777./...../....."},
        {"@:AV[+1]@A@;@A", "77.../...../....."},
        {"@:AV[4]@;@.@A", "...../...../....."},
        {";\"V[4]\"V[1,;V[1]", "77.../...../....."},
        {"V[1]Q[4]", "77.../...../....."},
        {"L(A2)\"x\"A8,50,F;T(A2,S0)\"x\"", "7.7.7/.7.7./....7"},
        {"L(A1)'x'A850F;T(A1,S0)'x'", "7.7.7/.7.7./....7"},
        {"L(A1)'x'A850,F0'y'FFFF;T(A1,S0)'x'", "7.7.7/.7.7./7777."},
        {"L(A1)'x'8,\n 50 a8;T(A1,S0)'x'", "....7/.7.7./7.7.7"},
        {"V[2',]P[0,2]V[1]", "777../...../77..."},
        {"W(S1[,2'])V[]", "7..../7..../7...."},
        {"W(P1000(M1))V[1]V[4]", "7.7../...../....."},
        {"W(P1000(M1))V[1][4]", "7...7/...../....."},
        {"L(A1)'x'C0;T(A1,S0,D90)P[1,2]T'x'", ".7.../.7.../....."},
        {"L(A1)'x'80;T(A1,S0)[+2,+1]'xxx'", "7..../..7../....7"},
        {"L(A1)'x'80;T(A1,M[2,3])'x'", "77.../77.../77..."},
    };
    for (const auto& [commands, picture] : cases) {
        EXPECT_EQ(RegisScreen().draw(commands), picture) << commands;
    }
}

TEST(Regis, CurvesPassThroughTheirPoints) {
    const struct {
        const char* commands;
        std::vector<base::PixelPoint> on;
        base::PixelPoint off;
        const char* cursor;
    } cases[] = {
        {"C[+20]", {{70, 50}, {50, 30}, {30, 50}, {64, 64}}, {50, 50}, "[50,50]\r"},
        {"C(A90)[+20]", {{70, 50}, {50, 30}}, {50, 70}, "[50,50]\r"},
        {"C(A-90,C)[+20]", {{50, 50}, {70, 30}}, {70, 70}, "[70,30]\r"},
        {"C(B)[70,30][90,50](E)", {{50, 50}, {70, 30}, {90, 50}}, {70, 45}, "[50,50]\r"},
        {"C(S)[60,30][80,40][90,90](E)", {{60, 30}, {80, 40}}, {90, 90}, "[90,90]\r"},
        {"F(C[+20])", {{50, 50}, {69, 50}, {50, 31}}, {68, 68}, "[50,50]\r"},
    };
    for (const auto& [commands, on, off, cursor] : cases) {
        RegisScreen screen({100, 100});
        screen.regis.feed(std::string("P[50,50]") + commands + "R(P)");
        const Image image = screen.regis.picture();
        for (const auto [x, y] : on) {
            EXPECT_NE(image.at(x, y), 0U) << commands << " at " << x << ',' << y;
        }
        EXPECT_EQ(image.at(off.x, off.y), 0U) << commands;
        EXPECT_EQ(screen.replies, cursor) << commands;
    }
}

TEST(Regis, ReportsWithoutRepeatingTheRequest) {
    const std::pair<const char*, const char*> cases[] = {
        {"T\"a\"\"b\"R(P)", "[27,0]\r"},
        {"P[5,5]T(S2)'ab\r\nc'R(P)", "[23,35]\r"},
        {"P[0,100]T(D90,S1)'ab'R(P)", "[0,82]\r"},
        {"T(B,S4)(E)'a'6R(P)", "[9,10]\r"},
        {"@:Bsecret@;R(M(B))R(M(=))", "@=B@;\r\"65529,65535\"\r"},
        {"L(A2\"secret\")R(L)", "A2\"\"\r"},
        {"R(E)QR(E);R(E)", "\"0,0\"\r\"1,81\"\r\"0,0\"\r"},
    };
    for (const auto& [commands, replies] : cases) {
        RegisScreen screen;
        screen.regis.feed(commands);
        EXPECT_EQ(screen.replies, replies) << commands;
    }
}

TEST(Regis, ResumesOrRestartsACommand) {
    for (const int mode : {0, 1}) {
        RegisScreen screen({3, 1});
        screen.regis.feed("V[");
        screen.regis.begin(mode);
        EXPECT_EQ(screen.draw("2]"), mode == 0 ? "777" : "...");
    }
}

TEST(Regis, HandsOverEachChangeOnce) {
    RegisScreen screen;
    screen.draw("P[2,1]V[]");
    EXPECT_EQ(screen.regis.takeChanges()->origin, (base::PixelPoint{2, 1}));
    EXPECT_FALSE(screen.regis.takeChanges());
    screen.draw("P[1]V[]P[3]V[]");
    EXPECT_EQ(RegisScreen::registers(screen.regis.takeChanges()->image), "7.7");
    Palette shared;
    shared[7] = {255, 0, 0};
    screen.regis.loadColours(shared);
    EXPECT_EQ(RegisScreen::registers(screen.regis.takeChanges()->image), "...../.RRR./.....");
    screen.regis.screenErased();
    EXPECT_EQ(screen.draw("S(M2(G))"), "...../...../.....");
    screen.regis.storeColours(shared);
    EXPECT_EQ(shared[2].packed(), 0x00ff00U);
}

TEST(Regis, HasAShapeOfItsOwnForEachCharacter) {
    std::set<std::vector<std::uint8_t>> shapes;
    for (char32_t character = ' '; character <= '~'; ++character) {
        EXPECT_TRUE(shapes.insert(strokeGlyph(character, {8, 20}).ink).second) << int(character);
        EXPECT_EQ(strokeGlyph(character, {1, 1}).ink.size(), 1U);
    }
}

TEST(Regis, ItalicsHaveTwoSlantsEachWay) {
    const auto slanted = [](int degrees) {
        return RegisScreen({60, 20}).draw("P[25]T(I" + std::to_string(degrees) + ")'H'");
    };
    EXPECT_EQ(slanted(1), slanted(30));
    EXPECT_EQ(slanted(-31), slanted(-80));
    EXPECT_EQ(std::set({slanted(-31), slanted(-30), slanted(0), slanted(30), slanted(31)}).size(),
              5U);
}

TEST(Regis, TakesGlyphsFromTheCaller) {
    RegisScreen screen({5, 1},
                       [](char32_t, base::PixelSize) { return GlyphMask{{4, 1}, {0, 1, 0, 0}}; });
    EXPECT_EQ(screen.draw("T'a'"), "..77.");
}

TEST(Regis, AnExplodingMacrographEndsAndDrawingGoesOn) {
    std::string commands;
    for (char name = 'A'; name < 'Z'; ++name) {
        commands += std::string("@:") + name + "R(P)";
        for (int i = 0; i < 10; ++i) {
            commands += {'@', static_cast<char>(name + 1)};
        }
        commands += "@;";
    }
    RegisScreen screen({3, 1});
    EXPECT_EQ(screen.draw(commands + "@A;V[1]"), "77.");
    EXPECT_LT(screen.replies.size(), 100000U);
}

TEST(Regis, AFillStopsWorkingOutArcsWhenTheBudgetIsGone) {
    RegisScreen screen({3, 1});
    const Progress progress = screen.regis.feed("W(M999)F(C" + std::string(20000, '0') + ')');
    EXPECT_LT(progress.work, Budget::reserve + Budget::reserve / 100);
    EXPECT_EQ(screen.draw("W(I1)V[2]"), "111");
}

TEST(Regis, AnyBytesDrawTheSameHoweverTheyAreSplit) {
    std::mt19937 random(3);
    for (int round = 0; round < 100; ++round) {
        const std::string commands = babble(random,
                                            {"P",
                                             "V",
                                             "C",
                                             "T",
                                             "W",
                                             "S",
                                             "L",
                                             "R",
                                             ";",
                                             ";",
                                             "[9,9]",
                                             "[+7,-3]",
                                             "[,1e9]",
                                             "[]",
                                             "[nan,-inf]",
                                             "(B)",
                                             "(E)",
                                             "(S1)",
                                             "(S)",
                                             "(A1)",
                                             "(C)",
                                             "(D45,I20)",
                                             "(U[1,1])",
                                             "(P)",
                                             "(S'x')",
                                             "(A[0,0][0.1,9])",
                                             "F(V[20][,20]C[3])",
                                             "'ab'",
                                             "3",
                                             "@:A",
                                             "@;",
                                             "@A",
                                             "(",
                                             ")"},
                                            80);
        RegisScreen whole({24, 16});
        RegisScreen pieces({24, 16});
        whole.regis.feed(commands);
        feedInPieces(pieces.regis, commands, random);
        ASSERT_TRUE(whole.regis.picture() == pieces.regis.picture()) << commands;
        ASSERT_EQ(whole.replies, pieces.replies);
    }
}

} // namespace
} // namespace glass::graphics::regis
