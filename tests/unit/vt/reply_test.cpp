#include "headless.hpp"
#include "input/events.hpp"
#include "vt/dispatch/mode_table.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/parts/mouse.hpp"
#include "vt/parts/printer.hpp"
#include "vt/parts/titles.hpp"
#include "vt/replies.hpp"

#include <algorithm>
#include <gmock/gmock.h>
#include <string>
#include <string_view>

namespace glass::vt {
namespace {

using testing::ElementsAre;

struct ReplyCase {
    std::string_view bytes;
    std::string_view reply;
};

constexpr ReplyCase replyCases[] = {
    {"\033[c", "\033[?64;1;2;6;9;15;16;17;18;21;22;28;29c"},
    {"\033[>c", "\033[>41;410;0c"},
    {"\033[=c", "\033P!|00000000\033\\"},
    {"\033[5n\033[2;3H\033[?6n", "\033[0n\033[?2;3;1R"},
    {"\033 G\033[5n", "\2330n"},
    {"\033[62\"p\033[?1$p", ""},
    {"\033[64\"p\033[5n\033[64;1\"p\033[?5n", "\2330n\033[?0n"},
    {"\033[61\"p\033P$qm\033\\\033P$q\"p\033\\", "\033P1$r0m\033\\\033P0$r\033\\"},
    {"\033(<\033[1$w", "\033P1$u1;1;1;@;@;@;0;2;@;<BBB\033\\"},
    {"\033]62;allowPasteControls\a",
     "\033]62;NUL,SOH,STX,ETX,EOT,ENQ,ACK,BEL,BS,HT,LF,VT,FF,CR,SO,SI,DLE,DC1,DC2,DC3,DC4,NAK,SYN,"
     "ETB,CAN,EM,SUB,ESC,FS,GS,RS,US,DEL,STTY,C0,NL\a"},
    {"\033[6m\033P$qm\033\\", "\033P1$r0;5m\033\\"},
    {"\033[4;31m\033#8\033P$qm\033\\", "\033P1$r0;31m\033\\"},
    {"\033[31ma\033[0;4m\033[$z\033[1;1;1;1#|", "\033[0;4;31m"},
    {"\033[42ma\033[0m\033[42$x\033[1;1;1;1#|", "\033[0;42m"},
    {"\033[?1061h\033c\033[?1061$p", "\033[?1061;1$y"},
    {"\033[?1h\033[?1$p\033[4$p\033[?60$p\033[?9999$p",
     "\033[?1;1$y\033[4;2$y\033[?60;4$y\033[?9999;0$y"},
    {"\033[?7s\033[?7l\033[?7r\033[?7$p", "\033[?7;1$y"},
    {"\033[1;4:3;38;5;100;48:2::1:2:3;58;5;1m\033P$qm\033\\",
     "\033P1$r0;1;4:3;38:5:100;48:2::1:2:3;58:5:1m\033\\"},
    {"\033[38:2:1:2:3;48;2;4;5;6;53m\033P$qm\033\\", "\033P1$r0;53;38:2::1:2:3;48:2::4:5:6m\033\\"},
    {"\033[38;5;300;1m\033P$qm\033\\", "\033P1$r0;1m\033\\"},
    {"\033[1;31m\033[30#{\033[0;4;32m\033[#}\033P$qm\033\\", "\033P1$r0;4;31m\033\\"},
    {"\033[2;3r\033P$qr\033\\\033[5 q\033P$q q\033\\", "\033P1$r2;3r\033\\\033P1$r5 q\033\\"},
    {"\033P$qrm -rf\033\\", "\033P0$r\033\\"},
    {"\033[1;31ma\033[22mb\033[1;1;1;2#|", "\033[0;31m"},
    {"ab\033[1;1;1;1;1$r\033[1;1;1;1#|", "\033[0;1m"},
    {"\033[3g\033[3G\033H\033[2$w", "\033P2$u3\033\\"},
    {"\033P1$t2;3;1;A;@;@;1;2;L;B0AA\033\\\033[1$w", "\033P1$u2;3;1;A;@;@;1;2;L;B0AA\033\\"},
    {"\033P+q436f;7878;436f\033\\\033P+q7878\033\\", "\033P1+r436f=323536\033\\\033P0+r\033\\"},
    {"\033P+Q736176654c696e6573\033\\", "\033P1+R736176654c696e6573=31303234\033\\"},
    {"\033[>4;2m\033[?4m\033[>4m\033[?4m", "\033[>4;2m\033[>4;0m"},
    {"\033[>1u\033[=4;2u\033[?u\033[?1049h\033[?u\033[?1049l\033[<u\033[?u",
     "\033[?5u\033[?0u\033[?0u"},
    {"\033]4;1;#102030;1;?\a\033]104\a\033]4;1;?\033\\",
     "\033]4;1;rgb:1010/2020/3030\a\033]4;1;rgb:cdcd/0000/0000\033\\"},
    {"\033]10;red;?\a\033]10;?\a", "\033]11;rgb:ffff/ffff/ffff\a\033]10;rgb:ffff/0000/0000\a"},
    {"\033[#P\033]11;red\a\033[#R\033[#Q\033]11;?\a", "\033[?1;1#Q\033]11;rgb:ffff/ffff/ffff\a"},
    {"\033[?996n", "\033[?997;2n"},
    {"\033[14t\033[16t\033[8;3;12t\033[18t", "\033[4;80;100t\033[6;20;10t\033[8;3;12t"},
    {"\033[?2048h", "\033[48;4;10;80;100t"},
    {"\033[22t\033[#S", "\033[1;10#S"},
    {"\033]60\a", "\033]60;allowColorOps,allowMouseOps,allowTcapOps,allowTitleOps\a"},
    // What could leak or be turned against the user is off until it is allowed.
    {"\033[21t\033[20t\033]52;c;?\a\033]50;?\a\033[1;1*y", ""},
};

TEST(Replies, AreAsDocumented) {
    for (const ReplyCase& each : replyCases) {
        EXPECT_EQ(Headless().play(each.bytes), each.reply) << testing::PrintToString(each.bytes);
    }
}

Options allowingEverything() {
    Options options;
    options.permissions.window.allowAll = true;
    return options;
}

TEST(Replies, AllowedOnesCarryNoControls) {
    Headless headless({10, 4}, allowingEverything());
    EXPECT_EQ(headless.play("\033]2;a\nb\a\033[21t"), "\033]la?b\033\\");
    EXPECT_EQ(headless.play("\033]52;c;Z2 xh'c3M=\a\033]52;c;?\a"), "\033]52;c;Z2xhc3M=\a");
    EXPECT_EQ(headless.play("\033]52;c;!\a\033]52;c;?\a"), "\033]52;c;\a");
    EXPECT_EQ(headless.play("\033]52;c;Z2xhc3M=\a\033]52;xc;?\a"), "\033]52;c;Z2xhc3M=\a");
    EXPECT_EQ(headless.play("ab c\033[1m \033[m  \033[7;1;1;1;1;10*y"), "\033P7!~FDDA\033\\");
}

TEST(Requests, AnEmptyTitleBringsBackTheUsualOne) {
    Headless headless;
    headless.terminal.titles().setUsual("shell", "sh");
    headless.play("\033]0;vim\a\033]2;\a");
    EXPECT_EQ(headless.terminal.titles().get(Titles::Which::title), "shell");
    EXPECT_EQ(headless.terminal.titles().get(Titles::Which::iconName), "vim");
}

TEST(Replies, BoldIsReportedAsBrightWhereItIsShownSo) {
    Options options;
    options.text.boldIsBright = true;
    EXPECT_EQ(
        Headless({10, 4}, options).play("\033[1;34ma\033[38;5;4mb\033[1;1;1;1#|\033[1;2;1;2#|"),
        "\033[0;1;94m\033[0;1;34m");
    EXPECT_EQ(Headless({10, 4}, options).play("\033[1;34m\033[K\033[1;1;1;1#|"), "\033[0;94m");
}

TEST(Requests, AFrameFitsBetweenTwoSynchronisedUpdates) {
    Headless headless;
    const std::string first = "\033[?2026ha\033[?2026l";
    EXPECT_EQ(headless.terminal.feed(first + "\033[?2026hb"), first.size());
    EXPECT_FALSE(headless.terminal.modes().synchronised);
}

TEST(Requests, ReachTheirPorts) {
    Headless headless;
    headless.play("\a\033]2;é\a\033[22;2t\033]2;x\a\033[23;2t\033]777;notify;t;b\a\033]9;4;1\a");
    EXPECT_THAT(headless.requests,
                ElementsAre("bell 0", "title é", "title x", "title é", "notify t/b"));
}

TEST(Requests, AnOverlongStringIsDroppedWhole) {
    Options options;
    options.longestString = 10;
    Headless headless({10, 4}, options);
    headless.play("\033]2;0123456789\a\033]2;short\a");
    EXPECT_THAT(headless.requests, ElementsAre("title short"));
}

TEST(Printer, PrintsRowsAndPassesBytesThrough) {
    Headless headless({10, 2});
    headless.play("a\033[1mb\033[?1i\033[5i\033[4xraw\033[4ic");
    EXPECT_EQ(headless.printed, "\033#5\033[0ma\033[0;1mb\033[0m\r\n\033[4xraw");
    EXPECT_EQ(headless.screen(), "abc");
}

TEST(Modes, AreSortedForTheLookUp) {
    for (const ModeKind kind : {ModeKind::ansi, ModeKind::dec}) {
        EXPECT_TRUE(std::ranges::is_sorted(modesOf(kind), {}, &Mode::number));
        EXPECT_TRUE(std::ranges::is_sorted(inertModesOf(kind)));
    }
}

TEST(Mouse, ReportsInTheChosenProtocol) {
    using Kind = input::PointerEvent::Kind;
    const auto drag = [](std::string_view modes) {
        Headless headless;
        headless.play(modes);
        Mouse& mouse = headless.terminal.mouse();
        mouse.report({Kind::press, 1}, {{15, 5}, {0, 1}});
        headless.terminal.feed("\033[1;2;1;1;5T");
        mouse.report({.kind = Kind::motion, .buttons = {1}}, {{16, 5}, {0, 1}});
        mouse.report({.kind = Kind::motion, .buttons = {1}}, {{25, 25}, {1, 2}});
        mouse.report({.kind = Kind::release, .button = 1, .buttons = {1}}, {{25, 25}, {1, 2}});
        return headless.takeReplies();
    };
    EXPECT_EQ(drag(""), "");
    EXPECT_EQ(drag("\033[?9h"), "\033[M \"!");
    EXPECT_EQ(drag("\033[?1000h"), "\033[M \"!\033[M##\"");
    EXPECT_EQ(drag("\033[?1002;1006h"), "\033[<0;2;1M\033[<32;3;2M\033[<0;3;2m");
    EXPECT_EQ(drag("\033[?1000;1015h"), "\033[32;2;1M\033[35;3;2M");
    EXPECT_EQ(drag("\033[?1000;1016h"), "\033[<0;16;6M\033[<0;26;26m");
    EXPECT_EQ(drag("\033[?1001;1006h"), "\033[<0;2;1M\033[<3;2t");
    EXPECT_EQ(drag("\033[1'z\033[1;3'{"), "\033[2;4;1;2&w\033[3;0;2;3&w");
}

} // namespace
} // namespace glass::vt
