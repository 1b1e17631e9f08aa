#include "view/raster.hpp"

namespace glass::view {
namespace {

constexpr std::uint32_t opaqueAlpha = 0xff000000;

void fillRaster(const Raster& raster, base::PixelRect area, base::Rgb colour,
                std::uint8_t alpha = 255) {
    if (area.empty()) {
        return;
    }
    const std::uint32_t pixel =
        alpha == 255 ? opaqueAlpha | colour.packed() : premultiplied(colour, alpha);
    for (int y = area.y; y < area.y + area.height; ++y) {
        std::uint32_t* out = raster.at(area.x, y);
        int left = area.width;
        // Blocks of a fixed length become vector stores even at -O2.
        for (; left >= 4; left -= 4, out += 4) {
            out[0] = out[1] = out[2] = out[3] = pixel;
        }
        std::fill_n(out, left, pixel);
    }
}

/// Mixes two channels in each multiplication.
std::uint32_t mixPixels(std::uint32_t under, std::uint32_t over, std::uint32_t coverage) {
    const std::uint32_t weight = coverage + (coverage >> 7);
    const std::uint32_t rest = 256 - weight;
    const std::uint32_t outer = ((over & 0xff00ff) * weight + (under & 0xff00ff) * rest) >> 8;
    const std::uint32_t inner = (over >> 8 & 0xff00ff) * weight + (under >> 8 & 0xff00ff) * rest;
    return (outer & 0xff00ff) | (inner & 0xff00ff00);
}

std::uint32_t mixChannels(std::uint32_t under, std::uint32_t ink, const std::uint8_t* source,
                          Bitmap::Format format) {
    std::uint32_t result = 0;
    for (int c = 0; c < 4; ++c) {
        const std::uint32_t below = under >> 8 * c & 0xff;
        const std::uint32_t value =
            format == Bitmap::Format::colour
                ? source[c] + below * (255 - source[3]) / 255
                : ((ink >> 8 * c & 0xff) * source[c] + below * (255 - source[c])) / 255;
        result |= std::min(value, 255U) << 8 * c;
    }
    return result;
}

void blendGlyph(const Raster& raster, base::PixelRect clip, const PlacedGlyph& glyph,
                const Bitmap& bitmap) {
    const int left = glyph.position.x + bitmap.bounds.x;
    const int top = glyph.position.y + bitmap.bounds.y;
    const base::PixelRect area =
        clip.intersection({left, top, bitmap.bounds.width, bitmap.bounds.height});
    if (area.empty()) {
        return;
    }
    const std::uint32_t ink = opaqueAlpha | glyph.colour.packed();
    for (int y = area.y; y < area.y + area.height; ++y) {
        std::uint32_t* out = raster.at(area.x, y);
        const std::uint8_t* source = bitmap.at(area.x - left, y - top);
        if (bitmap.format == Bitmap::Format::alpha) {
            for (int x = 0; x < area.width; ++x) {
                out[x] = mixPixels(out[x], ink, source[x]);
            }
        } else {
            for (int x = 0; x < area.width; ++x) {
                out[x] = mixChannels(out[x], ink, source + 4 * x, bitmap.format);
            }
        }
    }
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

} // namespace

std::uint32_t premultiplied(base::Rgb colour, std::uint8_t alpha) {
    return mixPixels(0, opaqueAlpha | colour.packed(), alpha);
}

void paintInMemory(const Raster& raster, const Drawing& drawing, const GlyphCache& glyphs) {
    const base::PixelRect clip = drawing.clip.intersection(raster.bounds);
    for (const base::PixelRect& area : drawing.areas) {
        fillRaster(raster, area.intersection(clip), drawing.ground, drawing.groundAlpha);
    }
    blendPictures(raster, clip, drawing, PictureLayer::underBackgrounds);
    for (const Fill& fill : drawing.backgrounds) {
        fillRaster(raster, fill.area.intersection(clip), fill.colour);
    }
    blendPictures(raster, clip, drawing, PictureLayer::underText);
    for (const PlacedGlyph& glyph : drawing.glyphs) {
        blendGlyph(raster, clip, glyph, glyphs[glyph.id].bitmap);
    }
    for (const Fill& fill : drawing.marks) {
        fillRaster(raster, fill.area.intersection(clip), fill.colour);
    }
    blendPictures(raster, clip, drawing, PictureLayer::overText);
    for (const Fill& fill : drawing.topMarks) {
        fillRaster(raster, fill.area.intersection(clip), fill.colour);
    }
}

} // namespace glass::view
