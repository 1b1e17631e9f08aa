#pragma once

#include "app/ports/window_requests.hpp"
#include "view/fonts/font_menu.hpp"

namespace glass::app {

/// The font in use, and what follows from changing it.
class Fonts final : public vt::FontPort {
public:
    Fonts(const config::FontSettings& settings, bool utf8, view::FontLoader& loader,
          view::GlyphCache& glyphs, Resizer& resizer, WindowRequests& window, vt::AlertPort& alerts)
        : menu_(std::in_place, settings, utf8, loader, glyphs), resizer_(resizer), window_(window),
          alerts_(alerts) {}

    [[nodiscard]] view::FontMenu& menu() { return *menu_; }
    /// Takes the result of a change to the menu: fits the window to it, or rings if it failed.
    void follow(bool changed);

    /// Starts again from other settings.
    void reconfigure(const config::FontSettings& settings, bool utf8, view::FontLoader& loader,
                     view::GlyphCache& glyphs) {
        menu_.emplace(settings, utf8, loader, glyphs);
    }

    void setFont(std::string_view request) override;
    std::optional<std::string> describeFont(std::string_view request) override {
        return menu_->describeForControl(request);
    }

private:
    std::optional<view::FontMenu> menu_;
    Resizer& resizer_;
    WindowRequests& window_;
    vt::AlertPort& alerts_;
};

} // namespace glass::app
