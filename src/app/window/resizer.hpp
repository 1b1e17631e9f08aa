#pragma once

#include "app/window/frame_pacer.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "base/geometry.hpp"
#include "config/settings/window_settings.hpp"
#include "font/glyph_cache.hpp"
#include "platform/window.hpp"
#include "platform/window_geometry.hpp"

namespace glass::app {

/// Keeps a window, the grids of its panes and their ptys the same size.
class Resizer {
public:
    Resizer(const config::WindowSettings& settings, platform::Window& window,
            const font::GlyphCache& glyphs, PaneSet& panes, FramePacer& pacer)
        : settings_(settings), window_(window), glyphs_(glyphs), panes_(panes), pacer_(pacer) {}

    /// The height that a toolbar asks for, or 0. Call metricsChanged() after setting it.
    int toolbarHeight = 0;
    /// The room that the toolbar takes, which is always enough for a line of text.
    [[nodiscard]] int toolbarInset() const;
    /// Empty unless there are several tabs.
    [[nodiscard]] base::PixelRect tabBarArea() const;
    /// How the window's size follows from the current pane's grid, if that pane is alone.
    [[nodiscard]] platform::WindowMetrics metrics();

    /// Tells the first pane's pty its size, and opens the window with it.
    void open();
    /// Gives each pane its area in the window, and leaves the grids as they are.
    void arrange() { arrangeIn(window_.placement().size()); }
    /// Gives each pane its area, and the grid that fits it.
    void fitPanesToWindow();

    /// A window with several panes keeps its size and place, whatever one of them asks. So does
    /// one whose arrangement has an owner.
    [[nodiscard]] bool takesRequests() const {
        return panes_.size() == 1 && panes_.owner == nullptr;
    }
    /// Asks for the window that holds `grid`, with the font and the bars as they now are.
    void requestGrid(base::GridSize grid);
    /// Asks for the window that holds the present grid, after the font or the bars have changed.
    void metricsChanged();

private:
    void arrangeIn(base::PixelSize size);

    const config::WindowSettings& settings_;
    platform::Window& window_;
    const font::GlyphCache& glyphs_;
    PaneSet& panes_;
    FramePacer& pacer_;
    /// What the window was last told.
    platform::WindowMetrics metrics_;
};

} // namespace glass::app
