#include "base/geometry.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/strips.hpp"
#include "vt/headless.hpp"
#include "vt/options.hpp"
#include "vt/parts/graphics.hpp"
#include "vt/replies.hpp"
#include "vt/soft_font.hpp"
#include "vt/terminal.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <map>
#include <random>
#include <string>
#include <string_view>
#include <utility>

namespace glass::vt {
namespace {

Options withGraphics() {
    Options options;
    options.graphics = {.model = 340, .registers = 256, .maxSize = {8192, 8192}, .kitty = true};
    options.resize.reflow = true;
    return options;
}

/// A block of red, green or blue, measured in Headless's cells.
std::string sixelBlock(char colour, int columns, int rows) {
    return fmt::format("\033P0;0q\"1;1;{};{}#0;2;{};{};{}\033\\", columns * Headless::cell.width,
                       rows * Headless::cell.height, colour == 'r' ? 100 : 0,
                       colour == 'g' ? 100 : 0, colour == 'b' ? 100 : 0);
}

/// One blue pixel, stretched.
std::string kittyBlock(int columns, int rows, std::string_view keys = "") {
    return fmt::format("\033_Ga=T,q=1,f=24,s=1,v=1,c={},r={}{};AAD/\033\\", columns, rows, keys);
}

/// The colour of the top left pixel of the newest picture in a cell, else its text or a dot.
char letterOfCell(const Terminal& terminal, const grid::Row& row, int column) {
    char letter = row.at(column).code() <= ' ' ? '.' : static_cast<char>(row.at(column).code());
    for (const grid::Strip& strip : row.strips().all()) {
        const graphics::Placement* placement = terminal.placements().find(strip.picture);
        if (placement == nullptr || column < strip.from || column >= strip.to) {
            continue;
        }
        const auto [width, height] = Headless::cell;
        const base::PixelRect spot{(column - strip.origin) * width, strip.slice * height, 1, 1};
        const graphics::Pixel pixel = placement->render(Headless::cell, spot).at(0, 0);
        const std::map<graphics::Pixel, char> letters{
            {0, letter}, {0xffff0000, 'r'}, {0xff00ff00, 'g'}, {0xff0000ff, 'b'}};
        letter = letters.contains(pixel) ? letters.at(pixel) : '?';
    }
    return letter;
}

/// The history and the screen, without the dots that end a row or the empty rows at the end.
std::string pictured(const Terminal& terminal) {
    const grid::Buffer& buffer = terminal.buffer();
    std::string text;
    grid::Row scratch;
    for (grid::RowNumber number = buffer.oldestRow(); number < buffer.endRow(); ++number) {
        const grid::Row& row = buffer.row(number, scratch);
        for (int column = 0; column < row.columns(); ++column) {
            text += letterOfCell(terminal, row, column);
        }
        text.erase(text.find_last_not_of('.') + 1);
        text += '|';
    }
    return text.erase(text.find_last_not_of('|') + 1);
}

TEST(Graphics, PicturesFollowTheText) {
    const std::string red = sixelBlock('r', 3, 2);
    const std::string blue = kittyBlock(3, 2, ",i=7");
    const std::string halfGreen = "\033P0;1q#1;2;0;100;0!10?!10~\033\\";
    const std::pair<std::string, std::string_view> cases[] = {
        {"A" + red + "\nB", "Arrr|.rrr|.B"},
        {"\033[?8452h" + red + "B", "rrr|rrrB"},
        {"\033[?8452h\033[9G" + red + "B", "........rr|........rr|B"},
        {"\033[?80h\033[3;5H" + red + "B", "rrr|rrr|....B"},
        {"\033[?80h" + sixelBlock('r', 1, 9), "r|r|r|r"},
        {"A\r\n" + sixelBlock('r', 1, 6) + "\nB", "A|r|r|r|r|r|r|B"},
        {red + "\033[1;2HA", "rAr|rrr"},
        {red + "\033[1;2H\033[K", "r|rrr"},
        {red + "\033[1;2H\033[X", "r.r|rrr"},
        {red + "\033[1;2H\033[2@", "r..rr|rrr"},
        {red + sixelBlock('g', 1, 1) + "\033[2;1H\033[P", "rrr|rr"},
        {red + "\033[L", "rrr||rrr"},
        {red + "\033[1;2;2;3;1;3;5;1$v", "rrr|rrr|....rr|....rr"},
        {red + "\033[1;1;2;2$z", "..r|..r"},
        {red + "\033[2JA", "|A"},
        {red + "\033c", ""},
        {red + "\033[H\033#6", "|rrr"},
        {red + "\033[H\033#5", "rrr|rrr"},
        {blue + "\033[H\033#6", "bbb|bbb"},
        {red + "\033[H" + halfGreen, "rgr|rrr"},
        {"AB\r" + halfGreen, "Ag"},
        {"A\033[4HB\033[2;3r\033[2H" + sixelBlock('r', 1, 5), "A|r|r|B"},
        {"\033[1;2r\033[3H" + sixelBlock('r', 1, 5), "||r|r"},
        {"\033[?69h\033[2;3s\033[4HA\033[4;2H" + red, "||.rr|Arr"},
        {red + "\033[?1049h", ""},
        {red + "\033[?1049h" + blue + "\033[?1049l", "rrr|rrr"},
        {"\033Pq#1;2;100;0;0!20~\033[3HA", "rr||A"},
        {"\033#6\033[4G" + sixelBlock('r', 6, 1), "...rrrrrr"},
        {"\033[1;2r\033[3H\033P9q#1;2;100;0;0~\033\\A", "||A"},
        {"\033[1;3r\033[2;8H\033P9q#1;2;100;0;0~\033\\", "|.......r??|.......???"},

        {blue + "A", "bbb|bbbA"},
        {kittyBlock(2, 9, ",C=1") + "\033[3GA", "bbA|bb|bb|bb"},
        {"\033[4H" + blue + "\r\n\n\n\nA", "|||bbb|bbb||||A"},
        {blue + "\033[HA\033[K\033[J\033[3P", "bbb|bbb"},
        {blue + "\033[2J", ""},
        {blue + "\033[2;4r\033[S", "bbb"},
        {blue + "\033[?69h\033[2;3s\033[T", "b|bbb|.bb"},
        {blue + "\033_Ga=d\033\\", ""},
        {blue + "\033_Ga=d,d=p,x=4,y=1\033\\", "bbb|bbb"},
        {blue + "\033_Ga=d,d=p,x=3,y=2\033\\", ""},
        {blue + "\n\n\n\n\n\033_Ga=d\033\\", "bbb|bbb"},
        {blue + "\n\n\n\n\n\033_Ga=d,d=i,i=7\033\\", ""},
        {red + "\033_Ga=d\033\\", "rrr|rrr"},
        {kittyBlock(1, 1, ",i=7,p=2") + "\033_Ga=p,i=7,p=2,c=2,r=1,q=1\033\\", ".bb"},
        {blue + kittyBlock(1, 1, ",i=7"), "|...b"},

        {"AB\033P1pW(I(R))P[10,20]V[20,20]\033\\", "AB|.rr"},
        {"\033P1pW(I(G))P[0,0]V[]P[30,40]V[]", "g||...g"},
    };
    for (const auto& [input, expected] : cases) {
        for (const bool incremental : {false, true}) {
            Options options = withGraphics();
            options.graphics.incremental = incremental;
            Headless whole({10, 4}, options);
            Headless piecemeal({10, 4}, options);
            // The VT340's own red and green are not pure.
            const std::string all = "\033PpS(M1(AH120L50S100)2(AH240L50S100))\033\\" + input;
            whole.play(all);
            for (const char byte : all) {
                piecemeal.play({&byte, 1});
            }
            EXPECT_EQ(pictured(whole.terminal), expected) << testing::PrintToString(input);
            EXPECT_EQ(pictured(piecemeal.terminal), expected) << testing::PrintToString(input);
        }
    }
}

TEST(Graphics, Replies) {
    const std::pair<std::string_view, std::string_view> cases[] = {
        {"\033[c", "\033[?64;1;2;3;4;6;9;15;16;17;18;21;22;28;29c"},
        {"\033[?1;1S\033[?1;4S", "\033[?1;0;256S\033[?1;0;1024S"},
        {"\033[?1;3;64S\033[?1;1S\033[?1;2S", "\033[?1;0;64S\033[?1;0;64S\033[?1;0;256S"},
        {"\033[?1;3;1S\033[?1;3;1025S", "\033[?1;3S\033[?1;3S"},
        {"\033[?2;1S\033[?2;4S", "\033[?2;0;100;80S\033[?2;0;8192;8192S"},
        {"\033[?3;1S\033[?2;3;9;9S", "\033[?3;0;800;480S\033[?2;3S"},
        {"\033[?4;1S\033[?1;5S", "\033[?4;1S\033[?1;2S"},
        {"\033[?80$p\033[?1070$p\033[?8452$p", "\033[?80;2$y\033[?1070;1$y\033[?8452;2$y"},
        {"\033_Ga=q,i=31,f=24,s=1,v=1;AAAA\033\\", "\033_Gi=31;OK\033\\"},
        {"\033_Xa=q,i=31\033\\\033_\033\\", ""},
        {"\033PpP[5,6]R(P)\033\\", "[5,6]\r"},
    };
    for (const auto& [input, expected] : cases) {
        EXPECT_EQ(Headless({10, 4}, withGraphics()).play(input), expected)
            << testing::PrintToString(input);
    }
}

TEST(Graphics, AreOffUnlessTheModelHasThem) {
    Headless plain;
    EXPECT_EQ(plain.play(sixelBlock('r', 1, 1) + kittyBlock(1, 1, ",i=1,q=0") +
                         "\033PpV[9,9]\033\\\033[?1;1S"),
              "\033[?1;3S");
    EXPECT_EQ(plain.terminal.placements().size(), 0);

    Headless vt382({10, 4}, {.terminalId = 382});
    EXPECT_EQ(vt382.play("\033[c\033[?1;1S"),
              "\033[?63;1;2;4;6;9;15;16;17;22;28;29c\033[?1;0;1024S");
}

TEST(Graphics, OnlyAGraphicsIdOrAResourceLimitsTheRegisters) {
    const struct {
        int terminalId;
        GraphicsOptions graphics;
        int registers;
    } cases[] = {
        {340, {}, 1024},
        {240, {}, 1024},
        {420, {.model = 340}, 16},
        {420, {.model = 240}, 4},
        {340, {.registers = 16}, 16},
    };
    for (const auto& [terminalId, graphics, registers] : cases) {
        Headless headless({10, 4}, {.terminalId = terminalId, .graphics = graphics});
        EXPECT_EQ(headless.play("\033[?1;1S"), fmt::format("\033[?1;0;{}S", registers));
    }
}

TEST(Graphics, RegisHasThePlanesOfTheModel) {
    // With two planes, register 5 is register 1.
    const std::string drawing = "\033PpS(M1(R))W(I5)V[]\033\\";
    for (const auto& [model, expected] : {std::pair{240, "r"}, std::pair{340, "?"}}) {
        Headless headless({10, 4}, {.terminalId = model});
        headless.play(drawing);
        EXPECT_EQ(pictured(headless.terminal), expected) << model;
    }
}

TEST(Graphics, SixelScrollsAndLeavesTheCursor) {
    // Each string starts on the last row, whose cells are 20 pixels high.
    const struct {
        const char* string;
        int scrolled;
        int rowsAboveTheLast;
    } cases[] = {
        // As in xterm, the cursor is on the last row of the picture or of its declared height.
        {"q\"5;1;40;60!40~-!40~", 2, 0},
        {"q\"1;1;10;60~", 2, 0},
        {"q~-~-~-~", 1, 0},
        {"0;1q\"1;1;10;40~-~-~-~-~-~-N-", 1, 0},
        {"q\"1;1~-?-?-?-?-", 0, 0},
        // As on a VT340, the whole of the last band is on the screen, with the cursor at its top.
        {"9;1q~-~-~-~", 1, 1},
        {"9;1q~-~-~-~-", 1, 0},
        {"1;1q~-~-~-", 2, 1},
        {"2;1q~", 1, 1},
        {"2;1q~-~", 3, 2},
        {"q\"1;1;10;6~-------", 2, 0},
        {"q-------", 2, 0},
        {"2;1q#1;2;0;0;0", 0, 0},
    };
    for (const auto& [string, scrolled, rowsAboveTheLast] : cases) {
        for (const bool incremental : {false, true}) {
            Options options = withGraphics();
            options.graphics.incremental = incremental;
            Headless headless({10, 4}, options);
            const grid::RowNumber top = headless.terminal.buffer().screenTop();
            headless.play(std::string("\033[4;3H\033P") + string);
            EXPECT_EQ(headless.play("\033\\\033[6n"),
                      fmt::format("\033[{};3R", 4 - rowsAboveTheLast))
                << string;
            EXPECT_EQ(headless.terminal.buffer().screenTop() - top, scrolled) << string;
        }
    }
}

TEST(Graphics, ASoftFontHasTheMatrixOfTheModelUnlessItGivesOne) {
    const struct {
        int model;
        /// DECDLD's parameters from the width on.
        const char* parameters;
        base::PixelSize dots;
    } cases[] = {
        {340, "", {10, 20}}, {330, "0;2", {6, 20}},     {340, "8;1;1", {10, 20}},
        {340, "4", {8, 10}}, {340, "15;1;2", {15, 12}}, {340, "9;1;2;16", {9, 16}},
        {382, "", {12, 30}}, {320, "", {15, 12}},       {220, "", {8, 10}},
        {420, "", {10, 16}}, {420, "0;11", {10, 10}},   {420, "0;22", {6, 8}},
    };
    for (const auto& [model, parameters, dots] : cases) {
        Headless headless({10, 4}, {.terminalId = model});
        headless.play(fmt::format("\033P1;1;0;{}{{ @~\033\\", parameters));
        const auto& glyphs = headless.terminal.softFont().glyphs;
        ASSERT_EQ(glyphs.size(), 1U);
        const SoftGlyph& glyph = glyphs.begin()->second;
        EXPECT_EQ((base::PixelSize{glyph.width, glyph.height}), dots) << model << ' ' << parameters;
    }
}

TEST(Graphics, SharedRegistersOutlastTheImage) {
    const std::string twice = "\033Pq#5;2;100;0;0~\033\\\n\033Pq#5~\033\\";
    Headless headless({10, 4}, withGraphics());
    headless.play(twice + "\n\033[?1070l" + twice);
    EXPECT_EQ(pictured(headless.terminal), "r|?|r|r");
}

TEST(Graphics, StringsStreamPastTheUsualLimit) {
    Options options = withGraphics();
    options.longestString = 8;
    options.graphics.incremental = true;
    Headless headless({10, 4}, options);
    headless.play("\033Pq#1;2;100;0;0~-~-~-~-~");
    EXPECT_EQ(pictured(headless.terminal), "r");
    headless.play("\033\\");
    EXPECT_EQ(pictured(headless.terminal), "r|r");
}

TEST(Graphics, PicturesSurviveResizing) {
    for (const bool reflow : {false, true}) {
        Options options = withGraphics();
        options.resize.reflow = reflow;
        Headless headless({10, 4}, options);
        headless.play("A\r\n" + sixelBlock('r', 8, 3) + "\r\n" + kittyBlock(6, 2) + "\r\n");
        const std::string before = pictured(headless.terminal);
        headless.terminal.resize({4, 3});
        EXPECT_EQ(pictured(headless.terminal), "A|rrrr|rrrr|rrrr|bbbb|bbbb");
        headless.terminal.resize({12, 9});
        EXPECT_EQ(pictured(headless.terminal), before);
        headless.play("\033[2;7HX");
        EXPECT_TRUE(pictured(headless.terminal).starts_with("A|rrrrrrXr|"));
    }
}

TEST(Graphics, ReflowKeepsTheTextBesideAPicture) {
    Headless headless({10, 4}, withGraphics());
    headless.play("0123456789ABC\r\n" + sixelBlock('r', 2, 2) + "\033[3;4HDEFGHI\033[4H\n");
    const std::string before = pictured(headless.terminal);
    headless.terminal.resize({6, 4});
    EXPECT_EQ(pictured(headless.terminal), "012345|6789AB|C|rr.DEF|GHI|rr");
    headless.terminal.resize({10, 4});
    EXPECT_EQ(pictured(headless.terminal), before);
}

TEST(Graphics, PicturesThatAreGoneAreFreed) {
    const std::string red = sixelBlock('r', 3, 2);
    std::string film;
    for (int frame = 0; frame < 50; ++frame) {
        film += "\033[H\033P0;1q#1!25~\033\\";
    }
    const std::pair<std::string, std::size_t> cases[] = {
        {film, 1},
        {red + "\033[2J", 0},
        {red + "\033[HABC\r\nABC", 0},
        {red + std::string(8, '\n'), 1},
        {red + std::string(20, '\n'), 0},
        {red + std::string(8, '\n') + "\033[3J", 0},
        {red + "\033[?1049h", 1},
        {kittyBlock(1, 1, ",i=1,U=1") + "\033[2J", 1},
        {kittyBlock(1, 1, ",i=1,U=1") + "\033c", 0},
    };
    for (const auto& [input, expected] : cases) {
        Options options = withGraphics();
        options.historyLimit = 10;
        Headless headless({10, 4}, options);
        headless.play(input);
        EXPECT_EQ(headless.terminal.placements().size(), expected) << testing::PrintToString(input);
    }
}

TEST(Graphics, HugeImagesKeepToTheQuotaAndYield) {
    Headless headless({400, 4}, withGraphics());
    const std::string huge = "\033P0;1q\"1;1;4000;4000\033\\\n";
    const std::string flood = huge + huge + huge + huge + huge;
    const std::size_t taken = headless.terminal.feed(flood);
    EXPECT_LE(taken, huge.size());
    headless.play(flood.substr(taken));
    const graphics::Placements& placements = headless.terminal.placements();
    EXPECT_LE(placements.ownedBytes(), graphics::imageQuota);
    EXPECT_EQ(placements.find(1), nullptr);
    EXPECT_NE(placements.find(5), nullptr);
    headless.play("\033[2J\033[3J");
    EXPECT_EQ(placements.ownedBytes(), 0);
}

TEST(Graphics, TextAlwaysReplacesSixelWhateverCameBefore) {
    const std::string pieces[] = {sixelBlock('r', 4, 2),
                                  sixelBlock('g', 20, 1),
                                  "\n",
                                  "\r",
                                  "AB",
                                  "\xe6\xbc\xa2",
                                  "\033[2@",
                                  "\033[3P",
                                  "\033[K",
                                  "\033[1K",
                                  "\033[2X",
                                  "\033[L",
                                  "\033[M",
                                  "\033[3C",
                                  "\033[A",
                                  "\033[44m",
                                  "\033[m",
                                  "\033[?69h\033[2;6s",
                                  "\033[?69l",
                                  "\033[1;1;2;4;1;2;3;1$v",
                                  "\033[?80h",
                                  "\033[?80l",
                                  "\033#6",
                                  "\033PpP[3,3]V[70,50]\033\\"};
    std::mt19937 random(1);
    for (int round = 0; round < 150; ++round) {
        Options options = withGraphics();
        options.resize.reflow = round % 2 == 0;
        options.graphics.regisSize = {80, 60};
        Headless headless({10, 4}, options);
        for (int step = 0; step < 30; ++step) {
            headless.play(pieces[random() % std::size(pieces)]);
            if (random() % 10 == 0) {
                headless.terminal.resize({static_cast<int>(3 + random() % 9), 4});
            }
        }
        headless.terminal.resize({12, 4});
        headless.play("\033[?69l\033[m");
        for (int row = 0; row < 4; ++row) {
            headless.play(fmt::format("\033[{}H\033#5", row + 1));
            for (int column = 0; column < 12; ++column) {
                headless.play("X");
            }
            ASSERT_TRUE(headless.terminal.buffer().screen().row(row).strips().empty()) << round;
        }
    }
}

} // namespace
} // namespace glass::vt
