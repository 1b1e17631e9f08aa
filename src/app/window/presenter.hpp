#pragma once

#include "app/window/active_icon.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/layer_order.hpp"
#include "app/window/resizer.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/settings/window_settings.hpp"
#include "font/glyph_cache.hpp"
#include "platform/window.hpp"
#include "render/painter.hpp"

#include <array>
#include <optional>

namespace glass::app {

/// Draws a window's frames: its panes, and the bars and dividers around them.
class Presenter {
public:
    Presenter(const config::WindowSettings& settings, platform::Window& window,
              const font::GlyphCache& glyphs, FramePacer& pacer, PaneSet& panes, Resizer& resizer,
              const Chrome& chrome, ActiveIcon& icon)
        : settings_(settings), window_(window), glyphs_(glyphs), pacer_(pacer), panes_(panes),
          resizer_(resizer), chrome_(chrome), icon_(icon) {}

    void setVisible(bool visible);
    [[nodiscard]] bool visible() const { return visible_; }

    /// These two are as in FramePacer::Client.
    [[nodiscard]] bool readyForFrame();
    void drawFrame(bool whole);

    /// Gives the window and its pointer the colours that go with the current pane's text.
    void updateWindowColours();

private:
    void startAfresh();

    const config::WindowSettings& settings_;
    platform::Window& window_;
    const font::GlyphCache& glyphs_;
    FramePacer& pacer_;
    PaneSet& panes_;
    Resizer& resizer_;
    Chrome chrome_;
    ActiveIcon& icon_;

    bool visible_ = false;
    base::PixelSize drawnSize_;
    std::optional<std::array<base::Rgb, 4>> windowColours_;
};

} // namespace glass::app
