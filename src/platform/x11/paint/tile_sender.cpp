#include "x11/paint/tile_sender.hpp"

#include "base/colour.hpp"
#include "render/painter.hpp"

#include <X11/Xutil.h>
#include <algorithm>
#include <bit>
#include <cstddef>
#include <span>
#include <utility>

namespace glass::x11 {
namespace {

/// When the atlas is full, it starts afresh.
constexpr int atlasSide = 1024;
constexpr int largestTileSide = 128;

struct TileSummary {
    std::uint64_t hash = 0;
    bool plain = true;
};

TileSummary summariseTile(const render::Raster& raster, base::PixelRect tile) {
    TileSummary summary{static_cast<std::uint64_t>(tile.width) << 48};
    const std::uint32_t first = *raster.at(tile.x, tile.y);
    for (int y = tile.y; y < tile.y + tile.height; ++y) {
        for (const std::uint32_t pixel : std::span(raster.at(tile.x, y), tile.width)) {
            summary.hash = (std::rotl(summary.hash, 23) ^ pixel) * 0x9e3779b97f4a7c15;
            summary.plain &= pixel == first;
        }
    }
    return summary;
}

} // namespace

void TileSender::send(const render::Raster& raster, base::PixelRect area, base::PixelSize cell,
                      Drawable target, GC context) {
    prepareAtlas(cell, target);
    const auto [width, height] = tileSize_;
    render::Fill run;
    const auto endRun = [&] {
        if (!run.area.empty()) {
            XSetForeground(display_, context, serverPixel(run.colour.packed()));
            XFillRectangle(display_, target, context, run.area.x, run.area.y, run.area.width,
                           run.area.height);
        }
        run = {};
    };
    for (int y = area.y; y < area.y + area.height; y += height) {
        for (int x = area.x; x < area.x + area.width; x += width) {
            const base::PixelRect tile = area.intersection({x, y, width, height});
            const base::Rgb colour = base::Rgb::fromPacked(*raster.at(x, y));
            const TileSummary summary = summariseTile(raster, tile);
            if (!summary.plain) {
                endRun();
                sendTile(raster, tile, summary.hash, target, context);
            } else if (!run.area.empty() && run.colour == colour) {
                run.area.width += tile.width;
            } else {
                endRun();
                run = {tile, colour};
            }
        }
        endRun();
    }
}

void TileSender::prepareAtlas(base::PixelSize cell, Drawable target) {
    if (!atlas_) {
        atlas_ = {display_, XCreatePixmap(display_, target, atlasSide, atlasSide, depth_)};
    }
    const base::PixelSize size{std::min(cell.width, largestTileSide),
                               std::min(cell.height, largestTileSide)};
    if (std::exchange(tileSize_, size) != size) {
        places_.clear();
    }
}

void TileSender::sendTile(const render::Raster& raster, base::PixelRect tile, std::uint64_t hash,
                          Drawable target, GC context) {
    if (const auto known = places_.find(hash); known != places_.end()) {
        XCopyArea(display_, atlas_.get(), target, context, known->second.x, known->second.y,
                  tile.width, tile.height, tile.x, tile.y);
        return;
    }
    const int columns = atlasSide / tileSize_.width;
    if (std::ssize(places_) == columns * (atlasSide / tileSize_.height)) {
        places_.clear();
    }
    const int index = static_cast<int>(places_.size());
    const base::PixelPoint place{index % columns * tileSize_.width,
                                 index / columns * tileSize_.height};
    places_.emplace(hash, place);
    putImage(raster, tile, target, context);
    XCopyArea(display_, target, atlas_.get(), context, tile.x, tile.y, tile.width, tile.height,
              place.x, place.y);
}

void TileSender::putImage(const render::Raster& raster, base::PixelRect area, Drawable target,
                          GC context) {
    XImage* image = XCreateImage(display_, visual_, depth_, ZPixmap, 0, nullptr, area.width,
                                 area.height, 32, 0);
    if (image == nullptr) {
        return;
    }
    converted_.resize(static_cast<std::size_t>(image->bytes_per_line) * area.height);
    image->data = converted_.data();
    std::uint32_t last = 0;
    unsigned long value = serverPixel(last);
    for (int y = 0; y < area.height; ++y) {
        const std::uint32_t* row = raster.at(area.x, area.y + y);
        for (int x = 0; x < area.width; ++x) {
            if (row[x] != last) {
                last = row[x];
                value = serverPixel(last);
            }
            XPutPixel(image, x, y, value);
        }
    }
    XPutImage(display_, target, context, image, 0, 0, area.x, area.y, area.width, area.height);
    image->data = nullptr;
    XDestroyImage(image);
}

unsigned long TileSender::serverPixel(std::uint32_t pixel) const {
    const base::Rgb colour = base::Rgb::fromPacked(pixel);
    if (visual_->red_mask == 0) {
        // Of a colour map, only these two entries are certain.
        const int screen = DefaultScreen(display_);
        return 3 * colour.red + 6 * colour.green + colour.blue > 1000
                   ? WhitePixel(display_, screen)
                   : BlackPixel(display_, screen);
    }
    const auto place = [](unsigned long value, unsigned long mask) {
        const int shift = std::countr_zero(mask);
        return (value * (mask >> shift) + 127) / 255 << shift;
    };
    return place(colour.red, visual_->red_mask) | place(colour.green, visual_->green_mask) |
           place(colour.blue, visual_->blue_mask);
}

} // namespace glass::x11
