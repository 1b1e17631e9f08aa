#include "wayland/window/native_window.hpp"

#include "base/utf8.hpp"
#include "config/profiles/profile.hpp"
#include "config/sources/resources.hpp"
#include "wayland/frame/frame.hpp"
#include "wayland/frame/frame_layout.hpp"
#include "wayland/units.hpp"
#include "wayland/window/scale_tracker.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <utility>

namespace glass::wayland {
namespace {

/// A message must stay well below 4 KB.
constexpr std::size_t longestLabel = 2000;
constexpr std::size_t longestAppId = 255;

/// A compositor may end the connection over a string that is not UTF-8.
std::string labelForCompositor(std::string_view text, std::size_t longest) {
    std::u32string codes = base::fromUtf8(base::startOfUtf8(text, longest));
    std::erase(codes, U'\0');
    return std::string(base::startOfUtf8(base::toUtf8(codes), longest));
}

/// Wayland has one name where X has two. The usual one is also that of the desktop entry.
std::string appIdOf(const config::Identity& identity) {
    const bool usualClass = std::ranges::count(config::profiles(), identity.className,
                                               &config::Profile::resourceClass) > 0;
    return labelForCompositor(usualClass ? identity.name : identity.className, longestAppId);
}

} // namespace

NativeWindow::NativeWindow(const Desktop& desktop, const platform::WindowRequest& request,
                           std::string activationToken)
    : desktop_(desktop), settings_(request.settings),
      owner_(static_cast<const NativeWindow*>(request.owner)), isDialog_(request.dialog),
      appId_(owner_ != nullptr ? owner_->appId_ : appIdOf(request.identity)),
      activationToken_(std::move(activationToken)),
      sizing_(settings_, owner_ != nullptr
                             ? owner_->sizing_.scale()
                             : likelyScale(desktop.globals, desktop.monitors.likeliest())),
      canvas_(desktop.connection, desktop.globals.shm.get(), settings_, *this),
      placement_(desktop, settings_, sizing_, shown_,
                 [this] {
                     canvas_.rest();
                     update_.start({});
                 }),
      keyboard_(std::make_shared<WindowKeyboard>(desktop, request.inputMethod, sizing_, canvas_)),
      pointer_(std::make_shared<WindowPointer>(desktop.seats, settings_, sizing_, popups_)),
      update_(desktop.connection.loop(), [this] { update(); }),
      stateCommit_(desktop.connection, [this] { update_.start({}); }),
      titleRequest_(desktop.connection,
                    [this] {
                        if (shown_) {
                            xdg_toplevel_set_title(shown_->toplevel.get(), title_.c_str());
                        }
                    }),
      bellRequest_(desktop.connection,
                   [this] {
                       xdg_system_bell_v1_ring(desktop_.globals.bell.get(),
                                               shown_ ? shown_->surface.get() : nullptr);
                   }),
      drained_(desktop.connection.onDrained.add([this] { update_.start({}); })) {
    *target_ = {.pointer = pointer_, .keys = keyboard_, .isContents = true};
}

NativeWindow::~NativeWindow() = default;

void NativeWindow::attach(platform::WindowListener& listener) {
    listener_ = &listener;
    keyboard_->attach(listener);
    pointer_->attach(listener);
}

void NativeWindow::open(const platform::WindowMetrics& metrics, base::GridSize grid) {
    sizing_.setMetrics(metrics);
    placement_.open(metrics.sizeFor(grid));
    setShown(!settings_.startUnmapped);
}

void NativeWindow::setShown(bool shown) {
    if (shown && !shown_) {
        show();
    } else if (!shown && shown_) {
        popups_.dismiss();
        shown_.reset();
        canvas_.detach();
        sizing_.forgetState();
        keyboard_->reviewFocus();
    }
    update_.start({});
}

void NativeWindow::show() {
    shown_ = std::make_unique<ShownWindow>(desktop_, target_, !settings_.overrideRedirect,
                                           [this] { update_.start({}); });
    xdg_toplevel* toplevel = shown_->toplevel.get();
    xdg_toplevel_set_app_id(toplevel, appId_.c_str());
    xdg_toplevel_set_title(toplevel, title_.c_str());
    if (isDialog_ && owner_->shown_) {
        xdg_toplevel_set_parent(toplevel, owner_->shown_->toplevel.get());
    }
    shown_->toplevel.setLimits(sizing_.least(), sizing_.most());
    placement_.askForFirstState(toplevel);
    // The compositor answers this empty commit with the first state, while the child starts.
    shown_->surface.commit();
    desktop_.connection.flush();
}

void NativeWindow::setMetrics(const platform::WindowMetrics& metrics, base::GridSize grid) {
    sizing_.setMetrics(metrics);
    placement_.resize(keepsSize_ ? sizing_.pixels() : metrics.sizeFor(grid));
}

void NativeWindow::update() {
    if (shown_) {
        followScale();
    }
    if (const auto state = shown_ ? shown_->toplevel.takeState() : std::nullopt) {
        configure(*state);
    }
    const bool visible = shown_ && shown_->toplevel.configured();
    placement_.report(*listener_);
    if (std::exchange(visible_, visible) != visible) {
        listener_->visibilityChanged(visible);
    }
    if (visible && !canvas_.fits()) {
        pixelsLost();
    }
    commit();
    if (shown_ && (shown_->toplevel.takeCloseRequest() ||
                   (shown_->frame && shown_->frame->takeCloseRequest()))) {
        listener_->closeRequested();
    }
}

void NativeWindow::followScale() {
    const Scale scale = shown_->scales.scale().value_or(sizing_.scale());
    if (scale == sizing_.scale()) {
        return;
    }
    // The new font changes the window's size a little. Between two monitors, that can move it back
    // to the first, and so on for ever, unless it keeps its size for once.
    constexpr int mostQuickChanges = 6;
    constexpr std::chrono::milliseconds quick{250};
    const io::Clock::time_point now = io::Clock::now();
    quickScaleChanges_ = now - lastScaleChange_ < quick ? quickScaleChanges_ + 1 : 0;
    lastScaleChange_ = now;

    popups_.dismiss();
    sizing_.setScale(scale);
    stateChanged_ = true;
    canvas_.stopWaiting();
    keepsSize_ = quickScaleChanges_ >= mostQuickChanges;
    listener_->scaleChanged();
    keepsSize_ = false;
    desktop_.seats.refreshCursors();
}

void NativeWindow::configure(const ToplevelState& state) {
    const bool framed = !state.serverDecorates && !state.fullScreen &&
                        !settings_.overrideRedirect && desktop_.globals.subcompositor;
    placement_.configure(state, framed ? titleBarHeight : 0);
    keyboard_->reviewFocus();
    stateChanged_ = true;
    if (!canvas_.fits()) {
        canvas_.stopWaiting();
    }
}

void NativeWindow::pixelsLost() {
    const auto [width, height] = sizing_.pixels();
    listener_->exposed({0, 0, width, height});
}

void NativeWindow::requestCommit() {
    stateChanged_ = true;
    stateCommit_.schedule();
}

void NativeWindow::commit() {
    if (!shown_ || !shown_->toplevel.configured() || desktop_.connection.congested() ||
        !canvas_.ready() || (!stateChanged_ && !canvas_.hasFrame())) {
        return;
    }
    stateChanged_ = false;
    const auto [width, height] = sizing_.logical();
    const int title = sizing_.titleHeight();
    commitFrame();
    shown_->toplevel.acknowledge();
    shown_->toplevel.setGeometry({0, -title, width, height + title});
    shown_->toplevel.setLimits(sizing_.least(), sizing_.most());
    shown_->surface.setSize(sizing_.logical(), sizing_.scale());
    canvas_.attachTo(shown_->surface);
    shown_->surface.commit();
    if (!std::exchange(shown_->mapped, true)) {
        finishMapping();
    }
    desktop_.connection.flush();
}

void NativeWindow::commitFrame() {
    if (sizing_.titleHeight() == 0) {
        shown_->frame.reset();
        return;
    }
    if (!shown_->frame) {
        shown_->frame = std::make_shared<Frame>(desktop_, shown_->surface, shown_->toplevel,
                                                target_->keys, [this] { requestCommit(); });
        shown_->frame->setTitle(title_);
    }
    shown_->frame->commit(sizing_.logical(), sizing_.scale(), sizing_.state(), dark_);
}

void NativeWindow::finishMapping() {
    shown_->activation.redeem(std::exchange(activationToken_, {}));
    placement_.mapped();
}

void NativeWindow::setTitle(std::string_view title) {
    title_ = labelForCompositor(title, longestLabel);
    titleRequest_.schedule();
    if (shown_ && shown_->frame) {
        shown_->frame->setTitle(title_);
    }
}

void NativeWindow::setColours(base::Rgb background, base::Rgb /*border*/) {
    const bool dark = 2 * background.red + 7 * background.green + background.blue < 10 * 128;
    if (std::exchange(dark_, dark) != dark && sizing_.titleHeight() > 0) {
        requestCommit();
    }
}

void NativeWindow::ringBell(const platform::Ring& ring) {
    if (ring.audible && desktop_.globals.bell) {
        bellRequest_.schedule();
    }
    if (ring.raises) {
        placement_.raise();
    } else if (ring.urgent && shown_ && shown_->mapped && !keyboard_->focused()) {
        shown_->activation.markUrgent();
    }
}

base::PixelRect NativeWindow::popupBounds(base::PixelPoint near) const {
    const ToplevelState& state = sizing_.state();
    if (state.maximised || state.fullScreen) {
        const auto [width, height] = sizing_.pixels();
        return {0, 0, width, height};
    }
    // We do not know where the monitor ends, so a popup opens to the right and downwards and the
    // compositor moves it back if it must. It only has to be no higher than the monitor.
    const auto [width, height] = sizing_.scale().toPixels(placement_.room());
    // xwsh's menu puts its title or its first item under the pointer, and needs room above that.
    constexpr int headroom = 96;
    const int above = std::min(sizing_.scale().toPixels(headroom), height / 2);
    return {near.x - width, near.y - above, 2 * width, height};
}

} // namespace glass::wayland
