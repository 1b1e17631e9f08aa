#include "input/wheel_clicks.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace glass::input {
namespace {

constexpr int wheelUp = 4;
constexpr int wheelDown = 5;
constexpr int wheelLeft = 6;
constexpr int wheelRight = 7;

/// One event from a faulty device must not keep the terminal busy.
constexpr double mostClicks = 100;
/// Ten tenths of a click add up to slightly less than one.
constexpr double roundingError = 1e-6;

/// Adds the distance to the remainder, and then removes and returns the whole clicks.
int wholeClicks(double& leftOver, double distance) {
    if (!std::isfinite(distance)) {
        return 0;
    }
    // After a change of direction, the first click must not take longer than usual.
    if (leftOver * distance < 0) {
        leftOver = 0;
    }
    leftOver = std::clamp(leftOver + distance, -mostClicks, mostClicks);
    const double whole = std::trunc(leftOver + std::copysign(roundingError, leftOver));
    leftOver -= whole;
    return static_cast<int>(whole);
}

} // namespace

std::vector<PointerEvent> WheelClicks::take(const ScrollEvent& event,
                                            base::PixelSize pixelsPerClick) {
    std::vector<PointerEvent> events;
    const auto click = [&](int count, int backwards, int forwards) {
        const PointerEvent press{.kind = PointerEvent::Kind::press,
                                 .button = count < 0 ? backwards : forwards,
                                 .position = event.position,
                                 .modifiers = event.modifiers,
                                 .realModifiers = event.realModifiers,
                                 .buttons = event.buttons,
                                 .milliseconds = event.milliseconds};
        PointerEvent release = press;
        release.kind = PointerEvent::Kind::release;
        release.buttons |= {press.button};
        for (int i = 0; i < std::abs(count); ++i) {
            events.insert(events.end(), {press, release});
        }
    };
    const auto inClicks = [&event](double distance, int pixels) {
        return event.unit == ScrollEvent::Unit::pixels ? distance / std::max(pixels, 1) : distance;
    };
    click(wholeClicks(down_, inClicks(event.down, pixelsPerClick.height)), wheelUp, wheelDown);
    click(wholeClicks(right_, inClicks(event.right, pixelsPerClick.width)), wheelLeft, wheelRight);
    return events;
}

} // namespace glass::input
