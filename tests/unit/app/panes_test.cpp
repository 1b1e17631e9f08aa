#include "app/fixture.hpp"
#include "app/pane/input/selector.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/window.hpp"
#include "app/window/window_fonts.hpp"
#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/fixture.hpp"
#include "platform/window.hpp"

#include <cstdint>
#include <fmt/format.h>
#include <string>
#include <string_view>
#include <tuple>

namespace glass::app {
namespace {

constexpr base::Rgb red{255, 0, 0};
constexpr base::Rgb blue{0, 0, 255};

/// A window with two panes side by side, of which the right one is current.
class TwoPanes : public AppTest {
protected:
    void open(const config::Arguments& arguments = {}) {
        window = &start(arguments);
        left = &window->panes().current();
        right = &split(*window);
        ask(*left);
        ask(*right);
    }

    Window* window = nullptr;
    PaneHost* left = nullptr;
    PaneHost* right = nullptr;
};

TEST_F(TwoPanes, EachIsDrawnInItsOwnRectangle) {
    open();
    EXPECT_EQ(left->grid(), (base::GridSize{9, 5}));
    EXPECT_EQ(right->grid(), (base::GridSize{9, 5}));
    show(*left, "\033]11;red\a\033[?25l");
    show(*right, "\033]11;blue\a\033[?25l");
    const auto [width, height] = desktop.windows[0]->size();
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            ASSERT_EQ(colourAt({x, y}) == red, left->area().contains({x, y})) << x << ' ' << y;
            ASSERT_EQ(colourAt({x, y}) == blue, right->area().contains({x, y})) << x << ' ' << y;
        }
    }
}

TEST_F(TwoPanes, TheSurvivorTakesTheWholeWindow) {
    open();
    show(*left, "\033]11;red\a\033]2;left\a");
    const base::PixelPoint inRight = middleOf(*right, {3, 3});
    right->close();
    ASSERT_TRUE(eventually([this] { return window->panes().size() == 1; }));
    settle();
    EXPECT_EQ(left->grid(), (base::GridSize{20, 5}));
    EXPECT_EQ(colourAt(inRight), red);
    EXPECT_EQ(desktop.windows[0]->title, "left");
}

TEST_F(TwoPanes, KeysTheTitleAndFocusReportsFollowAClick) {
    open();
    ask(*left, "\033[?1004h\033]2;left\a");
    ask(*right, "\033[?1004h\033]2;right\a");
    ask(*left, "\033]2;still left\a");
    EXPECT_EQ(desktop.windows[0]->title, "right");
    press("a");
    drag(middleOf(*left, {1, 1}), middleOf(*left, {1, 1}));
    press("b");
    EXPECT_EQ(ask(*right), "a\033[O");
    EXPECT_EQ(ask(*left), "\033[Ib");
    EXPECT_EQ(desktop.windows[0]->title, "still left");
}

TEST_F(TwoPanes, TheMouseIsReportedInThePanesOwnCells) {
    open();
    ask(*right, "\033[?1000h\033[?1006h");
    drag(middleOf(*right, {1, 2}), middleOf(*right, {1, 2}));
    EXPECT_EQ(ask(*right), "\033[<0;3;2M\033[<0;3;2m");
}

TEST_F(TwoPanes, ADragStaysInItsPaneAndTakesTheHighlightFromTheOther) {
    open();
    show(*left, "one two");
    show(*right, "three");
    drag(middleOf(*right, {0, 0}), middleOf(*right, {0, 3}));
    EXPECT_EQ(desktop.selections->offered["PRIMARY"], "thr");
    drag(middleOf(*left, {0, 4}), middleOf(*right, {0, 3}));
    EXPECT_THAT(desktop.selections->offered["PRIMARY"], testing::StartsWith("two"));
    EXPECT_TRUE(right->pane().part<Selector>().selection().range().empty());
}

TEST_F(TwoPanes, ModesBelongToThePane) {
    open({"-xrm", "*bellSuppressTime: 0"});
    for (const int mode : {30, 35, 1010, 1011, 1014, 1040, 1041, 1042, 1043, 1044}) {
        const std::string query = fmt::format("\033[?{}$p", mode);
        const std::string before = ask(*right, query);
        const char other = before.ends_with(";1$y") ? 'l' : 'h';
        EXPECT_NE(ask(*left, fmt::format("\033[?{}{}", mode, other) + query), before) << mode;
        EXPECT_EQ(ask(*right, query), before) << mode;
    }
    ask(*left, "\033[?1043h\a");
    ask(*right, "\033[?1043l\a");
    EXPECT_THAT(desktop.windows[0]->rings,
                testing::ElementsAre(testing::Field(&platform::Ring::raises, true),
                                     testing::Field(&platform::Ring::raises, false)));
}

TEST_F(TwoPanes, SoftFontsBelongToThePane) {
    open({"-ti", "420", "-xrm", "*dimUnfocused: 0"});
    const auto loadAndShow = [](std::string_view sixels) {
        return fmt::format("\033[?25l\033P1;1;1;5;1;2;6;0{{ @{}\033\\\033( @!", sixels);
    };
    show(*left, loadAndShow("~~~~~"));
    const std::uint64_t generation = std::get<WindowFonts&>(window->parts()).glyphs().generation();
    show(*right, loadAndShow("@???"));
    perform(*left, "redraw");
    EXPECT_EQ(colourAt(middleOf(*left, {0, 0})), left->textColours().ink);
    EXPECT_EQ(colourAt(middleOf(*right, {0, 0})), right->textColours().ground);
    EXPECT_EQ(std::get<WindowFonts&>(window->parts()).glyphs().generation(), generation);
}

TEST_F(TwoPanes, ASynchronisedFrameHoldsBackOnlyItsOwnPane) {
    open();
    ask(*left, "\033[?2026h\033]11;red\a");
    show(*right, "\033]11;blue\a");
    EXPECT_EQ(colourAt(middleOf(*right, {3, 3})), blue);
    if (ask(*left, "\033[?2026$p") == "\033[?2026;1$y") {
        EXPECT_NE(colourAt(middleOf(*left, {3, 3})), red);
    }
    show(*left, "\033[?2026l");
    EXPECT_EQ(colourAt(middleOf(*left, {3, 3})), red);
}

TEST_F(TwoPanes, NeitherProgramChangesTheWindowOrItsFont) {
    open({"-xrm", "*allowWindowOps: true", "-xrm", "*allowFontOps: true"});
    const base::PixelSize size = desktop.windows[0]->size();
    show(*right, "\033[8;9;40t\033[4;200;200t\033[9;1t\033]50;8x12\a\033[?10h");
    EXPECT_EQ(desktop.windows[0]->size(), size);
    EXPECT_EQ(left->grid(), (base::GridSize{9, 5}));
}

} // namespace
} // namespace glass::app
