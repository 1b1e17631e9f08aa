#include "widgets/menu_tracker.hpp"

#include "base/geometry.hpp"
#include "input/events.hpp"
#include "input/keysyms.hpp"
#include "widgets/menu.hpp"

#include <cstddef>
#include <gtest/gtest.h>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::widgets {
namespace {

constexpr MenuMetrics sampleMenuMetrics{{8, 16}};
constexpr base::PixelRect wideMonitor{1000, 0, 800, 600};

Menu sampleMenu() {
    using enum MenuItem::Kind;
    return {{heading, "Title"},
            {command, "Alpha"},
            {separator},
            {.label = "Barred", .enabled = false},
            {.label = "More", .submenu = {{command, "One"}, {command, "Two"}}},
            {check, "Again"}};
}

/// A menu that was opened by a press, and the hand that works it.
struct OpenMenu {
    using Kind = input::PointerEvent::Kind;

    explicit OpenMenu(base::PixelPoint at = {1100, 100}, Menu menu = sampleMenu(),
                      base::PixelRect monitor = wideMonitor)
        : tracker(std::move(menu), sampleMenuMetrics, {at.x - 3, at.y - 3, 7, 7}, monitor),
          pointer(at) {}

    void send(Kind kind, int button = 1) {
        tracker.handle(input::PointerEvent{kind, kind == Kind::motion ? 0 : button, pointer});
    }
    void moveTo(base::PixelPoint point) {
        pointer = point;
        send(Kind::motion);
    }
    void moveToRow(std::size_t index, std::size_t level = 0) {
        const MenuPane& pane = tracker.panes().at(level);
        const base::PixelRect row = pane.rows().at(index).area;
        moveTo({pane.area.x + row.width / 2, pane.area.y + row.y + row.height / 2});
    }
    void click() {
        send(Kind::press);
        send(Kind::release);
    }
    void press(const std::vector<std::string_view>& keys) {
        for (const std::string_view key : keys) {
            tracker.handle(input::KeyEvent{.keysym = input::keysymNamed(key)});
        }
    }
    /// The chosen label, "open" or "closed".
    [[nodiscard]] std::string outcome() const {
        if (tracker.chosen() != nullptr) {
            return tracker.chosen()->label;
        }
        return tracker.panes().empty() ? "closed" : "open";
    }

    MenuTracker tracker;
    base::PixelPoint pointer;
};

TEST(MenuTracker, ADragChoosesWhereItEnds) {
    const std::string_view outcomes[] = {"closed", "Alpha", "closed", "closed", "open", "Again"};
    for (std::size_t row = 0; row < std::size(outcomes); ++row) {
        OpenMenu menu;
        menu.moveToRow(row);
        menu.send(OpenMenu::Kind::release);
        EXPECT_EQ(menu.outcome(), outcomes[row]) << row;
    }
}

TEST(MenuTracker, AClickLeavesItOpenUntilAnItemOrTheOutsideIsClicked) {
    OpenMenu menu;
    menu.send(OpenMenu::Kind::release);
    menu.moveToRow(3);
    menu.click();
    EXPECT_EQ(menu.outcome(), "open");
    menu.moveToRow(4);
    menu.moveToRow(1, 1);
    menu.click();
    EXPECT_EQ(menu.outcome(), "Two");

    OpenMenu other;
    other.send(OpenMenu::Kind::release);
    other.click();
    EXPECT_EQ(other.outcome(), "closed");
}

TEST(MenuTracker, FollowsTheKeys) {
    const std::pair<std::vector<std::string_view>, std::string_view> cases[] = {
        {{"Return"}, "open"},
        {{"Escape"}, "closed"},
        {{"Down", "Return"}, "Alpha"},
        {{"Up", "Return"}, "Again"},
        {{"End", "Down", "space"}, "Alpha"},
        {{"End", "Home", "Return"}, "Alpha"},
        {{"a", "A", "Return"}, "Again"},
        {{"b", "Return"}, "open"},
        {{"Down", "Down", "Right", "Down", "Return"}, "Two"},
        {{"m", "Return", "Return"}, "One"},
        {{"m", "Right", "Left", "Left", "Down", "Return"}, "Again"},
        {{"m", "Right", "Escape"}, "open"},
    };
    for (const auto& [keys, outcome] : cases) {
        OpenMenu menu;
        menu.press(keys);
        EXPECT_EQ(menu.outcome(), outcome) << testing::PrintToString(keys);
    }
}

TEST(MenuTracker, StaysOnTheMonitorAndChoosesNothingByOpeningUnderThePointer) {
    for (const base::PixelPoint at : {base::PixelPoint{1000, 0}, {1780, 585}, {1799, 0}}) {
        OpenMenu menu(at);
        menu.moveTo({at.x - 1, at.y - 1});
        menu.send(OpenMenu::Kind::release);
        menu.press({"m", "Right"});
        ASSERT_EQ(menu.tracker.panes().size(), 2U);
        for (const MenuPane& pane : menu.tracker.panes()) {
            EXPECT_EQ(pane.area.intersection(wideMonitor), pane.area);
        }
    }
}

TEST(MenuTracker, ScrollsWhenTheMonitorIsTooLow) {
    Menu items;
    for (int number = 0; number < 30; ++number) {
        items.push_back({.label = std::to_string(number)});
    }
    OpenMenu menu({10, 10}, items, {0, 0, 400, 200});
    const MenuPane& pane = menu.tracker.panes().front();
    EXPECT_EQ(pane.area.height, 200);
    menu.send(OpenMenu::Kind::press, 5);
    EXPECT_EQ(pane.rows().front().index, 1);
    menu.press({"End"});
    EXPECT_EQ(pane.rows().back().index, 29);
    menu.moveTo({40, 2});
    for (int step = 0; step < 30; ++step) {
        menu.tracker.scrollOn();
    }
    EXPECT_FALSE(menu.tracker.scrolling());
    menu.moveToRow(0);
    menu.click();
    EXPECT_EQ(menu.outcome(), "0");
}

TEST(MenuTracker, LetsGoOfAnItemThatHasBeenDisabled) {
    OpenMenu menu;
    menu.press({"m", "Right"});
    menu.tracker.update(sampleMenu(), sampleMenuMetrics);
    EXPECT_EQ(menu.tracker.panes().size(), 2U);
    Menu changed = sampleMenu();
    changed[4].enabled = false;
    menu.tracker.update(changed, sampleMenuMetrics);
    menu.press({"Return"});
    EXPECT_EQ(menu.tracker.panes().size(), 1U);
}

TEST(MenuMetrics, CountsWideAndCombiningCharacters) {
    const auto width = [](const std::string& label) {
        return sampleMenuMetrics.sizeOf({{.label = label}}).width;
    };
    EXPECT_EQ(width("終了e\u0301"), width("12345"));
}

} // namespace
} // namespace glass::widgets
