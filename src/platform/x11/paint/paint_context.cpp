#include "x11/paint/paint_context.hpp"

#include "base/geometry.hpp"
#include "x11/paint/shared_segment.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <utility>

namespace glass::x11 {
namespace {

// A full frame of 160x50 cells takes 1.4 ms through RENDER, but 7 ms when every cell has its own
// colours; through shared memory, colours cost nothing. So the second is chosen where requests
// are dense, unless they are too few for the memory to be worth having.
constexpr std::size_t pixelsPerRequest = 1000;
constexpr std::size_t fewRequests = 600;

/// Pictures without text, as in a film, go through shared memory from this size on.
constexpr std::size_t manyPicturePixels = 1 << 16;

/// RENDER is given 16-bit ids, which only a frame with that many different glyphs can exceed.
constexpr std::size_t mostRenderGlyphs = 1 << 16;

// A server that draws with the processor takes ten times as long over a glyph as our kernels do.
// Shared memory takes milliseconds to set up, though, so only a flood is worth it.
constexpr std::size_t manyGlyphs = 400;
constexpr int drawingsInFlood = 4;
constexpr std::chrono::milliseconds longestGapInFlood{100};

/// With a GPU, a server draws glyphs cheaply, and would have to upload our pixels.
bool hasGpu(Display* display) {
    return std::ranges::any_of(std::array{"DRI3", "DRI2", "NV-GLX"}, [display](const char* name) {
        int unused = 0;
        return XQueryExtension(display, name, &unused, &unused, &unused) != 0;
    });
}

XRenderPictFormat* usableRenderFormat(Display* display, Visual* visual) {
    int major = 0;
    int minor = 0;
    // Solid fills came with version 0.10.
    const bool usable =
        XRenderQueryVersion(display, &major, &minor) != 0 && (major > 0 || minor >= 10);
    return usable ? XRenderFindVisualFormat(display, visual) : nullptr;
}

} // namespace

PaintContext::PaintContext(io::EventLoop& loop, Display* display, Visual* visual, int depth)
    : display_(display), depth_(depth), format_(usableRenderFormat(display, visual)),
      render_(display, XDefaultRootWindow(display)), images_(loop, display, visual, depth) {}

bool PaintContext::isInFlood(const render::Drawing& drawing) {
    if (drawing.glyphs.size() < manyGlyphs) {
        return false;
    }
    const io::Clock::time_point now = io::Clock::now();
    const bool follows = now - std::exchange(lastLargeDrawing_, now) < longestGapInFlood;
    largeDrawings_ = follows ? std::min(largeDrawings_ + 1, drawingsInFlood) : 1;
    return largeDrawings_ == drawingsInFlood && drawsOnProcessor();
}

bool PaintContext::drawsOnProcessor() {
    if (!drawsOnProcessor_) {
        drawsOnProcessor_ = SharedSegment::isOffered(display_) && !hasGpu(display_);
    }
    return *drawsOnProcessor_;
}

void PaintContext::paint(const render::Drawing& drawing, const font::GlyphCache& glyphs,
                         GlyphStore& store, const PaintTarget& target) {
    if (format_ == nullptr || glyphs.size() > mostRenderGlyphs) {
        if (!images_.paintShared(drawing, glyphs, target.drawable, target.context)) {
            images_.paintPlainly(drawing, glyphs, target.drawable, target.context);
        }
        return;
    }
    std::size_t pixels = 0;
    for (const base::PixelRect& area : drawing.areas) {
        pixels += area.pixels();
    }
    const std::size_t requests = render_.prepare(drawing);
    const bool dense = requests > fewRequests && requests * pixelsPerRequest > pixels;
    const bool film =
        !drawing.pictures.empty() && drawing.glyphs.empty() && pixels >= manyPicturePixels;
    if ((dense || film) && images_.paintShared(drawing, glyphs, target.drawable, target.context)) {
        return;
    }
    render_.paint(drawing, glyphs, store, target.picture);
}

} // namespace glass::x11
