// The limits and safety rules of docs/security.md that need no window.

#include "grid/decorations.hpp"
#include "grid/history/history.hpp"
#include "grid/rows/style.hpp"
#include "headless.hpp"
#include "vt/options.hpp"
#include "vt/parts/titles.hpp"
#include "vt/terminal.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::vt {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::SizeIs;

/// The text so many times, with the count from 0 in place of any "{}".
std::string counted(std::string_view pattern, int times) {
    std::string text;
    for (int i = 0; i < times; ++i) {
        text += fmt::format(fmt::runtime(pattern), i);
    }
    return text;
}

Options allowingAllOperations() {
    Options options;
    options.permissions.window.allowAll = true;
    options.graphics = {.model = 340, .kitty = true, .regisReports = false};
    return options;
}

const grid::Decoration& decorationAt(const Headless& headless, int column) {
    const Terminal& terminal = headless.terminal;
    return terminal.decorations().find(
        terminal.buffer().screen().row(0).at(column).style.decoration());
}

TEST(Limits, NumbersSaturate) {
    EXPECT_EQ(Headless().play("\033[65534$p\033[65536$p\033[?99999999999999999999$p"),
              "\033[65534;0$y\033[65535;0$y\033[?65535;0$y");
}

TEST(Limits, ParametersPastThe32ndAreIgnored) {
    // The parser has one path for a sequence in one piece, and another for the rest.
    for (const std::string_view opening : {"\033[", "\033[\177"}) {
        EXPECT_EQ(
            Headless().play(fmt::format("{}{}1;4;7m\033P$qm\033\\", opening, counted("0;", 31))),
            "\033P1$r0;1m\033\\");
    }
}

TEST(Limits, TheClipboardTakes8MegabytesAndNoPartOfMore) {
    constexpr std::size_t groups = (8 << 20) / 3 + 1;
    Headless headless({10, 4}, allowingAllOperations());
    headless.play("\033]52;c;" + std::string(4 * groups, 'A') + "\a");
    EXPECT_EQ(headless.clipboard.size(), 3 * groups);
    headless.play("\033]52;c;" + std::string(4 * groups + 100, 'B') + "\aafter");
    EXPECT_THAT(headless.requests, SizeIs(1));
    EXPECT_EQ(headless.screen(), "after");
}

TEST(Limits, ACellKeepsSoManyCodePoints) {
    for (const auto& [modes, kept] : {std::pair{"", 3}, std::pair{"\033[?2027h", 32}}) {
        Headless headless;
        headless.play(modes + ("q" + counted("\u0301", 100)));
        EXPECT_THAT(headless.terminal.buffer().screen().row(0).codesAt(0), SizeIs(kept));
    }
}

TEST(Limits, StacksLoseTheirOldest) {
    Headless titles;
    titles.play(counted("\033]2;{}\a\033[22t", 100) + counted("\033[23t", 100));
    EXPECT_EQ(titles.terminal.titles().get(Titles::Which::title), "90");
    EXPECT_EQ(Headless().play(counted("\033]10;#0000{:02}\a\033[#P", 100) +
                              counted("\033[#Q", 100) + "\033]10;?\a"),
              "\033]10;rgb:0000/0000/9090\a");
    EXPECT_EQ(Headless().play(counted("\033[38;5;{}m\033[#{{", 100) + counted("\033[#}}", 100) +
                              "\033P$qm\033\\"),
              "\033P1$r0;38:5:90m\033\\");
    EXPECT_EQ(Headless().play(counted("\033[>{}u", 32) + "\033[<15u\033[?u\033[<u\033[?u"),
              "\033[?16u\033[?0u");
}

