#pragma once

#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"
#include "x11/owned.hpp"
#include "x11/paint/glyph_store.hpp"
#include "x11/paint/paint_context.hpp"
#include "x11/paint/server_resource.hpp"

#include <optional>
#include <span>
#include <vector>

namespace glass::x11 {

/// Paints into a pixmap behind a window, and copies what has changed to the window.
///
/// With north-west bit gravity, the window can be resized without flicker.
class WindowPainter final : public render::Painter {
public:
    WindowPainter(PaintContext& context, Window window);

    void resize(base::PixelSize size) override;
    void paint(const render::Drawing& drawing, const font::GlyphCache& glyphs) override;
    void copy(base::PixelRect from, base::PixelPoint to) override { copySparse(from, to, {}); }
    void copySparse(base::PixelRect from, base::PixelPoint to,
                    std::span<const base::PixelRect> parts) override;
    void present() override;

    /// Serves an Expose or GraphicsExpose event from the pixmap. False if that is out of date: then
    /// everything must be painted again.
    bool expose(base::PixelRect area);
    /// While nothing covers the window, a large copy or a flood's drawing is made in it alone,
    /// which halves the server's work but puts the pixmap out of date.
    void setUncovered(bool uncovered) { uncovered_ = uncovered; }

private:
    struct Shift {
        base::PixelRect from;
        base::PixelPoint to;
        /// Unless there are none, only these are copied to.
        std::vector<XRectangle> parts;
    };

    void clipTo(base::PixelRect clip);
    void sendChanges();
    void show(base::PixelRect area);
    void addDamage(base::PixelRect area);

    PaintContext& context_;
    Display* display_;
    Window window_;
    GraphicsContext copier_;
    GraphicsContext shifter_;
    /// Each window has its own, since windows may have different fonts.
    GlyphStore glyphStore_{display_, XDefaultRootWindow(display_)};
    PixmapId pixmap_;
    PictureId picture_;
    base::PixelSize size_;
    base::PixelSize capacity_;
    base::PixelRect clip_;
    std::vector<base::PixelRect> damage_;
    /// The copy within the window that the next present() begins with.
    std::optional<Shift> shift_;
    int drawings_ = 0;
    int lastFrameDrawings_ = 0;
    bool uncovered_ = false;
    bool outOfDate_ = false;
};

} // namespace glass::x11
