#pragma once

#include "view/colour_groups.hpp"
#include "view/painter.hpp"
#include "x11/paint/glyph_store.hpp"
#include "x11/paint/picture_sender.hpp"

namespace glass::x11 {

/// Turns drawings into RENDER requests: about one for each colour of each layer.
class RenderBackend {
public:
    RenderBackend(Display* display, Drawable root) : display_(display), pictures_(display, root) {}

    /// Sorts a drawing by colour, and returns how many requests that comes to.
    std::size_t prepare(const view::Drawing& drawing);
    /// Sends the drawing that was prepared last.
    void paint(const view::Drawing& drawing, const view::GlyphCache& glyphs, GlyphStore& store,
               Picture target);

private:
    struct Pen {
        base::Rgb colour;
        PictureId picture;
    };

    void addRectangle(base::PixelRect area);
    void sendRectangles(base::Rgb colour, Picture target, std::uint8_t alpha = 255);
    void paintMarks(const std::vector<view::Fill>& marks, Picture target);
    void paintGlyphs(const view::Drawing& drawing, const view::ColourGroups::Group& group,
                     const view::GlyphCache& glyphs, GlyphStore& store, Picture target);
    void sendGlyphs(base::Rgb colour, Picture target);
    Picture penFor(base::Rgb colour);

    Display* display_;
    PictureSender pictures_;
    /// Hashed by colour; a newcomer takes the place of the pen that was there.
    std::array<Pen, 512> pens_;
    view::ColourGroups backgrounds_;
    view::ColourGroups inks_;
    std::vector<XRectangle> rectangles_;
    std::vector<XGlyphElt16> stretches_;
    std::vector<unsigned short> ids_;
};

XRectangle toXRectangle(base::PixelRect area);

} // namespace glass::x11
