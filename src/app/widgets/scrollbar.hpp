#pragma once

#include "app/input/bindings.hpp"
#include "app/input/input_layer.hpp"
#include "app/resizer.hpp"
#include "config/configuration.hpp"
#include "view/widgets/scrollbar.hpp"

namespace glass::app {

/// The scrollbar: its place in the window, its bindings, and what its actions do.
class Scrollbar final : public SceneLayer, public InputLayer {
public:
    /// StartScroll's argument. Grip moves the thumb by the point at which it was taken. Part
    /// does the same on the thumb; elsewhere it scrolls on by pages, or by lines on an arrow.
    enum class Gesture { forward, backward, continuous, grip, part };

    Scrollbar(io::EventLoop& loop, config::Configuration& configuration, view::FrontEnd& frontEnd,
              view::Surface& surface, Layout& layout, const view::GlyphCache& glyphs,
              const grid::Buffer& buffer, view::Viewport& viewport, Presenter& presenter,
              Resizer& resizer, Bindings::Perform perform);

    [[nodiscard]] bool shown() const { return settings_.shown; }
    void setShown(bool shown);
    /// Follows settings that were read anew. The window is left for the caller to fit.
    void reconfigure();

    void startScroll(Gesture gesture);
    void moveThumb();
    void notifyThumb();
    /// Scrolls as far as the pointer is from the top, or else by the bar's whole length.
    void notifyScroll(bool proportional);
    void endScroll();

    void prepare(view::Scene& scene, view::Renderer& renderer) override;
    bool paint(view::Painter& painter, bool textPainted) override;
    bool takeKey(const input::KeyEvent& event) override;
    bool takePointer(const input::PointerEvent& event) override;

private:
    /// Reads the resources, when the bar is first shown.
    void create();
    void claimRoom();
    void showPointerShape();
    void startStepping();
    void step(std::chrono::milliseconds untilNext);

    [[nodiscard]] bool slim() const { return settings_.style == config::ScrollbarStyle::slim; }
    [[nodiscard]] bool hasArrows() const {
        return settings_.style == config::ScrollbarStyle::arrows;
    }
    /// -1 if the pointer is on the upper arrow, 1 on the lower one, and else 0.
    [[nodiscard]] int arrowAtPointer() const;
    [[nodiscard]] base::PixelRect area() const;
    [[nodiscard]] view::ScrollTrack track() const;
    [[nodiscard]] view::ScrollTrack::Span thumb() const;
    [[nodiscard]] view::ScrollbarLook look() const;

    const config::Configuration& configuration_;
    config::ScrollbarSettings& settings_;
    view::FrontEnd& frontEnd_;
    view::Surface& surface_;
    Layout& layout_;
    const view::GlyphCache& glyphs_;
    const grid::Buffer& buffer_;
    view::Viewport& viewport_;
    Presenter& presenter_;
    Resizer& resizer_;
    Bindings::Perform perform_;

    std::optional<Bindings> bindings_;
    view::Bitmap stipple_;
    std::optional<base::Rgb> foreground_;
    std::optional<base::Rgb> background_;
    int thickness_ = 0;
    int border_ = 0;

    const view::Renderer* renderer_ = nullptr;
    view::ScrollbarLook drawn_;
    std::uint64_t borderDrawings_ = 0;

    /// Whether the pointer is in the bar, or has been since a button went down there.
    bool hasPointer_ = false;
    int pointerY_ = 0;
    std::optional<Gesture> gesture_;
    /// How far the pointer is below the top of the thumb that it drags.
    int grip_ = 0;
    /// Where the thumb was moved to, until the view follows.
    std::optional<int> movedTo_;
    /// Where the thumb was when the gesture began.
    view::ScrollTrack::Span divot_;
    int stepRows_ = 0;
    io::Timer stepTimer_;
};

} // namespace glass::app
