#pragma once

#include "base/geometry.hpp"
#include "render/raster.hpp"
#include "x11/owned.hpp"
#include "x11/paint/server_resource.hpp"

#include <cstdint>
#include <unordered_map>
#include <vector>

namespace glass::x11 {

/// Sends pixels through the core protocol, a cell at a time. Plain cells become rectangles, and a
/// cell that was sent before is copied within the server, so that text costs 28 bytes a character
/// on a remote display and not 600.
class TileSender {
public:
    TileSender(Display* display, Visual* visual, int depth)
        : display_(display), visual_(visual), depth_(depth) {}

    void send(const render::Raster& raster, base::PixelRect area, base::PixelSize cell,
              Drawable target, GC context);

private:
    void prepareAtlas(base::PixelSize cell, Drawable target);
    void sendTile(const render::Raster& raster, base::PixelRect tile, std::uint64_t hash,
                  Drawable target, GC context);
    void putImage(const render::Raster& raster, base::PixelRect area, Drawable target, GC context);
    [[nodiscard]] unsigned long serverPixel(std::uint32_t pixel) const;

    Display* display_;
    Visual* visual_;
    int depth_;
    base::PixelSize tileSize_;
    PixmapId atlas_;
    /// Where each tile is in the atlas, by a hash of its pixels.
    std::unordered_map<std::uint64_t, base::PixelPoint> places_;
    std::vector<char> converted_;
};

} // namespace glass::x11
