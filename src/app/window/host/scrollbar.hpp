#pragma once

#include "app/invocation.hpp"
#include "app/layer.hpp"
#include "app/pane/layout.hpp"
#include "app/pane/scene_composer.hpp"
#include "app/window/bindings.hpp"
#include "app/window/host/window_context.hpp"
#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "base/subscribers.hpp"
#include "config/configuration.hpp"
#include "config/settings/bar_settings.hpp"
#include "font/bitmap.hpp"
#include "grid/buffer.hpp"
#include "input/events.hpp"
#include "io/event_loop.hpp"
#include "render/painter.hpp"
#include "render/viewport.hpp"
#include "widgets/scrollbar.hpp"

#include <chrono>
#include <optional>

namespace glass::app {

/// A pane's scrollbar: its place in the pane, its bindings, and what its actions do.
class Scrollbar final : public InputLayer {
public:
    /// StartScroll's argument. Grip moves the thumb by the point at which it was taken. Part
    /// does the same on the thumb; elsewhere it scrolls on by pages, or by lines on an arrow.
    enum class Gesture { forward, backward, continuous, grip, part };

    Scrollbar(const WindowContext& window, Layout& layout, const grid::Buffer& buffer,
              render::Viewport& viewport, const SceneComposer& composer, const Perform& perform);

    [[nodiscard]] bool shown() const { return shown_; }
    void setShown(bool shown);
    /// Follows new settings or a new scale. The window is left for the caller to fit.
    void remeasure();
    /// The part of the pane's area that the bar leaves.
    [[nodiscard]] base::PixelRect roomBeside() const;

    void startScroll(Gesture gesture);
    void moveThumb();
    void notifyThumb();
    /// Scrolls as far as the pointer is from the top, or else by the bar's whole length.
    void notifyScroll(bool proportional);
    void endScroll();

    /// Paints the bar if it has changed, and returns whether it did.
    bool paint(render::Painter& painter);
    void invalidate() { drawn_ = {}; }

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
    [[nodiscard]] widgets::ScrollTrack track() const;
    [[nodiscard]] widgets::ScrollTrack::Span thumb() const;
    [[nodiscard]] widgets::ScrollbarAppearance look() const;

    const WindowContext& window_;
    const config::Configuration& configuration_;
    const config::ScrollbarSettings& settings_;
    Layout& layout_;
    const grid::Buffer& buffer_;
    render::Viewport& viewport_;
    const SceneComposer& composer_;
    const Perform& perform_;

    bool shown_ = false;
    Bindings bindings_;
    font::Bitmap stipple_;
    std::optional<base::Rgb> foreground_;
    std::optional<base::Rgb> background_;
    std::optional<base::Rgb> borderColour_;
    int thickness_ = 0;
    int border_ = 0;

    widgets::ScrollbarAppearance drawn_;

    /// Whether the pointer is in the bar, or has been since a button went down there.
    bool hasPointer_ = false;
    int pointerY_ = 0;
    std::optional<Gesture> gesture_;
    /// How far the pointer is below the top of the thumb that it drags.
    int grip_ = 0;
    /// Where the thumb was moved to, until the view follows.
    std::optional<int> movedTo_;
    /// Where the thumb was when the gesture began.
    widgets::ScrollTrack::Span divot_;
    int stepRows_ = 0;
    io::Timer stepTimer_;
    base::Subscription showing_;
    base::Subscription reload_;
};

} // namespace glass::app