TEST(Limits, LongTextsAreCutOrRefused) {
    Headless headless({10, 4}, allowingAllOperations());
    EXPECT_EQ(headless.play("\033]2;" + std::string(3000, 't') + "\a\033[21t"),
              "\033]l" + std::string(1024, 't') + "\033\\");
    EXPECT_THAT(headless.terminal.titles().get(Titles::Which::title), SizeIs(2048));

    headless.play(fmt::format("\033]8;id={1};{0}\aa\033]8;;{0}x\ab", std::string(2083, 'u'),
                              std::string(300, 'i')));
    EXPECT_THAT(decorationAt(headless, 0).link, SizeIs(2083));
    EXPECT_THAT(decorationAt(headless, 0).linkId, SizeIs(250));
    EXPECT_THAT(decorationAt(headless, 1).link, IsEmpty());

    headless.requests.clear();
    headless.play(fmt::format("\033]9;{0}\a\033]9;{0}n\a\033]9;a\nb\a", std::string(1024, 'n')));
    EXPECT_THAT(headless.requests, SizeIs(1));

    headless.play(fmt::format("\033P1;1|17/{0};18/{0}44\033\\\033P1;1|256/44\033\\",
                              std::string(2 * 4096, '4')));
    EXPECT_THAT(headless.terminal.keyboard().userKeys, testing::ElementsAre(testing::Key(17)));

    EXPECT_LT(headless.play("\033P+q" + counted("436f;", 10'000) + "\033\\").size(), 1100U);
}

TEST(Limits, TheOldestLinksGoAndAResetFreesTheRest) {
    Headless headless;
    headless.play("\033]8;;first\aa\033]8;;second\ab" + counted("\033]8;;{}\a", 16'383));
    EXPECT_EQ(decorationAt(headless, 0).link, "");
    EXPECT_EQ(decorationAt(headless, 1).link, "second");
    const grid::DecorationId last = headless.terminal.page().pen.decoration();
    headless.play("\033c\033]8;;anew\aa");
    EXPECT_EQ(headless.terminal.decorations().find(last).link, "");
    EXPECT_EQ(decorationAt(headless, 0).link, "anew");
}

TEST(Limits, SoftFontsAreTwoSetsOfSmallGlyphs) {
    Headless headless;
    for (const char name : {'A', 'B', 'C'}) {
        headless.play(
            fmt::format("\033P0;0;1;999;0;2;999;1{{ {}{}\033\\", name, counted("~;", 200)));
    }
    EXPECT_THAT(headless.terminal.softFont().glyphs, SizeIs(2 * 96));
    EXPECT_THAT(headless.terminal.softFont().glyphs.begin()->second.dots, SizeIs(64 * 64));
}

TEST(Limits, AnImageHasNoSideOver8192) {
    Options options = allowingAllOperations();
    options.graphics.maxSize = {8192, 8192};
    Headless headless({2, 4}, options);
    const std::string pixels(4 * 8193, 'A');
    EXPECT_THAT(headless.play("\033_Gi=1,f=24,s=8192,v=1;" + pixels + "\033\\"), HasSubstr("OK"));
    EXPECT_THAT(headless.play("\033_Gi=1,f=24,s=8193,v=1;" + pixels + "\033\\"),
                HasSubstr("EFBIG"));
    headless.play("\033Pq\"1;1" + counted("~-", 2000) + "\033\\");
    EXPECT_EQ(headless.terminal.buffer().screenTop() + headless.terminal.page().cursor.row,
              8192 / Headless::cell.height);
}

TEST(Limits, TheOldestImagesAndPlacementsGo) {
    Headless headless({300, 2}, allowingAllOperations());
    headless.play(counted("\033_Gi=1{:04},f=24,s=1,v=1;AAAA\033\\", 4097));
    EXPECT_THAT(headless.play("\033_Ga=p,i=10000\033\\"), HasSubstr("ENOENT"));
    headless.play(counted("\033_Ga=p,i=10001\033\\", 290));
    EXPECT_THAT(headless.terminal.buffer().screen().row(0).strips().all(), SizeIs(256));
    headless.play(counted("\033_Ga=p,i=10001,U=1,p=1{:05}\033\\", 16'400));
    EXPECT_EQ(headless.terminal.placements().size(), 16'384U);
}

TEST(Limits, MacrographsShareTheirRoom) {
    Options options;
    options.graphics.model = 340;
    const std::string body(40'000, ',');
    EXPECT_EQ(
        Headless({10, 4}, options).play("\033Pp@:A" + body + "@;@:B" + body + "@;R(M(=))\033\\"),
        "\"0,65535\"\r");
}

TEST(Limits, ProgramsNameFewProperties) {
    Headless headless({10, 4}, allowingAllOperations());
    headless.play(counted("\033]3;P{}=v\a", 100) + "\033]3;P0=again\a");
    EXPECT_THAT(headless.requests, SizeIs(64 + 1));
    EXPECT_EQ(headless.requests.back(), "property P0=again");
}

TEST(Limits, OneSequenceLooksUpSoManyColours) {
    EXPECT_EQ(Headless().play("\033]4" + counted(";1;red", 1023) + ";1;?;2;?\a"),
              "\033]4;1;rgb:ffff/0000/0000\a");
}

TEST(Limits, TheWindowStaysWithinTheDisplay) {
    EXPECT_EQ(Headless().play("\033[8;65535;65535t\033[18t\033[4;65535;65535t\033[65535t\033[18t"),
              "\033[8;50;200t\033[8;50;200t");
}

TEST(Limits, RowsWithoutAByteFillAChunkOfHistoryToo) {
    Headless headless({2, 2});
    // Each row wraps, and is erased before it scrolls away.
    headless.play("\n" + counted("xxx\r\033[A\033[2X\033[B", 70'000));
    const grid::History& history = headless.terminal.buffer().history();
    EXPECT_EQ(history.chunk(0).text(), "\n");
    EXPECT_EQ(history.chunk(0).rows(), 65'536);
}

TEST(Limits, PrintingTheHistoryLetsKeysByEachTime) {
    EXPECT_EQ(Headless().terminal.feed("\033[?11i\033[?11i"), 6U);
}

/// A shell would run a reply that ended a line, and with it whatever the reply repeated.
TEST(Safety, NoReplyRepeatsTheRequestOrEndsALine) {
    const std::string text = "\rEVIL\n";
    std::vector<std::string> requests{"\033PpR(P)R(E)R(L)R(M(A))R(EVIL)\033\\"};
    for (const std::string& payload :
         {text, "?" + text, text + ";?", "1;?" + text, "i=1," + text, "436f;" + text,
          std::string("0D4556494C0A"), std::string("EVIL")}) {
        for (int number = 0; number < 140; ++number) {
            requests.push_back(fmt::format("\033]{};{}\033\\", number, payload));
        }
        for (const char* opening :
             {"P$q", "P+q", "P+Q", "P+p", "P!u", "P1$t", "P2$t", "P1;1|17/", "P{", "_G"}) {
            requests.push_back(fmt::format("\033{}{}\033\\", opening, payload));
        }
    }
    // These show what a request may have left behind.
    std::string reports =
        "\033[1$w\033[2$w\033[&u\033P+q544e;6b663138\033\\\033]50;?\a\033]52;c;?\a";
    reports += counted("\033[{}t", 22).substr(counted("\033[{}t", 11).size()) + "\005\033[c";
    Options options = allowingAllOperations();
    options.permissions.window.allowAll = false;
    Headless headless({10, 4}, options);
    for (const std::string& request : requests) {
        const std::string replies = headless.play(request + reports);
        EXPECT_THAT(replies, HasSubstr("\033[?64;"));
        EXPECT_THAT(replies, Not(testing::ContainsRegex("[\r\n]|EVIL|4556494C")))
            << testing::PrintToString(request);
    }
}

TEST(Safety, ByDefaultNoSequenceReachesFilesFontsOrOtherClients) {
    Options options;
    options.graphics.kitty = true;
    Headless headless({10, 4}, options);
    EXPECT_THAT(headless.play("\033]46;log\a\033[?46h\033]I;/etc/"
                              "passwd\a\033]50;fixed\a\033]3;A=b\a\033]52;c;QQ==\a\033[?46$p"),
                "\033[?46;2$y");
    EXPECT_THAT(headless.requests, IsEmpty());
    for (const char medium : {'f', 't', 's'}) {
        EXPECT_THAT(
            headless.play(fmt::format("\033_Gi=1,f=100,t={};L2V0Yy9wYXNzd2Q=\033\\", medium)),
            HasSubstr("ENOTSUP"));
    }
}

TEST(Safety, AllowingSendEventsTakesTheOtherPermissionsAway) {
    Options options = allowingAllOperations();
    options.permissions.sendEventsAllowed = true;
    Headless headless({10, 4}, options);
    EXPECT_EQ(headless.play("\033]2;title\a\033[21t\033]52;c;?\a"), "");
    EXPECT_THAT(headless.requests, IsEmpty());
}

} // namespace
} // namespace glass::vt
