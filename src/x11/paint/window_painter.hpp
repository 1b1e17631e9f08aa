#pragma once

#include "x11/paint/paint_context.hpp"

namespace glass::x11 {

/// Paints into a pixmap behind a window, and copies what has changed to the window.
///
/// It never flushes. With north-west bit gravity, the window can be resized without flicker.
class WindowPainter final : public view::Painter {
public:
    WindowPainter(PaintContext& context, Window window);

    void resize(base::PixelSize size) override;
    void paint(const view::Drawing& drawing, const view::GlyphCache& glyphs) override;
    void copy(base::PixelRect from, base::PixelPoint to) override;
    void present() override;

    /// Serves an Expose event from the pixmap.
    void expose(base::PixelRect area);

private:
    void addDamage(base::PixelRect area);

    PaintContext& context_;
    Display* display_;
    Window window_;
    GraphicsContext copier_;
    PixmapId pixmap_;
    PictureId picture_;
    base::PixelSize size_;
    base::PixelSize capacity_;
    base::PixelRect clip_;
    std::vector<base::PixelRect> damage_;
};

} // namespace glass::x11
