#pragma once

#include "app/live_configuration.hpp"
#include "app/services.hpp"
#include "base/subscribers.hpp"
#include "platform/window.hpp"
#include "view/fonts/font_library.hpp"
#include "view/fonts/font_loader.hpp"
#include "view/fonts/font_menu.hpp"
#include "view/fonts/scalable/font_rendering.hpp"
#include "view/glyph_cache.hpp"

#include <optional>

namespace glass::app {

/// The font that a window's panes share, at the window's scale.
class WindowFonts {
public:
    /// Throws base::Failure if there is no font at all.
    WindowFonts(const Services& services, platform::Window& window);
    WindowFonts(const WindowFonts&) = delete;
    WindowFonts& operator=(const WindowFonts&) = delete;

    /// Loads other fonts at the same scale, such as a menu's.
    [[nodiscard]] view::FontLoader& loader() { return library_; }
    [[nodiscard]] view::GlyphCache& glyphs() { return glyphs_; }
    [[nodiscard]] view::FontMenu& menu() { return *menu_; }

    /// Loads the font in use again, for the window's new scale.
    void rescale();

private:
    [[nodiscard]] view::FontRendering rendering() const;

    const LiveConfiguration& configuration_;
    platform::Window& window_;
    view::FontLibrary library_;
    view::GlyphCache glyphs_;
    std::optional<view::FontMenu> menu_;
    base::Subscription follower_;
};

} // namespace glass::app
