#include "app/fixture.hpp"
#include "app/pane/layout.hpp"
#include "app/window/host/pane_host.hpp"
#include "base/geometry.hpp"
#include "fake_platform.hpp"
#include "input/events.hpp"
#include "input/keys.hpp"

#include <cstdint>
#include <vector>

namespace glass::app {
namespace {

using OneWindow = AppTest;

TEST_F(OneWindow, AReportWaitsForTheResizeBeforeIt) {
    PaneHost& host = start({"-xrm", "*allowWindowOps: true"}).panes().current();
    EXPECT_EQ(ask(host, "\033[8;7;30t\033[18t"), "\033[8;7;30t");
    EXPECT_EQ(desktop.windows[0]->size(), (base::PixelSize{30 * 4 + 4, 7 * 6 + 4}));
}

TEST_F(OneWindow, WorksWithoutTheOptionalCapabilities) {
    PaneHost& host =
        start({"-xrm", "*allowWindowOps: true", "-xrm", "*activeIcon: true"}).panes().current();
    // A window with no position refuses to report one, so only the status report is answered.
    EXPECT_EQ(ask(host, "\033[3;50;60t\033[6t\033]1;icon\a\033]3;NAME=value\a\033[13t\033[5n"),
              "\033[0n");
    show(host, "word");
    drag(middleOf(host, {0, 0}), middleOf(host, {0, 4}));
    perform(host, "insert-selection", {"CUT_BUFFER0", "PRIMARY"});
    EXPECT_EQ(ask(host), "word");
}

TEST_F(OneWindow, TheBellRingsOnceWithinItsQuietTime) {
    PaneHost& host = start({"-vb", "-xrm", "*bellSuppressTime: 1000000", "-xrm",
                            "*visualBellDelay: 100000", "-xrm", "*bellIsUrgent: true"})
                         .panes()
                         .current();
    show(host, "\a\a");
    ASSERT_EQ(desktop.windows[0]->rings.size(), 1);
    EXPECT_TRUE(desktop.windows[0]->rings[0].urgent);
    EXPECT_FALSE(desktop.windows[0]->rings[0].audible);
    EXPECT_EQ(colourAt(middleOf(host, {3, 3})), host.textColours().ink);
}

TEST_F(OneWindow, AMenuIsPlacedRelativeToTheWindowAndWithinItsBounds) {
    start();
    desktop.windows[0]->listener->pointerEvent(
        input::holding("C", input::PointerEvent{input::PointerEvent::Kind::press, 1, {890, 20}}));
    ASSERT_EQ(desktop.windows[0]->popups.size(), 1);
    const base::PixelRect area = desktop.windows[0]->popups.begin()->second;
    EXPECT_EQ(area.x + area.width, 900);
    EXPECT_GE(area.y, -100);
    EXPECT_LE(area.y + area.height, 700);
}

TEST_F(OneWindow, SmoothScrollingAddsUpToClicksOfTheWheel) {
    PaneHost& host = start().panes().current();
    ask(host, "\033[?1000h\033[?1006h");
    for (int step = 0; step < 5; ++step) {
        desktop.windows[0]->listener->scrolled({.down = -0.5, .position = middleOf(host, {0, 0})});
    }
    EXPECT_EQ(ask(host), "\033[<64;1;1M\033[<64;1;1M");
}

TEST_F(OneWindow, PreeditTextShowsAtTheCursorAndLeavesTheScreenAlone) {
    PaneHost& host = start().panes().current();
    show(host, "ab");
    FakeWindow& window = *desktop.windows[0];
    const std::vector<std::uint32_t> plain = window.pixels.pixels;
    window.listener->preeditChanged({"日本", 3});
    settle();
    EXPECT_NE(colourAt(middleOf(host, {0, 5})), host.textColours().ground);
    EXPECT_EQ(window.cursorArea, host.pane().part<Layout>().areaOf({0, 4}));
    window.listener->preeditChanged({});
    settle();
    EXPECT_EQ(window.pixels.pixels, plain);
    EXPECT_EQ(ask(host, "\033[6n"), "\033[1;3R");
}

TEST_F(OneWindow, ScaleBelongsToTheWindow) {
    PaneHost& first = start({"-sb", "-xrm", "*scrollBarStyle: slim"}).panes().current();
    PaneHost& second = openWindow().panes().current();
    const int width = desktop.windows[0]->size().width;
    desktop.windows[0]->scale = 2;
    desktop.windows[0]->listener->scaleChanged();
    settle();
    EXPECT_EQ(desktop.windows[0]->size().width, width + 12);
    EXPECT_EQ(desktop.windows[1]->size().width, width);
    EXPECT_EQ(first.grid(), second.grid());
}

} // namespace
} // namespace glass::app
