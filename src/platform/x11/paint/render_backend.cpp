#include "x11/paint/render_backend.hpp"

#include "font/bitmap.hpp"
#include "render/raster.hpp"

namespace glass::x11 {
namespace {

/// At worst a glyph takes 24 bytes, and every server accepts requests of 16 KB. Servers also keep
/// the glyphs of a request in a list, which is faster while it is short.
constexpr std::size_t glyphsPerRequest = 640;

XRenderColor toRenderColour(base::Rgb colour, std::uint8_t alpha = 255) {
    const auto channel = [pixel = render::premultiplied(colour, alpha)](int shift) {
        return static_cast<unsigned short>((pixel >> shift & 0xff) * 257);
    };
    return {channel(16), channel(8), channel(0), channel(24)};
}

} // namespace

XRectangle toXRectangle(base::PixelRect area) {
    return {static_cast<short>(area.x), static_cast<short>(area.y),
            static_cast<unsigned short>(area.width), static_cast<unsigned short>(area.height)};
}

std::size_t RenderBackend::prepare(const render::Drawing& drawing) {
    backgrounds_.assign(drawing.backgrounds);
    inks_.assign(drawing.glyphs);
    return backgrounds_.groups().size() + inks_.groups().size();
}

void RenderBackend::paint(const render::Drawing& drawing, const font::GlyphCache& glyphs,
                          GlyphStore& store, Picture target) {
    for (const base::PixelRect& area : drawing.areas) {
        addRectangle(area);
    }
    sendRectangles(drawing.ground, target, drawing.groundAlpha);
    pictures_.paint(drawing, render::PictureLayer::underBackgrounds, target);

    for (const auto& group : backgrounds_.groups()) {
        for (int item = group.first; item != render::ColourGroups::end;
             item = backgrounds_.after(item)) {
            addRectangle(drawing.backgrounds[item].area);
        }
        sendRectangles(group.colour, target);
    }
    pictures_.paint(drawing, render::PictureLayer::underText, target);

    store.follow(glyphs);
    for (const auto& group : inks_.groups()) {
        paintGlyphs(drawing, group, glyphs, store, target);
    }

    paintMarks(drawing.marks, target);
    pictures_.paint(drawing, render::PictureLayer::overText, target);
    paintMarks(drawing.topMarks, target);
}

void RenderBackend::paintMarks(const std::vector<render::Fill>& marks, Picture target) {
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const render::Fill& mark = marks[i];
        addRectangle(mark.area);
        if (i + 1 == marks.size() || marks[i + 1].colour != mark.colour) {
            sendRectangles(mark.colour, target);
        }
    }
}

void RenderBackend::addRectangle(base::PixelRect area) {
    if (!area.empty()) {
        rectangles_.push_back(toXRectangle(area));
    }
}

void RenderBackend::sendRectangles(base::Rgb colour, Picture target, std::uint8_t alpha) {
    const XRenderColor value = toRenderColour(colour, alpha);
    XRenderFillRectangles(display_, PictOpSrc, target, &value, rectangles_.data(),
                          static_cast<int>(rectangles_.size()));
    rectangles_.clear();
}

void RenderBackend::paintGlyphs(const render::Drawing& drawing,
                                const render::ColourGroups::Group& group,
                                const font::GlyphCache& glyphs, GlyphStore& store, Picture target) {
    // The stretches point into the ids, which therefore must not move.
    ids_.reserve(glyphsPerRequest);
    base::PixelPoint pen;
    for (int item = group.first; item != render::ColourGroups::end; item = inks_.after(item)) {
        const render::PlacedGlyph& placed = drawing.glyphs[item];
        if (placed.id == font::blankGlyph) {
            continue;
        }
        const font::CachedGlyph& glyph = glyphs[placed.id];
        const GlyphStore::Entry& entry = store.find(placed.id, glyph);
        const auto [x, y] = placed.position;
        if (entry.picture) {
            const base::PixelRect ink = glyph.bitmap.bounds;
            const bool isMask = glyph.bitmap.format != font::Bitmap::Format::colour;
            XRenderComposite(display_, PictOpOver,
                             isMask ? penFor(group.colour) : entry.picture.get(),
                             isMask ? entry.picture.get() : 0, target, 0, 0, 0, 0, x + ink.x,
                             y + ink.y, ink.width, ink.height);
            continue;
        }
        if (ids_.size() == glyphsPerRequest) {
            sendGlyphs(group.colour, target);
            pen = {};
        }
        if (ids_.empty() || placed.position != pen || stretches_.back().glyphset != entry.set) {
            stretches_.push_back({entry.set, ids_.data() + ids_.size(), 0, x - pen.x, y - pen.y});
        }
        ids_.push_back(static_cast<unsigned short>(placed.id));
        ++stretches_.back().nchars;
        pen = {x + glyph.advance, y};
    }
    sendGlyphs(group.colour, target);
}

void RenderBackend::sendGlyphs(base::Rgb colour, Picture target) {
    if (!stretches_.empty()) {
        XRenderCompositeText16(display_, PictOpOver, penFor(colour), target, nullptr, 0, 0, 0, 0,
                               stretches_.data(), static_cast<int>(stretches_.size()));
    }
    stretches_.clear();
    ids_.clear();
}

Picture RenderBackend::penFor(base::Rgb colour) {
    Pen& pen = pens_[(colour.packed() * 0x9e3779b1U >> 20) % pens_.size()];
    if (!pen.picture || pen.colour != colour) {
        const XRenderColor value = toRenderColour(colour);
        pen = {colour, {display_, XRenderCreateSolidFill(display_, &value)}};
    }
    return pen.picture.get();
}

} // namespace glass::x11
