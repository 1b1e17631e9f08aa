#pragma once

#include "app/frame_pacer.hpp"
#include "config/settings.hpp"
#include "tek/emulator.hpp"
#include "view/desktop/front_end.hpp"
#include "view/tektronix/tek_canvas.hpp"

namespace glass::app {

/// What the Tektronix window shows besides the page.
struct TekLook {
    base::Rgb ink;
    base::Rgb paper;
    base::Rgb cursor;
    /// Whether the program's output comes here, which the text cursor shows.
    bool active = false;
    bool focused = false;
    std::optional<base::PixelPoint> crosshair;
    /// A line of text along the bottom edge.
    std::string banner;
    bool operator==(const TekLook&) const = default;
};

/// Keeps the Tektronix window's pixels in step with its emulator.
class TekPresenter final : FramePacer::Client {
public:
    /// `glyphs` are the VT window's, for the banner.
    TekPresenter(io::EventLoop& loop, const config::Settings& settings, view::Surface& surface,
                 view::FontLoader& loader, view::GlyphCache& glyphs, const tek::Emulator& emulator);

    void setVisible(bool visible);
    /// Asks for a frame if it is a new one.
    void setLook(TekLook look);
    /// Draws the page again, in the fonts that the settings now name.
    void reconfigure();

    FramePacer pacer;

private:
    bool readyForFrame() override;
    void drawFrame() override;

    void paintPage(base::PixelRect area);
    void paintCursor(tek::Point corner);
    void paintCrosshair(base::PixelPoint middle);
    void paintBanner();
    /// Paints the drawing, over a part of the page that the next frame brings back.
    void cover();

    const config::Settings& settings_;
    view::Surface& surface_;
    view::GlyphCache& glyphs_;
    const tek::Emulator& emulator_;
    view::TekFonts fonts_;
    view::TekCanvas canvas_{fonts_};
    view::Drawing drawing_;
    TekLook look_;
    base::PixelSize size_;
    std::vector<base::PixelRect> covered_;
    bool recoloured_ = true;
    bool visible_ = false;
};

} // namespace glass::app
