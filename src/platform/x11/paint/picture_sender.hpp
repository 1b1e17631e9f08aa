#pragma once

#include "base/geometry.hpp"
#include "render/painter.hpp"
#include "x11/owned.hpp"
#include "x11/paint/server_resource.hpp"

#include <optional>

namespace glass::x11 {

/// Composites pictures with RENDER, through one small pixmap.
///
/// The server keeps no copies: only damaged cells are drawn and scrolling copies within the
/// window, so that pixels are seldom sent twice.
class PictureSender {
public:
    PictureSender(Display* display, Drawable root) : display_(display), root_(root) {}

    void paint(const render::Drawing& drawing, render::PictureLayer layer, Picture target);

private:
    void sendPiece(const render::PlacedPicture& picture, base::PixelRect piece, Picture target);

    Display* display_;
    Drawable root_;
    PixmapId pixmap_;
    PictureId picture_;
    std::optional<GraphicsContext> context_;
};

} // namespace glass::x11
