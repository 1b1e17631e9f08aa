#include "app/fixture.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/tabs/close_question.hpp"
#include "app/window/window.hpp"
#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/fixture.hpp"
#include "widgets/question_box.hpp"
#include "widgets/tab_strip.hpp"

#include <string>
#include <tuple>

namespace glass::app {
namespace {

using widgets::Attention;

/// A window with two tabs, of which the second is current.
class TwoTabs : public AppTest {
protected:
    void open(const config::Arguments& arguments = {}) {
        window = &start(arguments);
        first = &window->panes().current();
        second = &openTab(*window);
        ask(*first);
        ask(*second);
    }
    const widgets::QuestionBox* question() {
        return std::get<CloseQuestion&>(window->parts()).box();
    }

    Window* window = nullptr;
    PaneHost* first = nullptr;
    PaneHost* second = nullptr;
};

TEST_F(TwoTabs, TheBarTakesRowsAndNotMoreWindow) {
    open();
    EXPECT_EQ(desktop.windows[0]->size(), (base::PixelSize{84, 34}));
    EXPECT_EQ(first->grid(), (base::GridSize{20, 3}));
    EXPECT_EQ(second->grid(), first->grid());
    endProgram(*second);
    ASSERT_TRUE(eventually([this] { return window->panes().size() == 1; }));
    EXPECT_EQ(first->grid(), (base::GridSize{20, 5}));
}

TEST_F(TwoTabs, AHiddenPaneTellsOfItsMostPressingNewsUntilItIsShown) {
    open();
    ask(*first, "\033]133;D;1\a");
    EXPECT_LE(first->attention(), Attention::output) << "no command had started";
    EXPECT_TRUE(eventually(
        [this] { return ask(*first, "x").empty() && first->attention() == Attention::output; }));
    ask(*first, "\033]133;C\a\033]133;D;0\a");
    EXPECT_EQ(first->attention(), Attention::commandSucceeded);
    ask(*first, "\a");
    EXPECT_EQ(first->attention(), Attention::bell);
    ask(*first, "\033]133;C\a\033]133;D;2;aid=7\a\a");
    EXPECT_EQ(first->attention(), Attention::commandFailed);
    ask(*second, "\a");
    EXPECT_EQ(second->attention(), Attention::none);
    perform(*second, "select-tab", {"1"});
    EXPECT_EQ(first->attention(), Attention::none);
}

TEST_F(TwoTabs, AHiddenPaneIsNotDrawnAndDoesNotWaitForFrames) {
    open({"-xrm", "*jumpScroll: false"});
    show(*first, "\033]11;red\a" + std::string(200, '\n'));
    EXPECT_EQ(colourAt(middleOf(*second, {2, 9})), second->textColours().ground);
    perform(*second, "next-tab");
    EXPECT_EQ(colourAt(middleOf(*first, {1, 9})), (base::Rgb{255, 0, 0}));
}

TEST_F(TwoTabs, AKeyWithNothingToDoGoesOn) {
    open();
    press("A-3");
    press("CA-Left");
    press("C-Next");
    EXPECT_EQ(ask(*second), "\0333\033[1;7D");
    EXPECT_EQ(&window->panes().current(), first);
}

TEST_F(TwoTabs, TabsGoRoundInTheOrderThatTheyWereMovedTo) {
    open();
    PaneHost& third = openTab(*window);
    perform(third, "move-tab", {"left"});
    EXPECT_EQ(window->panes().currentIndex(), 1);
    perform(third, "previous-tab");
    EXPECT_EQ(&window->panes().current(), first);
    perform(*first, "previous-tab");
    EXPECT_EQ(&window->panes().current(), second);
    perform(*second, "move-tab", {"right"});
    EXPECT_EQ(window->panes().currentIndex(), 0);
}

TEST_F(TwoTabs, ANameLosesItsControls) {
    open();
    perform(*second, "rename-tab", {"bu\aild"});
    EXPECT_EQ(window->panes().currentTab().name, "build");
}

TEST_F(TwoTabs, ADividerMovesByWholeCells) {
    open({"-geometry", "60x9"});
    PaneHost& third = split(*window);
    const int left = second->grid().columns;
    const int right = third.grid().columns;
    perform(third, "resize-pane", {"left", "5"});
    EXPECT_EQ(second->grid().columns, left - 5);
    EXPECT_EQ(third.grid().columns, right + 5);
}

TEST_F(TwoTabs, ClosingAsksAndNamesTheProgram) {
    open();
    desktop.windows[0]->listener->closeRequested();
    ASSERT_NE(question(), nullptr);
    EXPECT_EQ(question()->title + ' ' + question()->text,
              "Close this window? sleep is still running.");
    press("x");
    press("Escape");
    EXPECT_EQ(question(), nullptr);
    EXPECT_EQ(ask(*second), "");

    perform(*second, "close-pane");
    EXPECT_EQ(question()->title, "Close this tab?");
    press("Return");
    EXPECT_TRUE(eventually([this] { return window->panes().size() == 1; }));
    desktop.windows[0]->listener->closeRequested();
    EXPECT_TRUE(eventually([this] { return desktop.windows.empty(); }));
}

TEST_F(TwoTabs, TheQuestionGoesWithItsPane) {
    open();
    perform(*second, "close-pane");
    endProgram(*second);
    EXPECT_TRUE(eventually([this] { return question() == nullptr; }));
    EXPECT_EQ(window->panes().size(), 1);
}

TEST_F(TwoTabs, ConfirmCloseTurnsTheQuestionOff) {
    open({"-xrm", "*confirmClose: false"});
    perform(*second, "close-pane");
    EXPECT_EQ(window->panes().size(), 1);
}

TEST_F(TwoTabs, ADetachedPaneKeepsItsProgramAndItsText) {
    open({"-sb"});
    show(*second, "\033]2;moved\a\033]11;red\akept");
    perform(*second, "set-terminal-type", {"tek"});
    perform(*second, "detach-pane");
    ASSERT_EQ(application->windows().size(), 2);
    ASSERT_EQ(desktop.windows.size(), 2);
    PaneHost& moved = application->windows()[1]->panes().current();
    EXPECT_EQ(desktop.windows[1]->title, "moved");
    EXPECT_EQ(colourAt(middleOf(moved, {2, 9}), 1), (base::Rgb{255, 0, 0}));

    endProgram(*first);
    ASSERT_TRUE(eventually([this] { return desktop.windows.size() == 1; }));
    press("a");
    EXPECT_EQ(ask(moved, "\033[6n"), "a\033[1;5R");
}

TEST_F(TwoTabs, AnotherPaneIsDimmedAndZoomingHidesIt) {
    open({"-geometry", "40x9", "-xrm", "*dimUnfocused: 50", "-bg", "black"});
    PaneHost& third = split(*window);
    show(*second, "\033[48;2;200;0;0m\033[2J\033[?25l");
    const base::PixelPoint point = middleOf(*second, {3, 3});
    EXPECT_EQ(colourAt(point), (base::Rgb{100, 0, 0}));
    perform(third, "zoom-pane");
    EXPECT_EQ(third.grid(), first->grid());
    EXPECT_EQ(colourAt(point), (base::Rgb{0, 0, 0}));
    perform(third, "focus-pane", {"left"});
    EXPECT_EQ(colourAt(point), (base::Rgb{200, 0, 0}));
    EXPECT_LT(third.grid().columns, first->grid().columns);
}

} // namespace
} // namespace glass::app
