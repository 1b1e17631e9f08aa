#pragma once

#include "app/frame_pacer.hpp"
#include "app/layout.hpp"
#include "config/settings.hpp"
#include "view/desktop/front_end.hpp"
#include "view/renderer.hpp"
#include "view/viewport.hpp"
#include "view/widgets/widget_drawing.hpp"

namespace glass::app {

/// Something that shows in the terminal's window besides the text.
class SceneLayer {
public:
    virtual ~SceneLayer() = default;
    /// May change the scene before the text is drawn.
    virtual void prepare(view::Scene& scene, view::Renderer& renderer) = 0;
    /// Paints over the text, and returns whether it did. `textPainted` tells if that changed.
    virtual bool paint(view::Painter& /*painter*/, bool /*textPainted*/) { return false; }
};

/// Draws the terminal's frames, and times what blinks and flashes.
class Presenter final : FramePacer::Client {
public:
    Presenter(io::EventLoop& loop, const config::Settings& settings, view::Surface& surface,
              view::GlyphCache& glyphs, vt::Terminal& terminal, view::Viewport& viewport,
              const Layout& layout);

    FramePacer pacer;
    /// Each of these exchanges the colours: the user's own reverse video, and the secure keyboard.
    bool reversed = false;
    bool keyboardSecured = false;
    /// Whether an active icon needs frames even though the window cannot be seen.
    bool iconShown = false;
    /// Called after each frame, and when the window is hidden while one is owed.
    std::function<void()> onFrame;

    /// The layer must outlive the event loop's turns.
    void addLayer(SceneLayer& layer) { layers_.push_back(&layer); }

    void setVisible(bool visible);
    [[nodiscard]] bool visible() const { return visible_; }
    void setFocused(bool focused);
    [[nodiscard]] bool focused() const { return focused_; }

    /// The default foreground and background, as they now show.
    [[nodiscard]] view::WidgetColours textColours() const;

    /// Draws every pixel anew.
    void redraw();
    /// Gives the window and its pointer the colours that go with the text.
    void updateWindowColours();
    /// The visual bell.
    void flash();

private:
    bool readyForFrame() override;
    void drawFrame() override;

    view::Scene composeScene();
    void addStatusLine(view::Scene& scene, std::vector<const grid::Row*>& rows);
    [[nodiscard]] bool showsReversed() const;
    void timeBlinking(bool restart);

    const config::Settings& settings_;
    view::Surface& surface_;
    vt::Terminal& terminal_;
    view::Viewport& viewport_;
    const Layout& layout_;
    view::Renderer renderer_;
    std::vector<SceneLayer*> layers_;

    bool visible_ = false;
    bool focused_ = false;
    bool blinkLit_ = true;
    bool cursorLit_ = true;
    base::CellPosition lastCursor_;
    grid::Row indicator_;
    std::optional<std::array<base::Rgb, 4>> windowColours_;

    io::Timer blinkTimer_;
    io::Timer flashTimer_;
    io::Timer clockTimer_;
    io::Timer synchronisedTimer_;
};

} // namespace glass::app
