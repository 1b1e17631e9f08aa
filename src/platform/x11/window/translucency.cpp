#include "x11/window/translucency.hpp"

#include "render/raster.hpp"

#include <X11/Xutil.h>
#include <X11/extensions/Xrender.h>
#include <cmath>
#include <span>
#include <string>

namespace glass::x11 {

Translucency::Translucency(const Connection& connection, const config::WindowSettings& settings)
    : connection_(connection), settings_(settings) {
    ::Display* display = connection.display();
    const int screen = XDefaultScreen(display);
    visual_ = XDefaultVisual(display, screen);
    depth_ = XDefaultDepth(display, screen);
    if (settings.opacity >= 1) {
        return;
    }
    XVisualInfo wanted{};
    wanted.screen = screen;
    wanted.depth = 32;
    int count = 0;
    const XlibMemory<XVisualInfo> found(
        XGetVisualInfo(display, VisualScreenMask | VisualDepthMask, &wanted, &count));
    for (const XVisualInfo& candidate : std::span(found.get(), count)) {
        const XRenderPictFormat* format = XRenderFindVisualFormat(display, candidate.visual);
        if (format != nullptr && format == XRenderFindStandardFormat(display, PictStandardARGB32)) {
            visual_ = candidate.visual;
            depth_ = candidate.depth;
            colourMap_ = {display, XCreateColormap(display, connection.root(), visual_, AllocNone)};
            compositorSelection_ =
                XInternAtom(display, ("_NET_WM_CM_S" + std::to_string(screen)).c_str(), False);
            lookForCompositor();
            return;
        }
    }
}

unsigned long Translucency::describe(XSetWindowAttributes& attributes) const {
    attributes.colormap = colourMap_.get();
    attributes.border_pixel = 0;
    return hasAlpha() ? CWColormap | CWBorderPixel : 0;
}

void Translucency::lookForCompositor() {
    composited_ = compositorSelection_ != None &&
                  XGetSelectionOwner(connection_.display(), compositorSelection_) != None;
}

std::uint8_t Translucency::backgroundAlpha() const {
    return composited_ ? static_cast<std::uint8_t>(std::lround(255 * settings_.opacity)) : 255;
}

unsigned long Translucency::pixelOf(base::Rgb colour, std::uint8_t alpha) const {
    return hasAlpha() ? render::premultiplied(colour, alpha) : connection_.pixelOf(colour);
}

} // namespace glass::x11
