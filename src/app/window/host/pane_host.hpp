#pragma once

#include "app/invocation.hpp"
#include "app/layer.hpp"
#include "app/pane/layout.hpp"
#include "app/pane/output_pump.hpp"
#include "app/pane/pane.hpp"
#include "app/pane/pane_listener.hpp"
#include "app/pane/pane_modes.hpp"
#include "app/pane/scene_composer.hpp"
#include "app/tektronix/mode.hpp"
#include "app/window/host/activity.hpp"
#include "app/window/host/alerts.hpp"
#include "app/window/host/font_browser.hpp"
#include "app/window/host/font_requests.hpp"
#include "app/window/host/labels.hpp"
#include "app/window/host/mode_requests.hpp"
#include "app/window/host/scroll_lock.hpp"
#include "app/window/host/scrollbar.hpp"
#include "app/window/host/window_context.hpp"
#include "app/window/host/window_requests.hpp"
#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "base/injection.hpp"
#include "base/subscribers.hpp"
#include "io/event_loop.hpp"
#include "render/painter.hpp"
#include "render/renderer.hpp"
#include "render/viewport.hpp"
#include "vt/terminal.hpp"
#include "widgets/tab_strip.hpp"
#include "widgets/widget_drawing.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>

namespace glass::app {

/// A window's side of one pane. It draws the pane into its area, hears its events, and serves the
/// requests that its program makes of the window.
class PaneHost final : PaneListener {
public:
    struct Callbacks {
        std::function<void(PaneHost&, std::string_view action, const Invocation&)> perform;
        /// Called when the pane has been closed or detached.
        std::function<void()> leaving;
    };
    enum class Fate { stays, closes, detaches };
    struct Presence {
        /// Whether the pane has a place in the window, and is not in a hidden tab.
        bool shown = false;
        bool windowVisible = false;
        bool current = false;
        bool focused = false;
    };

    PaneHost(const WindowContext& window, Callbacks callbacks, std::unique_ptr<Pane> pane);
    PaneHost(const PaneHost&) = delete;
    PaneHost& operator=(const PaneHost&) = delete;
    ~PaneHost() override = default;

    [[nodiscard]] Pane& pane() const { return *pane_; }
    [[nodiscard]] const Perform& performer() const { return perform_; }
    [[nodiscard]] base::GridSize grid() const { return terminal_.buffer().size(); }
    [[nodiscard]] base::PixelRect area() const { return layout_.area; }
    [[nodiscard]] widgets::WidgetColours textColours() const { return composer_.textColours(); }
    /// The theme's colour for what has the focus.
    [[nodiscard]] base::Rgb accentColour() const;
    [[nodiscard]] widgets::Attention attention() const { return activity_.attention(); }
    /// See Pane::label().
    [[nodiscard]] const std::string& label();

    /// Starts the pane's program, unless that has been done.
    void start();
    /// Each has the window give up the pane, once the event at hand has been handled.
    void close() { leave(Fate::closes); }
    void detach() { leave(Fate::detaches); }
    void stay() { fate_ = Fate::stays; }
    [[nodiscard]] Fate fate() const { return fate_; }
    /// Takes the pane away for another window. The host must be destroyed before the pane is.
    std::unique_ptr<Pane> release();

    /// Gives the pane its area, and the window's font as it now is.
    void setArea(base::PixelRect area);
    /// Gives the pane the grid that its area has room for.
    void fitGrid();
    void setPresence(const Presence& presence);

    [[nodiscard]] bool readyForFrame() { return composer_.readyForFrame(); }
    /// Paints what has changed, and returns whether anything had. A `mirror` sees the scene too.
    bool draw(render::Painter& painter, SceneLayer* mirror);
    /// Makes the next drawing a whole one.
    void invalidate();
    /// Makes the next drawing restore an area that something else has painted over.
    void invalidate(base::PixelRect area) { renderer_.invalidate(area); }
    /// Where the cursor was last drawn.
    [[nodiscard]] base::PixelRect cursorArea() const { return layout_.areaOf(drawnCursor_); }

    /// What an action may name as a parameter.
    auto parts() {
        return std::tie(*this, perform_, alerts_, requests_, fontRequests_, scrollbar_, scrollLock_,
                        fontBrowser_, tekMode_);
    }
    template <class Part>
    auto& part() {
        return base::findPart<Part>(parts());
    }

private:
    void frameNeeded() override;
    void outputArrived(std::size_t bytes, bool dry) override;
    void userTyped() override { window_.pacer.userTyped(); }
    void hidePointer(bool untilMoved) override { window_.native.pointer().hide(untilMoved); }
    void ringBell(int volume) override { alerts_.ringBell(volume); }
    void perform(std::string_view action, const Invocation& invocation) override {
        perform_(action, invocation);
    }
    void ended() override { close(); }

    void leave(Fate fate);
    /// Returns whether the tab bar had shown the label.
    bool forgetLabel();

    // Each part is given only parts that stand above it.
    WindowContext window_;
    Callbacks callbacks_;
    Perform perform_;
    std::unique_ptr<Pane> pane_;
    vt::Terminal& terminal_ = pane_->part<vt::Terminal>();
    Layout& layout_ = pane_->part<Layout>();
    SceneComposer& composer_ = pane_->part<SceneComposer>();
    render::Renderer renderer_{window_.fonts.glyphs()};

    Activity activity_{[this] { window_.pacer.requestFrame(); }};
    Alerts alerts_{window_, pane_->part<PaneModes>(), composer_, activity_};
    Labels labels_{window_.native, terminal_.titles()};
    WindowRequests requests_{window_, layout_, pane_->part<OutputPump>()};
    FontRequests fontRequests_{window_.fonts, window_.resizer, requests_, alerts_};
    Scrollbar scrollbar_{window_,   layout_, terminal_.buffer(), pane_->part<render::Viewport>(),
                         composer_, perform_};
    ScrollLock scrollLock_{window_.services.configuration.settings().scrolling,
                           window_.native.keyboard(), pane_->part<render::Viewport>()};
    FontBrowser fontBrowser_{window_, composer_, fontRequests_};
    TekMode tekMode_{{window_, *pane_, perform_, [this] { close(); }}};
    ModeRequests modeRequests_{window_, *pane_, requests_, scrollbar_, tekMode_};

    base::Subscription regisFont_;
    base::CellPosition drawnCursor_;
    Presence presence_;
    /// Finding the label takes system calls, so it is kept until there is more output.
    std::optional<std::string> label_;
    io::Timer labelRefresh_{window_.services.loop, [this] { forgetLabel(); }};
    Fate fate_ = Fate::stays;
};

} // namespace glass::app
