#pragma once

#include "font/glyph_cache.hpp"
#include "io/event_loop.hpp"
#include "render/painter.hpp"
#include "x11/paint/glyph_store.hpp"
#include "x11/paint/image_backend.hpp"
#include "x11/paint/render_backend.hpp"

#include <optional>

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
    PaintContext(io::EventLoop& loop, Display* display, Visual* visual, int depth);

    [[nodiscard]] Display* display() const { return display_; }
    [[nodiscard]] int depth() const { return depth_; }
    /// Null if the server has no RENDER that we can use.
    [[nodiscard]] XRenderPictFormat* format() const { return format_; }

    /// Whether the server is local and has no GPU, so that pixels cost more than requests. It is
    /// asked the first time.
    bool drawsOnProcessor();
    /// Whether it is one of many large drawings in quick succession, which this server takes faster
    /// as pixels. Ask once for each.
    bool isInFlood(const render::Drawing& drawing);
    /// Sends the pixels through shared memory, or returns false.
    bool paintShared(const render::Drawing& drawing, const font::GlyphCache& glyphs,
                     Drawable target, GC context) {
        return images_.paintShared(drawing, glyphs, target, context);
    }
    /// A picture must already be clipped as the drawing asks.
    void paint(const render::Drawing& drawing, const font::GlyphCache& glyphs, GlyphStore& store,
               const PaintTarget& target);

private:
    Display* display_;
    int depth_;
    XRenderPictFormat* format_;
    RenderBackend render_;
    ImageBackend images_;
    io::Clock::time_point lastLargeDrawing_;
    int largeDrawings_ = 0;
    std::optional<bool> drawsOnProcessor_;
};

} // namespace glass::x11
