#pragma once

#include "base/geometry.hpp"
#include "input/events.hpp"

#include <vector>

namespace glass::input {

/// Adds up smooth scrolling into clicks of buttons 4 to 7, which is what bindings and programs
/// know.
class WheelClicks {
public:
    /// A press and a release for each click that the event completes. `pixelsPerClick` is how far
    /// one click scrolls on each axis.
    std::vector<PointerEvent> take(const ScrollEvent& event, base::PixelSize pixelsPerClick);

    /// Forgets the part of a click that is left over, as when the pointer leaves the window.
    void reset() { *this = {}; }

private:
    double down_ = 0;
    double right_ = 0;
};

} // namespace glass::input
