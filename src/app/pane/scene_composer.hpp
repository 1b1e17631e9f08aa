#pragma once

#include "app/pane/layout.hpp"
#include "app/pane/pane_listener.hpp"
#include "base/geometry.hpp"
#include "config/settings.hpp"
#include "grid/rows/row.hpp"
#include "io/event_loop.hpp"
#include "render/scene.hpp"
#include "render/viewport.hpp"
#include "vt/terminal.hpp"
#include "widgets/widget_drawing.hpp"

#include <vector>

namespace glass::app {

/// Says what a pane's terminal shows in each frame, and times what blinks and flashes.
class SceneComposer {
public:
    SceneComposer(io::EventLoop& loop, const config::Settings& settings, vt::Terminal& terminal,
                  render::Viewport& viewport, const Layout& layout, const PaneRelay& listener);

    /// Each of these exchanges the colours: the user's own reverse video, and the secure keyboard.
    bool reversed = false;
    bool keyboardSecured = false;

    void setFocused(bool focused);
    [[nodiscard]] bool focused() const { return focused_; }
    /// The default foreground and background, as they now show.
    [[nodiscard]] widgets::WidgetColours textColours() const;
    [[nodiscard]] bool showsReversed() const;
    /// The visual bell.
    void flash();

    /// False while the program is in the middle of a synchronised frame.
    [[nodiscard]] bool readyForFrame();
    /// The scene refers to the terminal, so it is valid only until that changes.
    render::Scene compose();
    /// To be called once that scene has been drawn.
    void frameDrawn(bool showsBlinkingText);

private:
    void addCursor(render::Scene& scene) const;
    void addStatusLine(render::Scene& scene, std::vector<const grid::Row*>& rows);
    void blinkCursor(render::SceneCursor& cursor);

    const config::Settings& settings_;
    vt::Terminal& terminal_;
    render::Viewport& viewport_;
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
