#pragma once

#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "platform/window.hpp"
#include "render/painter.hpp"
#include "x11/connection.hpp"
#include "x11/owned.hpp"
#include "x11/paint/paint_context.hpp"
#include "x11/paint/window_painter.hpp"

namespace glass::x11 {

/// A window that the window manager leaves alone.
class PopupWindow final : public platform::Popup {
public:
    PopupWindow(Connection& connection, PaintContext& paint, ::Window owner);

    void show(base::PixelRect area, const render::Drawing& drawing,
              const font::GlyphCache& glyphs) override;

private:
    ::Display* display_;
    WindowId window_;
    WindowPainter painter_;
    /// Where the owner is on the screen.
    base::PixelPoint origin_;
    base::PixelRect area_;
    Connection::Route route_;
};

} // namespace glass::x11
