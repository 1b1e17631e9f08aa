#pragma once

#include "app/window/frame_pacer.hpp"
#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/settings.hpp"
#include "font/font_loader.hpp"
#include "font/glyph_cache.hpp"
#include "io/event_loop.hpp"
#include "platform/platform.hpp"
#include "platform/window.hpp"
#include "render/painter.hpp"
#include "render/tektronix/tek_canvas.hpp"
#include "render/tektronix/tek_lettering.hpp"
#include "tek/emulator.hpp"
#include "tek/page.hpp"

#include <optional>
#include <string>
#include <vector>

namespace glass::app {

/// What the Tektronix window shows besides the page.
struct TekOverlay {
    base::Rgb ink;
    base::Rgb paper;
    base::Rgb cursor;
    /// Whether the program's output comes here, which the text cursor shows.
    bool active = false;
    bool focused = false;
    std::optional<base::PixelPoint> crosshair;
    /// A line of text along the bottom edge.
    std::string banner;
    bool operator==(const TekOverlay&) const = default;
};

/// Keeps the Tektronix window's pixels in step with its emulator.
class TekPresenter final : FramePacer::Client {
public:
    /// `glyphs` are the VT window's, for the banner.
    TekPresenter(io::EventLoop& loop, const config::Settings& settings, platform::Window& window,
                 font::FontLoader& loader, font::GlyphCache& glyphs, const tek::Emulator& emulator);

    void setVisible(bool visible);
    /// Asks for a frame if the overlay differs from the last one.
    void setOverlay(TekOverlay overlay);
    /// Draws the page again, in the fonts that the settings now name.
    void reconfigure();

    FramePacer pacer;

private:
    bool readyForFrame() override;
    void drawFrame(bool whole) override;

    void paintPage(base::PixelRect area);
    void paintCursor(tek::Point corner);
    void paintCrosshair(base::PixelPoint middle);
    void paintBanner();
    /// Paints the drawing, over a part of the page that the next frame brings back.
    void cover();

    const config::Settings& settings_;
    platform::Window& window_;
    font::GlyphCache& glyphs_;
    const tek::Emulator& emulator_;
    render::TekFonts fonts_;
    render::TekCanvas canvas_{fonts_};
    render::Drawing drawing_;
    TekOverlay overlay_;
    base::PixelSize size_;
    std::vector<base::PixelRect> covered_;
    bool recoloured_ = true;
    bool visible_ = false;
};

} // namespace glass::app
