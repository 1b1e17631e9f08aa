#pragma once

#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "io/event_loop.hpp"
#include "render/painter.hpp"
#include "render/raster.hpp"
#include "x11/paint/shared_segment.hpp"
#include "x11/paint/tile_sender.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace glass::x11 {

/// Rows of 32-bit pixels, for Xlib to read.
XImage describePixels(const std::uint32_t* pixels, base::PixelSize size, int depth);

/// Computes the pixels of a drawing here and sends them as images.
class ImageBackend {
public:
    ImageBackend(io::EventLoop& loop, Display* display, Visual* visual, int depth);

    /// Through shared memory; returns false if there is none, or none is free just now.
    bool paintShared(const render::Drawing& drawing, const font::GlyphCache& glyphs,
                     Drawable target, GC context);
    /// Through the core protocol, which every server has.
    void paintPlainly(const render::Drawing& drawing, const font::GlyphCache& glyphs,
                      Drawable target, GC context);

private:
    void gatherAreas(const render::Drawing& drawing);
    SharedSegment* freeSegment(std::size_t size);

    Display* display_;
    int depth_;
    bool canShare_;
    /// One for each frame that may be in flight.
    std::array<std::unique_ptr<SharedSegment>, 2> segments_;
    /// Gives them back soon after their last use.
    io::Timer release_;
    std::vector<base::PixelRect> areas_;
    std::vector<std::uint32_t> pixels_;
    TileSender tiles_;
};

} // namespace glass::x11
