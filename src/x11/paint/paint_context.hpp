#pragma once

#include "x11/paint/image_backend.hpp"
#include "x11/paint/render_backend.hpp"

namespace glass::x11 {

/// Where a drawing goes: a pixmap, and its picture if there is RENDER.
struct PaintTarget {
    Drawable drawable = 0;
    GC context = nullptr;
    Picture picture = 0;
};

/// What the painters of all windows of one visual share. It chooses how each drawing is sent.
class PaintContext {
public:
    PaintContext(Display* display, int screen, Visual* visual, int depth);

    [[nodiscard]] Display* display() const { return display_; }
    [[nodiscard]] int depth() const { return depth_; }
    /// Null if the server has no RENDER that we can use.
    [[nodiscard]] XRenderPictFormat* format() const { return format_; }

    /// A picture must already be clipped as the drawing asks.
    void paint(const view::Drawing& drawing, const view::GlyphCache& glyphs,
               const PaintTarget& target);

private:
    Display* display_;
    int depth_;
    XRenderPictFormat* format_;
    RenderBackend render_;
    ImageBackend images_;
};

} // namespace glass::x11
