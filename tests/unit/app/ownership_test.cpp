#include "app/application.hpp"
#include "app/fixture.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/tabs/split_tree.hpp"
#include "app/window/window.hpp"
#include "base/colour.hpp"
#include "base/diagnostics.hpp"
#include "base/geometry.hpp"
#include "io/session.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <fmt/format.h>
#include <numeric>
#include <string>
#include <vector>

namespace glass::app {
namespace {

using Ownership = AppTest;

std::size_t panesOf(const Application& application) {
    std::size_t count = 0;
    for (const auto& window : application.windows()) {
        count += window->panes().size();
    }
    return count;
}

TEST_F(Ownership, TwoWindowsAndThreePanesCloseInAnyOrder) {
    std::array order{0, 1, 2};
    do {
        for (const bool byExit : {true, false}) {
            Window& first = start();
            std::array hosts{&first.panes().current(), &split(first),
                             &openWindow().panes().current()};
            for (PaneHost* host : hosts) {
                // Each leaves behind what could call it back: timers, a read, a highlight.
                show(*host, "\033[5mtext\033[?2026h\033[?2026l");
                perform(*host, "search", {"text"});
                perform(*host, "select-set", {"PRIMARY"});
                host->performer()("visual-bell", {});
            }
            for (const int index : order) {
                const std::size_t before = panesOf(*application);
                const std::vector<std::string> place{"SECONDARY"};
                hosts[index]->performer()("insert-selection", {place});
                byExit ? endProgram(*hosts[index]) : hosts[index]->close();
                ASSERT_TRUE(eventually([&] { return panesOf(*application) == before - 1; }));
                hosts[index] = nullptr;

                reloadWith(fmt::format("*saveLines: {}", before));
                for (PaneHost* host : hosts) {
                    EXPECT_TRUE(host == nullptr || ask(*host, "\033[H\033[6n") == "\033[1;1R");
                }
                EXPECT_EQ(desktop.windows.size(), (hosts[0] || hosts[1]) + (hosts[2] != nullptr));
            }
            EXPECT_FALSE(application->run().failure);
        }
    } while (std::ranges::next_permutation(order).found);
}

TEST_F(Ownership, ClosingAWindowClosesItsPanesAndNoOthers) {
    desktop.serverResources = "*confirmClose: false";
    split(start());
    PaneHost& other = openWindow().panes().current();
    desktop.windows[0]->listener->closeRequested();
    EXPECT_TRUE(eventually([this] { return desktop.windows.size() == 1; }));
    EXPECT_EQ(&application->windows()[0]->panes().current(), &other);
    EXPECT_TRUE(other.pane().part<io::Session>().running());
}

TEST_F(Ownership, APaneGoesWithItsMenuAndItsOtherWindows) {
    Window& window = start();
    PaneHost& host = split(window);
    perform(host, "set-visibility", {"tek", "on"});
    perform(host, "popup-menu", {"vtMenu"});
    ASSERT_EQ(desktop.windows.size(), 2);
    ASSERT_EQ(desktop.windows[0]->popups.size(), 1);
    endProgram(host);
    EXPECT_TRUE(eventually([&] { return window.panes().size() == 1; }));
    EXPECT_EQ(desktop.windows.size(), 1);
    EXPECT_TRUE(desktop.windows[0]->popups.empty());
}

TEST_F(Ownership, ASlowSelectionOwnerMayAnswerAfterThePaneHasGone) {
    Window& window = start();
    PaneHost& first = window.panes().current();
    PaneHost& second = split(window);
    desktop.selections->slow = true;
    perform(second, "insert-selection", {"PRIMARY"});
    second.close();
    ASSERT_TRUE(eventually([&] { return window.panes().size() == 1; }));
    desktop.selections->unanswered("late");
    EXPECT_EQ(ask(first), "");
}

TEST_F(Ownership, AFaultShowsInEveryWindow) {
    PaneHost& host = start().panes().current();
    openWindow();
    const base::PixelPoint corner = middleOf(host, {0, 19});
    const base::Rgb plain = colourAt(corner);
    testing::internal::CaptureStderr();
    loop.faults().report("trouble");
    testing::internal::GetCapturedStderr();
    settle();
    EXPECT_NE(colourAt(corner, 0), plain);
    EXPECT_NE(colourAt(corner, 1), plain);
}

TEST_F(Ownership, AFatalErrorHangsUpOnEveryPane) {
    split(start());
    openWindow();
    desktop.onFatalError.notify(base::Failure("gone"));
    EXPECT_TRUE(eventually([this] { return application->windows().empty(); }));
}

TEST_F(Ownership, OnlyTheLastPanesFailureIsTheOutcome) {
    Window& window = start();
    PaneHost& first = window.panes().current();
    testing::internal::CaptureStderr();
    window.split(SplitDirection::down, {.command = {"/no/such/program", "argument"}});
    EXPECT_TRUE(eventually([&] { return window.panes().size() == 1; }));
    EXPECT_THAT(testing::internal::GetCapturedStderr(), testing::HasSubstr("/no/such/program"));
    endProgram(first);
    EXPECT_FALSE(application->run().failure);
}

} // namespace
} // namespace glass::app
