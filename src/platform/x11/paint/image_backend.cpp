#include "x11/paint/image_backend.hpp"

#include "font/bitmap.hpp"
#include "render/pixel_kernels.hpp"

#include <X11/Xutil.h>
#include <algorithm>
#include <bit>
#include <chrono>

namespace glass::x11 {
namespace {

constexpr int hostByteOrder = std::endian::native == std::endian::little ? LSBFirst : MSBFirst;
constexpr std::chrono::milliseconds timeBeforeRelease{250};
/// The server copies so many while we compute the next.
constexpr std::size_t pixelsWorthAFlush = 100'000;

base::PixelRect roomFor(base::PixelRect area) {
    area.width += font::blendedTogether;
    return area;
}

bool hasRasterLayout(Display* display, Visual* visual, int depth) {
    XImage* probe = XCreateImage(display, visual, depth, ZPixmap, 0, nullptr, 1, 1, 32, 0);
    if (probe == nullptr) {
        return false;
    }
    const bool same = probe->bits_per_pixel == 32 && visual->red_mask == 0xff0000 &&
                      visual->green_mask == 0xff00 && visual->blue_mask == 0xff;
    XDestroyImage(probe);
    return same;
}

} // namespace

ImageBackend::ImageBackend(io::EventLoop& loop, Display* display, Visual* visual, int depth)
    : display_(display), depth_(depth), canShare_(hasRasterLayout(display, visual, depth) &&
                                                  ImageByteOrder(display) == hostByteOrder),
      release_(loop, [this] { segments_ = {}; }), tiles_(display, visual, depth) {}

/// Fills areas_, joining those that stand on each other.
void ImageBackend::gatherAreas(const render::Drawing& drawing) {
    areas_.clear();
    for (const base::PixelRect& whole : drawing.areas) {
        const base::PixelRect area = whole.intersection(drawing.clip);
        if (area.empty()) {
            continue;
        }
        base::PixelRect* last = areas_.empty() ? nullptr : &areas_.back();
        if (last != nullptr && last->x == area.x && last->width == area.width &&
            last->y + last->height == area.y) {
            last->height += area.height;
        } else {
            areas_.push_back(area);
        }
    }
}

SharedSegment* ImageBackend::freeSegment(std::size_t size) {
    for (std::unique_ptr<SharedSegment>& segment : segments_) {
        if (!canShare_ || (segment && segment->inUse())) {
            continue;
        }
        if (!segment || segment->size() < size) {
            // Pages that are never touched cost nothing.
            segment = SharedSegment::create(display_, std::bit_ceil(size));
            canShare_ = segment != nullptr;
        }
        return segment.get();
    }
    return nullptr;
}

XImage describePixels(const std::uint32_t* pixels, base::PixelSize size, int depth) {
    XImage image{.width = size.width,
                 .height = size.height,
                 .format = ZPixmap,
                 .data = reinterpret_cast<char*>(const_cast<std::uint32_t*>(pixels)),
                 .byte_order = hostByteOrder,
                 .bitmap_unit = 32,
                 .bitmap_bit_order = hostByteOrder,
                 .bitmap_pad = 32,
                 .depth = depth,
                 .bytes_per_line = 4 * size.width,
                 .bits_per_pixel = 32};
    XInitImage(&image);
    return image;
}

bool ImageBackend::paintShared(const render::Drawing& drawing, const font::GlyphCache& glyphs,
                               Drawable target, GC context) {
    gatherAreas(drawing);
    std::size_t total = 0;
    for (const base::PixelRect& area : areas_) {
        total += roomFor(area).pixels();
    }
    SharedSegment* segment = total == 0 ? nullptr : freeSegment(total * sizeof(std::uint32_t));
    if (segment == nullptr) {
        return false;
    }
    release_.start(timeBeforeRelease);
    const render::Rasteriser rasteriser(drawing, glyphs);
    // The areas lie end to end, so that few pages are touched, and each is finished while it is
    // in the cache.
    auto* pixels = reinterpret_cast<std::uint32_t*>(segment->info()->shmaddr);
    std::size_t unsent = 0;
    for (const base::PixelRect& area : areas_) {
        const base::PixelRect room = roomFor(area);
        rasteriser.paint({pixels, room});
        XImage image = describePixels(pixels, {room.width, room.height}, depth_);
        image.obdata = reinterpret_cast<char*>(segment->info());
        // The event for the last one needs no handler: reading it tells Xlib how far the server is.
        const bool last = &area == &areas_.back();
        XShmPutImage(display_, target, context, &image, 0, 0, area.x, area.y, area.width,
                     area.height, last ? 1 : 0);
        pixels += room.pixels();
        unsent += room.pixels();
        if (unsent >= pixelsWorthAFlush && !last) {
            XFlush(display_);
            unsent = 0;
        }
    }
    segment->markInUse();
    return true;
}

void ImageBackend::paintPlainly(const render::Drawing& drawing, const font::GlyphCache& glyphs,
                                Drawable target, GC context) {
    gatherAreas(drawing);
    const render::Rasteriser rasteriser(drawing, glyphs);
    for (const base::PixelRect& area : areas_) {
        pixels_.resize(std::max(pixels_.size(), roomFor(area).pixels()));
        const render::Raster raster{pixels_.data(), roomFor(area)};
        rasteriser.paint(raster);
        tiles_.send(raster, area, glyphs.metrics().cell, target, context);
    }
}

} // namespace glass::x11
