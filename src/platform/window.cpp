#include "platform/window.hpp"

#include <algorithm>
#include <cmath>

namespace glass::platform {

int scaledToWindow(int pixels, const Window& window) {
    constexpr double plainDotsPerInch = 96;
    // The scale is rounded to quarters, so that a server that claims 100 dots an inch gets xterm's
    // sizes.
    const double quarters = std::round(4 * window.dotsPerInch() / plainDotsPerInch);
    return static_cast<int>(pixels * std::max(1.0, quarters / 4));
}

} // namespace glass::platform
