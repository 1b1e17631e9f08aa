#pragma once

#include "app/layer.hpp"
#include "app/live_configuration.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/menus/menus.hpp"
#include "app/window/menus/popup_menu.hpp"
#include "app/window/resizer.hpp"
#include "base/geometry.hpp"
#include "base/subscribers.hpp"
#include "config/settings/bar_settings.hpp"
#include "font/glyph_cache.hpp"
#include "input/events.hpp"
#include "platform/window.hpp"
#include "render/painter.hpp"
#include "widgets/widget_drawing.hpp"

#include <cstdint>
#include <optional>

namespace glass::app {

/// A row of the menus' titles along the top of the window.
class Toolbar final : public InputLayer {
public:
    Toolbar(const LiveConfiguration& configuration, platform::Window& window,
            font::GlyphCache& glyphs, FramePacer& pacer, Resizer& resizer, Menus& menus,
            PopupMenu& popup);

    [[nodiscard]] bool shown() const { return shown_; }
    void setShown(bool shown);

    /// Paints the bar if it has changed, and returns whether it did.
    bool paint(render::Painter& painter);
    void invalidate() { drawn_.reset(); }

    bool takeKey(const input::KeyEvent& event) override;
    bool takePointer(const input::PointerEvent& event) override;

private:
    static constexpr int noButton = -1;

    /// Everything that decides the bar's pixels.
    struct Appearance {
        widgets::WidgetColours colours;
        int lit = noButton;
        base::PixelRect area;
        std::uint64_t glyphGeneration = 0;
        bool operator==(const Appearance&) const = default;
    };

    [[nodiscard]] base::PixelRect area() const;
    [[nodiscard]] base::PixelRect buttonArea(int index) const;
    [[nodiscard]] int buttonAt(base::PixelPoint point) const;
    void open(int index);
    void claimRoom() { resizer_.toolbarHeight = shown_ ? settings_.menuHeight : 0; }

    const config::BarSettings& settings_;
    platform::Window& window_;
    font::GlyphCache& glyphs_;
    FramePacer& pacer_;
    Resizer& resizer_;
    Menus& menus_;
    PopupMenu& popup_;
    bool shown_ = false;
    std::optional<Appearance> drawn_;
    int opened_ = noButton;
    int hovered_ = noButton;
    bool underPointer_ = false;
    base::Subscription showing_;
    base::Subscription reload_;
};

} // namespace glass::app
