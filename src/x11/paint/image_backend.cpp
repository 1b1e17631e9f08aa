#include "x11/paint/image_backend.hpp"

#include <X11/Xutil.h>
#include <bit>

namespace glass::x11 {
namespace {

constexpr int hostByteOrder = std::endian::native == std::endian::little ? LSBFirst : MSBFirst;
constexpr int drawingsBeforeRelease = 100;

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

ImageBackend::ImageBackend(Display* display, Visual* visual, int depth)
    : display_(display), depth_(depth), canShare_(hasRasterLayout(display, visual, depth) &&
                                                  ImageByteOrder(display) == hostByteOrder),
      tiles_(display, visual, depth) {}

/// Fills areas_, joining those that stand on each other, and returns their bounds.
base::PixelRect ImageBackend::gatherAreas(const view::Drawing& drawing) {
    areas_.clear();
    base::PixelRect bounds;
    for (const base::PixelRect& whole : drawing.areas) {
        const base::PixelRect area = whole.intersection(drawing.clip);
        if (area.empty()) {
            continue;
        }
        bounds = bounds.empty() ? area : view::enclosing(bounds, area);
        base::PixelRect* last = areas_.empty() ? nullptr : &areas_.back();
        if (last != nullptr && last->x == area.x && last->width == area.width &&
            last->y + last->height == area.y) {
            last->height += area.height;
        } else {
            areas_.push_back(area);
        }
    }
    return bounds;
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

bool ImageBackend::paintShared(const view::Drawing& drawing, const view::GlyphCache& glyphs,
                               Drawable target, GC context) {
    const base::PixelRect bounds = gatherAreas(drawing);
    SharedSegment* segment =
        bounds.empty() ? nullptr : freeSegment(std::size_t{4} * bounds.width * bounds.height);
    if (segment == nullptr) {
        return false;
    }
    unused_ = 0;
    const view::Raster raster{reinterpret_cast<std::uint32_t*>(segment->info()->shmaddr), bounds};
    view::paintInMemory(raster, drawing, glyphs);
    XImage image = describePixels(raster.pixels, {bounds.width, bounds.height}, depth_);
    image.obdata = reinterpret_cast<char*>(segment->info());
    for (const base::PixelRect& area : areas_) {
        // The event for the last one needs no handler: reading it tells Xlib how far the server is.
        XShmPutImage(display_, target, context, &image, area.x - bounds.x, area.y - bounds.y,
                     area.x, area.y, area.width, area.height, &area == &areas_.back() ? 1 : 0);
    }
    segment->markInUse();
    return true;
}

void ImageBackend::paintPlainly(const view::Drawing& drawing, const view::GlyphCache& glyphs,
                                Drawable target, GC context) {
    const base::PixelRect bounds = gatherAreas(drawing);
    pixels_.resize(
        std::max(pixels_.size(), static_cast<std::size_t>(bounds.width) * bounds.height));
    const view::Raster raster{pixels_.data(), bounds};
    view::paintInMemory(raster, drawing, glyphs);
    for (const base::PixelRect& area : areas_) {
        tiles_.send(raster, area, glyphs.metrics().cell, target, context);
    }
}

void ImageBackend::noteUnused() {
    if (unused_ < drawingsBeforeRelease && ++unused_ == drawingsBeforeRelease) {
        segments_ = {};
    }
}

} // namespace glass::x11
