#include "x11/placement.hpp"

#include "x11/monitors.hpp"

#include <X11/Xatom.h>
#include <X11/Xutil.h>
#include <algorithm>

namespace glass::x11 {

namespace {

constexpr std::chrono::milliseconds windowManagerPatience{500};
constexpr int furthestCoordinate = 32767;
/// In EWMH messages: the request comes from an ordinary application.
constexpr unsigned long fromApplication = 1;

int gravityOf(const view::WindowGeometry::Position& position) {
    if (position.y.fromFarEdge) {
        return position.x.fromFarEdge ? SouthEastGravity : SouthWestGravity;
    }
    return position.x.fromFarEdge ? NorthEastGravity : NorthWestGravity;
}

/// A window with its border, within its parent.
base::PixelRect outerAreaOf(::Display* display, ::Window window) {
    ::Window root = None;
    base::PixelPoint corner;
    unsigned width = 1;
    unsigned height = 1;
    unsigned border = 0;
    unsigned depth = 0;
    XGetGeometry(display, window, &root, &corner.x, &corner.y, &width, &height, &border, &depth);
    return {corner.x, corner.y, static_cast<int>(width + 2 * border),
            static_cast<int>(height + 2 * border)};
}

/// The child of the root that is or holds `window`.
::Window outermostAround(::Display* display, ::Window window) {
    while (true) {
        ::Window root = None;
        ::Window parent = None;
        ::Window* children = nullptr;
        unsigned count = 0;
        XQueryTree(display, window, &root, &parent, &children, &count);
        const XlibMemory<::Window> owner(children);
        if (parent == root || parent == None) {
            return window;
        }
        window = parent;
    }
}

} // namespace

Placement::Placement(Connection& connection, ::Window window, ::Window parent,
                     const config::WindowSettings& settings, Callbacks callbacks)
    : connection_(connection), display_(connection.display()), window_(window), parent_(parent),
      settings_(settings), callbacks_(std::move(callbacks)),
      borderWidth_(parent == None ? settings.borderWidth : 0),
      patience_(connection.loop(), [this] { settle(); }),
      route_(connection.route(window, [this](XEvent& event) { handle(event); })) {}

void Placement::prepare(const view::WindowGeometry& geometry, const view::WindowMetrics& metrics,
                        base::GridSize grid) {
    metrics_ = metrics;
    size_ = metrics.sizeFor(grid);
    reportedSize_ = size_;
    userSized_ = geometry.width || geometry.height;
    const base::PixelRect area =
        parent_ == None ? monitorNamed(display_, geometry.monitor) : outerAreaOf(display_, parent_);
    if (geometry.position || geometry.monitor != view::WindowGeometry::wholeScreen) {
        position_ =
            geometry.place({size_.width + 2 * borderWidth_, size_.height + 2 * borderWidth_},
                           parent_ == None ? area : base::PixelRect{0, 0, area.width, area.height});
        gravity_ = gravityOf(geometry.position.value_or(view::WindowGeometry::Position{}));
        firstGravity_ = gravity_;
    }
    const base::PixelPoint corner = wantedPosition();
    // In one request, or the size that the window was created with would be reported as a change.
    XWindowChanges changes{corner.x, corner.y, size_.width, size_.height, borderWidth_};
    sizedAt_ = XNextRequest(display_);
    XConfigureWindow(display_, window_, CWX | CWY | CWWidth | CWHeight | CWBorderWidth, &changes);

    const State wanted{{settings_.maximised, settings_.maximised},
                       settings_.fullScreen == config::FullScreenUse::on ||
                           settings_.fullScreen == config::FullScreenUse::always};
    if (wanted != State{} && parent_ == None) {
        if (managerHandles(wanted)) {
            state_ = wanted;
        } else {
            imitateState(wanted);
        }
    }
    writeSizeHints(state_);
}

void Placement::setMetrics(const view::WindowMetrics& metrics, base::GridSize grid) {
    metrics_ = metrics;
    writeSizeHints(state_);
    if (!state_.fullWidth() || !state_.fullHeight()) {
        const base::PixelSize wanted = metrics.sizeFor(grid);
        resize({state_.fullWidth() ? size_.width : wanted.width,
                state_.fullHeight() ? size_.height : wanted.height});
    }
}

void Placement::declareState() const {
    if (state_ == State{} || normalPlace_) {
        return;
    }
    const Atoms& atoms = connection_.atoms();
    std::vector<Atom> states{state_.maximised.horizontally ? atoms.netWmStateMaximizedHorz : None,
                             state_.maximised.vertically ? atoms.netWmStateMaximizedVert : None,
                             state_.fullScreen ? atoms.netWmStateFullscreen : None};
    std::erase(states, None);
    property(atoms.netWmState).setNumbers(XA_ATOM, states);
}

void Placement::move(base::PixelPoint position) {
    position_ = position;
    // The gravity says which corner of the frame the position is for.
    gravity_ = NorthWestGravity;
    writeSizeHints(state_);
    XMoveWindow(display_, window_, position.x, position.y);
    awaitAnswer();
}

void Placement::resize(base::PixelSize size) {
    size = {std::clamp(size.width, 1, furthestCoordinate),
            std::clamp(size.height, 1, furthestCoordinate)};
    if (const std::optional<base::PixelPoint> place = anchoredPlace(size)) {
        position_ = place;
        gravity_ = NorthWestGravity;
        writeSizeHints(state_);
        XMoveResizeWindow(display_, window_, place->x, place->y, size.width, size.height);
    } else {
        XResizeWindow(display_, window_, size.width, size.height);
    }
    awaitAnswer();
}

std::optional<base::PixelPoint> Placement::anchoredPlace(base::PixelSize size) const {
    if ((!settings_.anchor && !settings_.keepOnScreen) || parent_ != None || state_ != State{}) {
        return std::nullopt;
    }
    // X numbers its gravities in the same order.
    const config::Anchor anchor = settings_.anchor.value_or(config::Anchor::byGeometry);
    const int point = anchor == config::Anchor::byGeometry ? firstGravity_ - NorthWestGravity
                                                           : static_cast<int>(anchor);
    const base::PixelSize growth{size.width - size_.width, size.height - size_.height};
    const auto [x, y, width, height] = frame();
    const base::PixelRect place{x - growth.width * (point % 3) / 2,
                                y - growth.height * (point / 3) / 2, width + growth.width,
                                height + growth.height};
    return settings_.keepOnScreen ? view::keptWithin(monitor(), place)
                                  : base::PixelPoint{place.x, place.y};
}

void Placement::raise() {
    XRaiseWindow(display_, window_);
    awaitAnswer();
}

void Placement::lower() {
    XLowerWindow(display_, window_);
    awaitAnswer();
}

void Placement::setIconified(bool iconified) {
    const Atoms& atoms = connection_.atoms();
    if (iconified) {
        WindowMessage{window_, atoms.wmChangeState, {IconicState}}.sendToWindowManager(display_);
    } else {
        const bool wasIconified = this->iconified();
        XMapWindow(display_, window_);
        if (wasIconified) {
            // Some window managers keep an iconified window mapped, and wait for this.
            WindowMessage{
                window_, atoms.netActiveWindow, {fromApplication, connection_.lastInputTime()}}
                .sendToWindowManager(display_);
        }
    }
    awaitAnswer();
}

void Placement::setMaximised(view::Maximised ways) {
    changeState({ways, state_.fullScreen});
}

void Placement::setFullScreen(bool fullScreen) {
    if (settings_.fullScreen != config::FullScreenUse::always &&
        settings_.fullScreen != config::FullScreenUse::never) {
        changeState({state_.maximised, fullScreen});
    }
}

bool Placement::iconified() const {
    const std::vector<unsigned long> state = property(connection_.atoms().wmState).numbers();
    return !state.empty() && state[0] == IconicState;
}

base::PixelPoint Placement::origin() const {
    base::PixelPoint point;
    ::Window child = None;
    XTranslateCoordinates(display_, window_, connection_.root(), 0, 0, &point.x, &point.y, &child);
    return point;
}

base::PixelRect Placement::frame() const {
    std::vector<unsigned long> extents = property(connection_.atoms().netFrameExtents).numbers();
    if (extents.size() != 4) {
        if (parent_ == None) {
            return outerAreaOf(display_, outermostAround(display_, window_));
        }
        extents.assign(4, 0);
    }
    const auto side = [&](int index) { return static_cast<int>(extents[index] & 0xffff); };
    const base::PixelPoint inner = origin();
    return {inner.x - side(0), inner.y - side(2), size_.width + side(0) + side(1),
            size_.height + side(2) + side(3)};
}

base::PixelRect Placement::monitor() const {
    const base::PixelPoint corner = origin();
    return monitorAt(display_, {corner.x + size_.width / 2, corner.y + size_.height / 2});
}

WindowProperty Placement::property(Atom name) const {
    return {display_, window_, name};
}

bool Placement::managerSupports(Atom feature) const {
    const Atoms& atoms = connection_.atoms();
    const auto numbers = [this](::Window window, Atom name) {
        return WindowProperty{display_, window, name}.numbers();
    };
    // A window manager that has gone leaves its properties on the root, but not its own window.
    const auto manager = numbers(connection_.root(), atoms.netSupportingWmCheck);
    return manager.size() == 1 && numbers(manager[0], atoms.netSupportingWmCheck) == manager &&
           std::ranges::count(numbers(connection_.root(), atoms.netSupported), feature) > 0;
}

bool Placement::managerHandles(const State& state) const {
    const Atoms& atoms = connection_.atoms();
    return managerSupports(state.fullScreen != state_.fullScreen ? atoms.netWmStateFullscreen
                                                                 : atoms.netWmStateMaximizedVert);
}

void Placement::writeSizeHints(const State& state) const {
    XSizeHints hints{};
    hints.flags = PMinSize | PBaseSize | PResizeInc | PWinGravity | (userSized_ ? USSize : PSize);
    if (position_) {
        hints.flags |= USPosition;
        hints.x = position_->x;
        hints.y = position_->y;
    }
    hints.width = size_.width;
    hints.height = size_.height;
    hints.base_width = metrics_.margins.width;
    hints.base_height = metrics_.margins.height;
    const base::PixelSize least =
        metrics_.sizeFor(settings_.minSize.value_or(base::GridSize{1, 1}));
    hints.min_width = least.width;
    hints.min_height = least.height;
    if (settings_.maxSize) {
        const base::PixelSize most = metrics_.sizeFor(*settings_.maxSize);
        hints.flags |= PMaxSize;
        hints.max_width = std::max(most.width, least.width);
        hints.max_height = std::max(most.height, least.height);
    }
    hints.width_inc = settings_.resizeByPixel || state.fullWidth() ? 1 : metrics_.cell.width;
    hints.height_inc = settings_.resizeByPixel || state.fullHeight() ? 1 : metrics_.cell.height;
    hints.win_gravity = gravity_;
    XSetWMNormalHints(display_, window_, &hints);
}

void Placement::changeState(const State& wanted) {
    if (parent_ != None) {
        return;
    }
    if (!normalPlace_ && managerHandles(wanted)) {
        askManagerFor(wanted);
    } else {
        imitateState(wanted);
    }
    awaitAnswer();
}

void Placement::askManagerFor(const State& wanted) const {
    const Atoms& atoms = connection_.atoms();
    const auto ask = [&](bool on, Atom first, Atom second) {
        WindowMessage{window_, atoms.netWmState, {on ? 1UL : 0UL, first, second, fromApplication}}
            .sendToWindowManager(display_);
    };
    const view::Maximised ways = wanted.maximised;
    if (ways.horizontally == ways.vertically) {
        ask(ways.horizontally, atoms.netWmStateMaximizedHorz, atoms.netWmStateMaximizedVert);
    } else {
        ask(ways.horizontally, atoms.netWmStateMaximizedHorz, None);
        ask(ways.vertically, atoms.netWmStateMaximizedVert, None);
    }
    ask(wanted.fullScreen, atoms.netWmStateFullscreen, None);
}

void Placement::imitateState(const State& wanted) {
    const base::PixelRect outer = frame();
    const base::PixelRect normal =
        normalPlace_.value_or(base::PixelRect{outer.x, outer.y, size_.width, size_.height});
    const base::PixelRect area = monitor();
    base::PixelRect place = normal;
    if (wanted.fullWidth()) {
        place.x = area.x;
        place.width = std::max(1, area.width - (outer.width - size_.width));
    }
    if (wanted.fullHeight()) {
        place.y = area.y;
        place.height = std::max(1, area.height - (outer.height - size_.height));
    }
    normalPlace_ = wanted == State{} ? std::nullopt : std::optional(normal);
    state_ = wanted;
    position_ = base::PixelPoint{place.x, place.y};
    gravity_ = NorthWestGravity;
    writeSizeHints(state_);
    XMoveResizeWindow(display_, window_, place.x, place.y, place.width, place.height);
}

void Placement::readState() {
    const Atoms& atoms = connection_.atoms();
    const std::vector<Atom> states = property(atoms.netWmState).numbers();
    const auto has = [&states](Atom atom) { return std::ranges::count(states, atom) > 0; };
    const State now{{has(atoms.netWmStateMaximizedHorz), has(atoms.netWmStateMaximizedVert)},
                    has(atoms.netWmStateFullscreen)};
    if (now != std::exchange(state_, now)) {
        writeSizeHints(state_);
    }
}

void Placement::handle(XEvent& event) {
    if (event.type == ConfigureNotify && event.xany.serial >= sizedAt_) {
        // While the user drags an edge, only the newest size is worth a reflow.
        XEvent newest = event;
        while (XCheckTypedWindowEvent(display_, window_, ConfigureNotify, &newest) == True) {
        }
        size_ = {newest.xconfigure.width, newest.xconfigure.height};
        // On its way to an answer a window manager may pass through sizes that would cut text off.
        if (settled()) {
            reportSize();
        }
    } else if (event.type == PropertyNotify && event.xproperty.state == PropertyNewValue &&
               event.xproperty.atom == connection_.atoms().netWmState && !normalPlace_) {
        readState();
    }
}

// A window manager need not answer a request that it ignores. But it works in order, and passes on
// requests for windows that it does not manage. So when a hidden window has been resized after a
// request, that request has had its effect.
void Placement::awaitAnswer() {
    if (!probe_) {
        probe_ = connection_.createHiddenWindow(StructureNotifyMask);
        probeRoute_ = connection_.route(probe_.get(), [this](const XEvent& event) {
            if (event.type == ConfigureNotify && event.xconfigure.width == probeWidth_ &&
                !settled()) {
                settle();
            }
        });
    }
    probeWidth_ = probeWidth_ % furthestCoordinate + 1;
    XResizeWindow(display_, probe_.get(), probeWidth_, 1);
    // A stream of requests does not put off the end of the wait.
    if (settled()) {
        patience_.start(windowManagerPatience);
    }
}

void Placement::settle() {
    patience_.stop();
    reportSize();
    // Hearing of the size may have led to a new request.
    if (settled()) {
        callbacks_.settled();
    }
}

void Placement::reportSize() {
    if (size_ != std::exchange(reportedSize_, size_)) {
        callbacks_.resized(size_);
    }
}

} // namespace glass::x11
