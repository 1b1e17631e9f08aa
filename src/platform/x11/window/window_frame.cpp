#include "x11/window/window_frame.hpp"

#include "x11/owned.hpp"
#include "x11/properties.hpp"

#include <vector>

namespace glass::x11 {
namespace {

/// The child of the root that is or holds `window`.
::Window outermostAround(::Display* display, ::Window window) {
    while (true) {
        ::Window root = None;
        ::Window parent = None;
        ::Window* children = nullptr;
        unsigned count = 0;
        XQueryTree(display, window, &root, &parent, &children, &count);
        const XlibMemory<::Window> owner(children);
        if (parent == root || parent == None) {
            return window;
        }
        window = parent;
    }
}

} // namespace

base::PixelRect outerAreaOf(::Display* display, ::Window window) {
    ::Window root = None;
    base::PixelPoint corner;
    unsigned width = 1;
    unsigned height = 1;
    unsigned border = 0;
    unsigned depth = 0;
    XGetGeometry(display, window, &root, &corner.x, &corner.y, &width, &height, &border, &depth);
    return {corner.x, corner.y, static_cast<int>(width + 2 * border),
            static_cast<int>(height + 2 * border)};
}

base::PixelPoint originOf(::Display* display, ::Window window) {
    base::PixelPoint point;
    ::Window child = None;
    XTranslateCoordinates(display, window, XDefaultRootWindow(display), 0, 0, &point.x, &point.y,
                          &child);
    return point;
}

base::PixelRect frameOf(const Connection& connection, ::Window window, base::PixelSize size,
                        bool embedded) {
    ::Display* display = connection.display();
    std::vector<unsigned long> extents =
        WindowProperty{display, window, connection.atoms().netFrameExtents}.numbers();
    if (extents.size() != 4) {
        if (!embedded) {
            return outerAreaOf(display, outermostAround(display, window));
        }
        extents.assign(4, 0);
    }
    const auto side = [&](int index) { return static_cast<int>(extents[index] & 0xffff); };
    const base::PixelPoint inner = originOf(display, window);
    return {inner.x - side(0), inner.y - side(2), size.width + side(0) + side(1),
            size.height + side(2) + side(3)};
}

} // namespace glass::x11
