#include "x11/paint/glyph_store.hpp"

#include "x11/owned.hpp"

#include <X11/Xutil.h>
#include <algorithm>
#include <cstddef>

namespace glass::x11 {
namespace {

/// More than the fixed part of a request that adds one glyph.
constexpr long glyphRequestOverhead = 64;

XRenderPictFormat* pictFormatOf(Display* display, const font::Bitmap& bitmap) {
    return XRenderFindStandardFormat(display,
                                     bitmap.channels() == 1 ? PictStandardA8 : PictStandardARGB32);
}

} // namespace

void GlyphStore::follow(const font::GlyphCache& cache) {
    if (cache_ != &cache || generation_ != cache.generation()) {
        cache_ = &cache;
        generation_ = cache.generation();
        entries_.clear();
        alphaSet_ = {};
        subpixelSet_ = {};
    }
    entries_.resize(cache.size());
}

GlyphStore::Entry GlyphStore::send(font::GlyphId id, const font::CachedGlyph& glyph) {
    const font::Bitmap& bitmap = glyph.bitmap;
    const auto [x, y, width, height] = bitmap.bounds;
    const int stride = (width * bitmap.channels() + 3) / 4 * 4;
    std::vector<char> bytes(static_cast<std::size_t>(stride) * height);
    for (int row = 0; row < height; ++row) {
        std::copy_n(bitmap.at(0, row), width * bitmap.channels(), bytes.begin() + row * stride);
    }
    if (bitmap.channels() == 4 && ImageByteOrder(display_) == MSBFirst) {
        for (auto pixel = bytes.begin(); pixel != bytes.end(); pixel += 4) {
            std::reverse(pixel, pixel + 4);
        }
    }
    if (bitmap.format == font::Bitmap::Format::colour ||
        std::ssize(bytes) + glyphRequestOverhead > 4 * XMaxRequestSize(display_)) {
        return {0, sendPicture(bitmap, bytes, stride)};
    }

    GlyphSetId& set = bitmap.channels() == 1 ? alphaSet_ : subpixelSet_;
    if (!set) {
        set = {display_, XRenderCreateGlyphSet(display_, pictFormatOf(display_, bitmap))};
    }
    const Glyph name = id;
    const XGlyphInfo info{static_cast<unsigned short>(width),
                          static_cast<unsigned short>(height),
                          static_cast<short>(-x),
                          static_cast<short>(-y),
                          static_cast<short>(glyph.advance),
                          0};
    XRenderAddGlyphs(display_, set.get(), &name, &info, 1, bytes.data(),
                     static_cast<int>(bytes.size()));
    return {set.get(), {}};
}

PictureId GlyphStore::sendPicture(const font::Bitmap& bitmap, std::vector<char>& bytes,
                                  int stride) {
    const int width = bitmap.bounds.width;
    const int height = bitmap.bounds.height;
    const int depth = 8 * bitmap.channels();
    XImage image{.width = width,
                 .height = height,
                 .format = ZPixmap,
                 .data = bytes.data(),
                 .byte_order = ImageByteOrder(display_),
                 .bitmap_unit = 32,
                 .bitmap_bit_order = BitmapBitOrder(display_),
                 .bitmap_pad = 32,
                 .depth = depth,
                 .bytes_per_line = stride,
                 .bits_per_pixel = depth};
    XInitImage(&image);
    const PixmapId pixmap(display_, XCreatePixmap(display_, root_, width, height, depth));
    const GraphicsContext context(display_, pixmap.get());
    XPutImage(display_, pixmap.get(), context.get(), &image, 0, 0, 0, 0, width, height);
    const XRenderPictureAttributes attributes{
        .component_alpha = bitmap.format == font::Bitmap::Format::subpixel ? 1 : 0};
    return {display_, XRenderCreatePicture(display_, pixmap.get(), pictFormatOf(display_, bitmap),
                                           CPComponentAlpha, &attributes)};
}

} // namespace glass::x11
