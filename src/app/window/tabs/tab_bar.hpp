#pragma once

#include "app/layer.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/menus/menus.hpp"
#include "app/window/menus/popup_menu.hpp"
#include "app/window/resizer.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "app/window/tabs/tab.hpp"
#include "font/glyph_cache.hpp"
#include "input/events.hpp"
#include "platform/window.hpp"
#include "render/painter.hpp"
#include "widgets/line_editor.hpp"
#include "widgets/tab_strip.hpp"

#include <cstdint>
#include <functional>
#include <optional>

namespace glass::app {

/// The row of tabs, which shows while a window has two or more.
class TabBar final : public InputLayer {
public:
    TabBar(platform::Window& window, font::GlyphCache& glyphs, PaneSet& panes, Resizer& resizer,
           FramePacer& pacer, Menus& menus, PopupMenu& popup, std::function<void(Tab&)> closeTab);

    /// Lets the user type the current tab's name, in the bar.
    void startRenaming();

    /// Paints the bar if it has changed, and returns whether it did.
    bool paint(render::Painter& painter);
    void invalidate() { drawn_.reset(); }

    bool takeKey(const input::KeyEvent& event) override;
    bool takePointer(const input::PointerEvent& event) override;

private:
    using Target = widgets::TabStrip::Target;

    /// The strip's measures and scrolling, without its labels and colours.
    widgets::TabStrip layOut();
    [[nodiscard]] widgets::TabStrip::Tab describe(Tab& tab) const;
    void press(const input::PointerEvent& event, Target target);
    void release(const input::PointerEvent& event, Target target);
    void stopRenaming(bool keep);

    platform::Window& window_;
    font::GlyphCache& glyphs_;
    PaneSet& panes_;
    Resizer& resizer_;
    FramePacer& pacer_;
    Menus& menus_;
    PopupMenu& popup_;
    std::function<void(Tab&)> closeTab_;

    std::optional<widgets::TabStrip> drawn_;
    int firstShown_ = 0;
    /// The tab that was last scrolled into view.
    int revealed_ = 0;
    bool underPointer_ = false;
    Target hovered_;
    Target pressed_;
    /// When a tab was last clicked, to tell a double click.
    std::optional<std::uint32_t> lastClick_;
    std::optional<widgets::LineEditor> newName_;
    /// The tab that the name is for. It is only compared, since that tab may have closed.
    const Tab* renamed_ = nullptr;
};

} // namespace glass::app
