#pragma once

#include "view/desktop/front_end.hpp"

#include <algorithm>
#include <cmath>

namespace glass::app {

/// A size that xterm has in pixels, grown with the display's resolution.
inline int scaledToDisplay(int pixels, const view::FrontEnd& frontEnd) {
    constexpr double plainDotsPerInch = 96;
    // In quarters, so that a server that claims 100 dots an inch gets xterm's sizes.
    const double quarters = std::round(4 * frontEnd.dotsPerInch() / plainDotsPerInch);
    return static_cast<int>(pixels * std::max(1.0, quarters / 4));
}

} // namespace glass::app
