#pragma once

#include "app/layer.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "input/events.hpp"
#include "io/event_loop.hpp"
#include "platform/window.hpp"
#include "widgets/menu.hpp"
#include "widgets/menu_tracker.hpp"
#include "widgets/widget_drawing.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace glass::app {

/// Shows one menu at a time over any window, whose events must be offered to it first.
class PopupMenu final : public InputLayer {
public:
    struct Contents {
        widgets::Menu menu;
        font::GlyphCache* glyphs;
        widgets::WidgetColours colours;
        /// The item that opens under the pointer; with none, the menu opens beside it.
        int underPointer = widgets::MenuPane::nothing;
    };
    /// Asked again by each refresh().
    using Source = std::function<Contents()>;

    PopupMenu(io::EventLoop& loop, platform::Window& window);

    /// Opens below an area of the window, in place of any open menu. Returns false if another
    /// program holds the pointer.
    bool open(Source source, base::PixelRect anchor);
    /// Opens where the event was, or without one where the pointer is.
    bool openAtPointer(Source source, const input::PointerEvent* event);
    /// Shows what has changed in an open menu.
    void refresh();
    void close();
    [[nodiscard]] bool isOpen() const { return tracker_.has_value(); }
    /// Whether it lies over a point of the window.
    [[nodiscard]] bool covers(base::PixelPoint point) const;

    /// Called when a menu has closed, before the chosen item is carried out.
    std::function<void()> onClose;

    bool takeKey(const input::KeyEvent& event) override;
    bool takePointer(const input::PointerEvent& event) override;

private:
    struct Shown {
        std::unique_ptr<platform::Popup> window;
        /// All that its pixels follow from.
        std::string state;
    };

    void follow();
    void show();

    platform::Window& window_;
    Source source_;
    font::GlyphCache* glyphs_ = nullptr;
    widgets::WidgetColours colours_;
    std::optional<widgets::MenuTracker> tracker_;
    std::vector<Shown> shown_;
    /// The window must not see the release of a key or button that it did not see go down.
    std::vector<input::Keysym> keysDown_;
    bool awaitsRelease_ = false;
    io::Timer scrollTimer_;
};

} // namespace glass::app
