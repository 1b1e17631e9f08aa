#include "x11/monitors.hpp"

#include "base/diagnostics.hpp"
#include "platform/window_geometry.hpp"
#include "x11/owned.hpp"

#include <X11/extensions/Xinerama.h>
#include <cstddef>
#include <fmt/format.h>
#include <span>
#include <vector>

namespace glass::x11 {

namespace {

std::vector<base::PixelRect> allMonitors(::Display* display) {
    int count = 0;
    const XlibMemory<XineramaScreenInfo> screens(XineramaQueryScreens(display, &count));
    if (!screens) {
        return {screenArea(display)};
    }
    std::vector<base::PixelRect> monitors;
    for (const XineramaScreenInfo& screen : std::span(screens.get(), count)) {
        monitors.push_back({screen.x_org, screen.y_org, screen.width, screen.height});
    }
    return monitors;
}

base::PixelPoint pointerOnScreen(::Display* display) {
    ::Window window = None;
    base::PixelPoint point;
    int inside = 0;
    unsigned state = 0;
    XQueryPointer(display, XDefaultRootWindow(display), &window, &window, &point.x, &point.y,
                  &inside, &inside, &state);
    return point;
}

} // namespace

base::PixelRect screenArea(::Display* display) {
    ::Screen* screen = XDefaultScreenOfDisplay(display);
    return {0, 0, XWidthOfScreen(screen), XHeightOfScreen(screen)};
}

base::PixelRect monitorAt(::Display* display, base::PixelPoint point) {
    for (const base::PixelRect& monitor : allMonitors(display)) {
        if (monitor.contains(point)) {
            return monitor;
        }
    }
    return screenArea(display);
}

base::PixelRect monitorNamed(::Display* display, int monitor) {
    if (monitor == platform::WindowGeometry::wholeScreen) {
        return screenArea(display);
    }
    if (monitor == platform::WindowGeometry::pointerMonitor) {
        return monitorAt(display, pointerOnScreen(display));
    }
    const std::vector<base::PixelRect> monitors = allMonitors(display);
    if (static_cast<std::size_t>(monitor) < monitors.size()) {
        return monitors[monitor];
    }
    base::warn(fmt::format("the geometry names monitor {}, but the last is {}", monitor,
                           monitors.size() - 1));
    return screenArea(display);
}

} // namespace glass::x11
