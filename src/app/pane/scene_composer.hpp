#pragma once

#include "app/pane/layout.hpp"
#include "app/pane/pane_listener.hpp"
#include "base/geometry.hpp"
#include "config/settings.hpp"
#include "grid/row.hpp"
#include "io/event_loop.hpp"
#include "view/scene.hpp"
#include "view/viewport.hpp"
#include "view/widgets/widget_drawing.hpp"
#include "vt/terminal.hpp"

#include <vector>

namespace glass::app {

/// Says what a pane's terminal shows in each frame, and times what blinks and flashes.
class SceneComposer {
public:
    SceneComposer(io::EventLoop& loop, const config::Settings& settings, vt::Terminal& terminal,
                  view::Viewport& viewport, const Layout& layout, const PaneRelay& listener);

    /// Each of these exchanges the colours: the user's own reverse video, and the secure keyboard.
    bool reversed = false;
    bool keyboardSecured = false;

    void setFocused(bool focused);
    [[nodiscard]] bool focused() const { return focused_; }
    /// The default foreground and background, as they now show.
    [[nodiscard]] view::WidgetColours textColours() const;
    [[nodiscard]] bool showsReversed() const;
    /// The visual bell.
    void flash();

    /// False while the program is in the middle of a synchronised frame.
    [[nodiscard]] bool readyForFrame();
    /// The scene refers to the terminal, so it is valid only until that changes.
    view::Scene compose();
    /// To be called once that scene has been drawn.
    void frameDrawn(bool showsBlinkingText);

private:
    void addCursor(view::Scene& scene) const;
    void addStatusLine(view::Scene& scene, std::vector<const grid::Row*>& rows);
    void blinkCursor(view::SceneCursor& cursor);

    const config::Settings& settings_;
    vt::Terminal& terminal_;
    view::Viewport& viewport_;
    const Layout& layout_;
    const PaneRelay& listener_;

    bool focused_ = false;
    bool blinkLit_ = true;
    bool cursorLit_ = true;
    base::CellPosition lastCursor_;
    bool cursorMoved_ = false;
    grid::Row indicator_;

    io::Timer blinkTimer_;
    io::Timer flashTimer_;
    io::Timer clockTimer_;
    io::Timer synchronisedTimer_;
};

} // namespace glass::app
