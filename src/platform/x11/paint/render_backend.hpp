#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "render/colour_groups.hpp"
#include "render/painter.hpp"
#include "x11/paint/glyph_store.hpp"
#include "x11/paint/picture_sender.hpp"
#include "x11/paint/server_resource.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace glass::x11 {

/// Turns drawings into RENDER requests: about one for each colour of each layer.
class RenderBackend {
public:
    RenderBackend(Display* display, Drawable root) : display_(display), pictures_(display, root) {}

    /// Sorts a drawing by colour, and returns how many requests that comes to.
    std::size_t prepare(const render::Drawing& drawing);
    /// Sends the drawing that was prepared last.
    void paint(const render::Drawing& drawing, const font::GlyphCache& glyphs, GlyphStore& store,
               Picture target);

private:
    struct Pen {
        base::Rgb colour;
        PictureId picture;
    };

    void addRectangle(base::PixelRect area);
    void sendRectangles(base::Rgb colour, Picture target, std::uint8_t alpha = 255);
    void paintMarks(const std::vector<render::Fill>& marks, Picture target);
    void paintGlyphs(const render::Drawing& drawing, const render::ColourGroups::Group& group,
                     const font::GlyphCache& glyphs, GlyphStore& store, Picture target);
    void sendGlyphs(base::Rgb colour, Picture target);
    Picture penFor(base::Rgb colour);

    Display* display_;
    PictureSender pictures_;
    /// Hashed by colour; a newcomer takes the place of the pen that was there.
    std::array<Pen, 512> pens_;
    render::ColourGroups backgrounds_;
    render::ColourGroups inks_;
    std::vector<XRectangle> rectangles_;
    std::vector<XGlyphElt16> stretches_;
    std::vector<unsigned short> ids_;
};

XRectangle toXRectangle(base::PixelRect area);

} // namespace glass::x11
