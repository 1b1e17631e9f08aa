#pragma once

#include "app/live_configuration.hpp"
#include "app/services.hpp"
#include "base/subscribers.hpp"
#include "font/font_library.hpp"
#include "font/font_loader.hpp"
#include "font/font_menu.hpp"
#include "font/glyph_cache.hpp"
#include "font/scalable/font_rendering.hpp"
#include "platform/window.hpp"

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
    [[nodiscard]] font::FontLoader& loader() { return library_; }
    [[nodiscard]] font::GlyphCache& glyphs() { return glyphs_; }
    [[nodiscard]] font::FontMenu& menu() { return *menu_; }

    /// Loads the font in use again, for the window's new scale.
    void rescale();

private:
    [[nodiscard]] font::FontRendering rendering() const;

    const LiveConfiguration& configuration_;
    platform::Window& window_;
    font::FontLibrary library_;
    font::GlyphCache glyphs_;
    std::optional<font::FontMenu> menu_;
    base::Subscription follower_;
};

} // namespace glass::app
