#include "grid/rows/style.hpp"
#include "vt/headless.hpp"
#include "vt/options.hpp"
#include "xwsh/iris_ansi.hpp"
#include "xwsh/keyboard.hpp"

#include <gmock/gmock.h>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>

namespace glass::xwsh {
namespace {

class Iris final : DisplayPort {
public:
    explicit Iris(const vt::Options& options = {}) : host({10, 4}, options) {
        host.terminal.speak(dialect_);
    }
    [[nodiscard]] bool has(grid::Attribute attribute) const {
        return host.terminal.page().pen.has(attribute);
    }

    vt::Headless host;
    bool locked = false;
    bool visualBell = false;

private:
    void setLocked(bool on) override { locked = on; }
    void setVisualBell(bool on) override { visualBell = on; }

    Keyboard keyboard_{{}, {}};
    IrisAnsi dialect_{{}, keyboard_, *this};
};

TEST(IrisAnsi, ItsOwnRenditionHoldsEachTime) {
    Iris iris;
    for (int round = 0; round < 2; ++round) {
        iris.host.play("\033[1m\033[2m");
        EXPECT_FALSE(iris.has(grid::Attribute::bold));
    }
}

TEST(IrisAnsi, Replies) {
    const std::pair<std::string_view, std::string_view> cases[] = {
        {"\033[c", ""},
        {"\033Z", "\033[?1;2c"},
        {"\033[x", "\033[2;1;1;128;128;1;0x"},
        {"\033[5n\033[108n", "\033[0n"},
        {"\033[3g\033[100g\t\033[6n", "\033[1;9R"},
        {"\033[101n", "\033P5.y#ffffff\033\\"},
        {"\033P4.yred\033\\\033[100n\033[106n", "\033P4.y#ff0000\033\\\033P10.y#aa0000\033\\"},
        {"\033P4.yno colour\033\\\033[100n", "\033P4.y#000000\033\\"},
        {"\033P8.y#123456\033\\\033[104n", "\033P8.y#123456\033\\"},
        {"\033[101;3/y\033[100n", "\033P4.y#ffff00\033\\"},
        {"\033[102;4/y\033[102;999/y\033[102/y\033[101n", "\033P5.y#0000ff\033\\"},
        {"\033[103;16/y\033[107n", "\033P11.y#000000\033\\"},
        {"\033[104;2/y\033[105n", "\033P9.y#00ff00\033\\"},
        {"\033[111;5;6/y\033[102n\033[103n", "\033P6.y#ff00ff\033\\\033P7.y#00ffff\033\\"},
        {"\033[111;5;6/y\033[?5h\033[102n", "\033P6.y#00ffff\033\\"},
        {"\033[203;5;12/y\033[18t", "\033[8;5;12t"},
        {"\033[203;65535/y\033[18t", "\033[8;50;10t"},
        {"\033[204;101;41/y\033[18t", "\033[8;3;11t"},
        {"x\033[101;1/y\033[2/y\033[18t\033[6n\033[100n",
         "\033[8;40;80t\033[1;1R\033P4.y#000000\033\\"},
        {"\033[?7l\0337\033[?7h\0338\033[?7$p", "\033[?7;2$y"},
    };
    for (const auto& [output, reply] : cases) {
        EXPECT_EQ(Iris().host.play(output), reply) << testing::PrintToString(output);
    }
}

TEST(IrisAnsi, LeavesOtherTerminalsAlone) {
    const Iris iris;
    vt::Headless plain;
    EXPECT_EQ(plain.play("\033[100n\033P1.ytitle\033\\\033[4/y"), "");
    EXPECT_THAT(plain.requests, testing::IsEmpty());
}

TEST(IrisAnsi, ObeysThePermissions) {
    vt::Options options;
    options.permissions.colour = options.permissions.window = options.permissions.title = {false};
    Iris iris(options);
    EXPECT_EQ(iris.host.play("\033[101;1/y\033[100n\033[2/y\033[3/y\033[205/y\033P1.yx\033\\"), "");
    EXPECT_THAT(iris.host.requests, testing::IsEmpty());
    EXPECT_EQ(iris.host.terminal.colours(), options.colours);
    EXPECT_EQ(iris.host.terminal.buffer().size().columns, 10);
}

TEST(IrisAnsi, CommandsTheWindow) {
    Iris iris;
    iris.host.play("\033P1.yone\033\\\033P3.ytwo\033\\\033[3/y\033[4/y\033[205;30;10/y\033[=9h");
    EXPECT_THAT(iris.host.requests, testing::ElementsAre("title one", "icon name two", "action 3",
                                                         "action 2", "move 30,900"));
    EXPECT_TRUE(iris.visualBell);
}

TEST(IrisAnsi, HasOneIntensityAtATime) {
    const std::tuple<std::string, bool, bool> cases[] = {
        {"2;1", true, false},  {"1;2", false, true},         {"1;21", false, false},
        {"1;22", true, false}, {"2;22", false, false},       {"1;38;5;2", true, false},
        {"1;", false, false},  {"2;48:2:1:1:1", false, true}};
    for (const auto& [parameters, bold, half] : cases) {
        Iris iris;
        iris.host.play("\033[" + parameters + "m");
        EXPECT_EQ(iris.has(grid::Attribute::bold), bold) << parameters;
        EXPECT_EQ(iris.has(grid::Attribute::faint), half) << parameters;
        EXPECT_EQ(iris.host.terminal.page().pen.underline(), grid::Underline::none);
    }
}

TEST(IrisAnsi, InsertsLinesInTheDefaultColours) {
    Iris iris;
    iris.host.play("\033[41m\033[2J\033[L");
    EXPECT_TRUE(iris.host.terminal.page().cursorRow().at(3).style.background.isStandard());
    EXPECT_FALSE(iris.host.terminal.page().pen.background.isStandard());
}

TEST(IrisAnsi, KeepsTheHistoryWhileTheDisplayIsLocked) {
    Iris iris;
    iris.host.play("a\r\nb\r\nc\r\nd\r\ne\033[=6h\r\nf\r\ng");
    EXPECT_TRUE(iris.locked);
    EXPECT_EQ(iris.host.history(), "a");
    iris.host.play("\033[=6l\r\nh");
    EXPECT_EQ(iris.host.history(), "a|d");
    iris.host.play("\033[14/y");
    EXPECT_EQ(iris.host.history() + iris.host.screen(), "");
    iris.host.play("\033[=6h\033ci\n\n\n\n");
    EXPECT_FALSE(iris.locked);
    EXPECT_EQ(iris.host.history(), "i");
}

} // namespace
} // namespace glass::xwsh
