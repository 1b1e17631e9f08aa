#pragma once

#include "view/raster.hpp"
#include "x11/paint/shared_segment.hpp"

namespace glass::x11 {

/// Computes the pixels of a drawing here and sends them as images.
class ImageBackend {
public:
    ImageBackend(Display* display, Visual* visual, int depth);

    /// Through shared memory; returns false if there is none, or none is free just now.
    bool paintShared(const view::Drawing& drawing, const view::GlyphCache& glyphs, Drawable target,
                     GC context);
    /// Through the core protocol, which every server has.
    void paintPlainly(const view::Drawing& drawing, const view::GlyphCache& glyphs, Drawable target,
                      GC context);
    /// Counts a drawing that went another way; after many, the memory is given back.
    void noteUnused();

private:
    base::PixelRect gatherAreas(const view::Drawing& drawing);
    SharedSegment* freeSegment(std::size_t size);
    [[nodiscard]] XImage describe(const view::Raster& raster) const;
    void putConverted(const view::Raster& raster, base::PixelRect area, Drawable target,
                      GC context);
    [[nodiscard]] unsigned long convert(std::uint32_t pixel) const;

    Display* display_;
    Visual* visual_;
    int depth_;
    /// Whether the server's pixels are laid out as a Raster's are.
    bool native_;
    bool canShare_;
    int unused_ = 0;
    /// One for each frame that may be in flight.
    std::array<std::unique_ptr<SharedSegment>, 2> segments_;
    std::vector<base::PixelRect> areas_;
    std::vector<std::uint32_t> pixels_;
    std::vector<char> converted_;
};

} // namespace glass::x11
