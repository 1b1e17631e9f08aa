#pragma once

#include "app/layer.hpp"
#include "app/live_configuration.hpp"
#include "app/pane/layout.hpp"
#include "app/pane/pane_listener.hpp"
#include "base/subscribers.hpp"
#include "config/settings/selection_settings.hpp"
#include "grid/point.hpp"
#include "input/events.hpp"
#include "io/event_loop.hpp"
#include "platform/clipboard.hpp"
#include "render/scene.hpp"
#include "render/selection.hpp"
#include "vt/terminal.hpp"

#include <cstdint>

namespace glass::app {

/// Drives the selection from the pointer and the cursor, shows it, and offers its text.
class Selector final : public SceneLayer {
public:
    using Places = platform::Clipboard::Places;

    Selector(io::EventLoop& loop, const LiveConfiguration& configuration, vt::Terminal& terminal,
             render::Viewport& viewport, const Layout& layout, const PaneRelay& listener,
             platform::Clipboard& clipboard);

    [[nodiscard]] render::Selection& selection() { return selection_; }

    /// Where the pointer's event took place, or without one, where the cursor is.
    [[nodiscard]] render::Selection::Spot spotOf(const input::PointerEvent* event) const;

    void start(const input::PointerEvent* event, std::uint32_t time, bool rectangular);
    void startExtending(const input::PointerEvent* event, std::uint32_t time);
    /// Scrolls for as long as the pointer stays above or below the window.
    void extend(const input::PointerEvent* event);
    /// Returns whether something is selected, which then has been copied.
    bool end(const input::PointerEvent* event, std::uint32_t time, const Places& places);
    /// Highlights a range, or nothing, without offering its text.
    void select(const grid::Range& range);
    void copy(const Places& places);
    /// Whether this release follows one of the same button within multiClickTime.
    bool repeatsClick(const input::PointerEvent& release);
    void resized();

private:
    void prepare(render::Scene& scene) override;

    const config::SelectionSettings& settings_;
    vt::Terminal& terminal_;
    render::Viewport& viewport_;
    const Layout& layout_;
    const PaneRelay& listener_;
    platform::Clipboard& clipboard_;
    render::Selection selection_;
    input::PointerEvent lastMotion_;
    input::PointerEvent lastRelease_;
    io::Timer scrollTimer_;
    base::Subscription reload_;
    /// Counts selections, so that losing an old one does not take a newer one's highlight.
    unsigned gesture_ = 0;
};

} // namespace glass::app
