#include "render/raster.hpp"

#include "font/bitmap.hpp"
#include "graphics/image.hpp"
#include "render/pixel_kernels.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace glass::render {
namespace {

constexpr std::uint32_t opaqueAlpha = 0xff000000;

PixelBlock blockOf(const Raster& raster, base::PixelRect area) {
    return {raster.at(area.x, area.y), raster.bounds.width, area.width, area.height};
}

void fillRaster(const Raster& raster, base::PixelRect area, base::Rgb colour,
                std::uint8_t alpha = 255) {
    if (!area.empty()) {
        fillPixels(blockOf(raster, area),
                   alpha == 255 ? opaqueAlpha | colour.packed() : premultiplied(colour, alpha));
    }
}

void blendGlyph(const Raster& raster, base::PixelRect clip, const PlacedGlyph& glyph,
                const font::Bitmap& bitmap) {
    const int left = glyph.position.x + bitmap.bounds.x;
    const int top = glyph.position.y + bitmap.bounds.y;
    const base::PixelRect area =
        clip.intersection({left, top, bitmap.bounds.width, bitmap.bounds.height});
    if (area.empty()) {
        return;
    }
    const bool hasRoom =
        area.x + area.width + font::blendedTogether <= raster.bounds.x + raster.bounds.width;
    (hasRoom ? blendPixels : blendEachPixel)(blockOf(raster, area), bitmap,
                                             bitmap.at(area.x - left, area.y - top),
                                             opaqueAlpha | glyph.colour.packed());
}

/// Rounds as RENDER does, so that a picture is the same whichever way it is sent.
std::uint32_t layOver(std::uint32_t under, graphics::Pixel over) {
    const auto fade = [rest = 255 - (over >> 24)](std::uint32_t pair) {
        const std::uint32_t product = (pair & 0xff00ff) * rest + 0x800080;
        return (product + (product >> 8 & 0xff00ff)) >> 8 & 0xff00ff;
    };
    return over + (fade(under) | fade(under >> 8) << 8);
}

void blendPictures(const Raster& raster, base::PixelRect clip, const Drawing& drawing,
                   PictureLayer layer) {
    for (const PlacedPicture& picture : drawing.pictures) {
        const base::PixelRect area = picture.area.intersection(clip);
        if (picture.layer != layer || area.empty()) {
            continue;
        }
        for (int y = area.y; y < area.y + area.height; ++y) {
            const graphics::Pixel* in =
                picture.image->row(y - picture.position.y) + (area.x - picture.position.x);
            std::uint32_t* out = raster.at(area.x, y);
            for (int x = 0; x < area.width; ++x) {
                out[x] = in[x] >= opaqueAlpha ? in[x] : layOver(out[x], in[x]);
            }
        }
    }
}

constexpr auto topOfFill = [](const Fill& fill) { return fill.area.y; };
constexpr auto topOfGlyph = [](const PlacedGlyph& glyph) { return glyph.position.y; };

/// Returns the items that may reach into the area's rows, or all of them if no height is given.
template <class Item, class Top>
std::span<const Item> itemsNear(base::PixelRect area, const std::vector<Item>& items,
                                std::optional<int> height, Top top) {
    if (!height || area.empty()) {
        return items;
    }
    return {std::ranges::upper_bound(items, area.y - *height, {}, top),
            std::ranges::lower_bound(items, area.y + area.height, {}, top)};
}

} // namespace

std::uint32_t premultiplied(base::Rgb colour, std::uint8_t alpha) {
    // Each multiplication handles two channels.
    const std::uint32_t pixel = opaqueAlpha | colour.packed();
    const std::uint32_t weight = alpha + (alpha >> 7U);
    return ((pixel & 0xff00ff) * weight >> 8 & 0xff00ff) |
           ((pixel >> 8 & 0xff00ff) * weight & 0xff00ff00);
}

Rasteriser::Rasteriser(const Drawing& drawing, const font::GlyphCache& glyphs)
    : drawing_(drawing), glyphs_(glyphs) {
    if (std::ranges::is_sorted(drawing.backgrounds, {}, topOfFill)) {
        backgroundHeight_ = 0;
        for (const Fill& fill : drawing.backgrounds) {
            backgroundHeight_ = std::max(*backgroundHeight_, fill.area.height);
        }
    }
    if (std::ranges::is_sorted(drawing.glyphs, {}, topOfGlyph)) {
        glyphHeight_ = glyphs.metrics().cell.height;
    }
}

void Rasteriser::paint(const Raster& raster) const {
    const base::PixelRect clip = drawing_.clip.intersection(raster.bounds);
    for (const base::PixelRect& area : drawing_.areas) {
        fillRaster(raster, area.intersection(clip), drawing_.ground, drawing_.groundAlpha);
    }
    blendPictures(raster, clip, drawing_, PictureLayer::underBackgrounds);
    for (const Fill& fill : itemsNear(clip, drawing_.backgrounds, backgroundHeight_, topOfFill)) {
        fillRaster(raster, fill.area.intersection(clip), fill.colour);
    }
    blendPictures(raster, clip, drawing_, PictureLayer::underText);
    for (const PlacedGlyph& glyph : itemsNear(clip, drawing_.glyphs, glyphHeight_, topOfGlyph)) {
        blendGlyph(raster, clip, glyph, glyphs_[glyph.id].bitmap);
    }
    for (const Fill& fill : drawing_.marks) {
        fillRaster(raster, fill.area.intersection(clip), fill.colour);
    }
    blendPictures(raster, clip, drawing_, PictureLayer::overText);
    for (const Fill& fill : drawing_.topMarks) {
        fillRaster(raster, fill.area.intersection(clip), fill.colour);
    }
}

} // namespace glass::render
