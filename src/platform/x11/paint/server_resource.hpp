#pragma once

#include "x11/owned.hpp"

#include <X11/extensions/Xrender.h>

namespace glass::x11 {

/// Gives RENDER's functions the signature of the core protocol's.
template <void (*release)(Display*, XID)>
int releaseRenderResource(Display* display, XID id) {
    release(display, id);
    return 0;
}

using PictureId = OwnedId<releaseRenderResource<XRenderFreePicture>>;
using GlyphSetId = OwnedId<releaseRenderResource<XRenderFreeGlyphSet>>;

/// Owns a graphics context, which asks for GraphicsExpose events only if it is told to.
class GraphicsContext {
public:
    GraphicsContext(Display* display, Drawable drawable, bool exposures = false)
        : display_(display) {
        XGCValues values{.graphics_exposures = exposures ? True : False};
        context_ = XCreateGC(display, drawable, GCGraphicsExposures, &values);
    }
    GraphicsContext(const GraphicsContext&) = delete;
    GraphicsContext& operator=(const GraphicsContext&) = delete;
    ~GraphicsContext() { XFreeGC(display_, context_); }

    [[nodiscard]] GC get() const { return context_; }

private:
    Display* display_;
    GC context_;
};

} // namespace glass::x11
