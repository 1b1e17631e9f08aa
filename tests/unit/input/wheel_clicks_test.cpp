#include "base/geometry.hpp"
#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "input/wheel_clicks.hpp"

#include <gtest/gtest.h>
#include <limits>
#include <string>
#include <vector>

namespace glass::input {
namespace {

constexpr base::PixelSize clickSize{10, 30};

/// The buttons that one event presses.
std::string scroll(WheelClicks& wheel, double down, double right = 0,
                   ScrollEvent::Unit unit = ScrollEvent::Unit::clicks) {
    std::string buttons;
    for (const PointerEvent& event :
         wheel.take({.unit = unit, .down = down, .right = right}, clickSize)) {
        buttons += event.kind == PointerEvent::Kind::press ? std::to_string(event.button) : "";
    }
    return buttons;
}

TEST(WheelClicks, EachDirectionHasItsButton) {
    WheelClicks wheel;
    EXPECT_EQ(scroll(wheel, -1), "4");
    EXPECT_EQ(scroll(wheel, 2), "55");
    EXPECT_EQ(scroll(wheel, 0, -1), "6");
    EXPECT_EQ(scroll(wheel, 1, 1), "57");
}

TEST(WheelClicks, FractionsAddUp) {
    WheelClicks wheel;
    for (int step = 1; step <= 100; ++step) {
        EXPECT_EQ(scroll(wheel, 0.1), step % 10 == 0 ? "5" : "") << step;
    }
}

TEST(WheelClicks, PixelsAreMeasuredOnTheirAxis) {
    WheelClicks wheel;
    EXPECT_EQ(scroll(wheel, 25, 25, ScrollEvent::Unit::pixels), "77");
    EXPECT_EQ(scroll(wheel, 5, 5, ScrollEvent::Unit::pixels), "57");
}

TEST(WheelClicks, TurningBackOrResettingDropsWhatIsLeft) {
    WheelClicks wheel;
    EXPECT_EQ(scroll(wheel, 0.9), "");
    EXPECT_EQ(scroll(wheel, -1.5), "4");
    wheel.reset();
    EXPECT_EQ(scroll(wheel, -0.5), "");
    EXPECT_EQ(scroll(wheel, -0.5), "4");
}

TEST(WheelClicks, AbsurdDistancesAreBounded) {
    WheelClicks wheel;
    EXPECT_EQ(scroll(wheel, std::numeric_limits<double>::quiet_NaN()), "");
    EXPECT_EQ(scroll(wheel, 1e300), std::string(100, '5'));
    EXPECT_EQ(scroll(wheel, 1), "5");
}

TEST(WheelClicks, AClickIsAPressAndAReleaseWithTheModifiers) {
    const std::vector<PointerEvent> events =
        WheelClicks().take({.down = -1,
                            .position = {3, 4},
                            .modifiers = {.control = true},
                            .realModifiers = {RealModifier::control},
                            .buttons = {1},
                            .milliseconds = 9},
                           clickSize);
    ASSERT_EQ(events.size(), 2U);
    EXPECT_EQ(events[0].buttons, Buttons{1});
    EXPECT_EQ(events[1].kind, PointerEvent::Kind::release);
    EXPECT_EQ(events[1].buttons, (Buttons{1, 4}));
    for (const PointerEvent& event : events) {
        EXPECT_EQ(event.position.y, 4);
        EXPECT_TRUE(event.modifiers.control && event.realModifiers.has(RealModifier::control));
        EXPECT_EQ(event.milliseconds, 9U);
    }
}

} // namespace
} // namespace glass::input
