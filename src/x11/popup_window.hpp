#pragma once

#include "platform/window.hpp"
#include "x11/connection.hpp"
#include "x11/paint/window_painter.hpp"

namespace glass::x11 {

/// A window that the window manager leaves alone.
class PopupWindow final : public platform::Popup {
public:
    PopupWindow(Connection& connection, PaintContext& paint, ::Window owner);

    void show(base::PixelRect area, const view::Drawing& drawing,
              const view::GlyphCache& glyphs) override;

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
