#include "x11/window/placement.hpp"

#include "x11/monitors.hpp"
#include "x11/window/window_frame.hpp"

#include <X11/Xutil.h>
#include <algorithm>
#include <cstdint>
#include <utility>

namespace glass::x11 {

namespace {

/// A size has 16 bits, but nothing can be drawn or pointed at beyond this.
constexpr int furthestCoordinate = INT16_MAX;

base::PixelSize drawableSize(base::PixelSize size) {
    return {std::clamp(size.width, 1, furthestCoordinate),
            std::clamp(size.height, 1, furthestCoordinate)};
}

int gravityOf(const platform::WindowGeometry::Position& position) {
    if (position.y.fromFarEdge) {
        return position.x.fromFarEdge ? SouthEastGravity : SouthWestGravity;
    }
    return position.x.fromFarEdge ? NorthEastGravity : NorthWestGravity;
}

} // namespace

Placement::Placement(Connection& connection, ::Window window, ::Window parent,
                     const config::WindowSettings& settings, WindowState& state,
                     Callbacks callbacks)
    : connection_(connection), display_(connection.display()), window_(window), parent_(parent),
      settings_(settings), state_(state), callbacks_(std::move(callbacks)),
      borderWidth_(parent == None ? settings.borderWidth : 0),
      wait_(connection, [this] { settle(); }),
      route_(connection.route(window, [this](XEvent& event) { handle(event); })) {}

void Placement::prepare(const platform::WindowGeometry& geometry,
                        const platform::WindowMetrics& metrics, base::GridSize grid) {
    metrics_ = metrics;
    size_ = metrics.sizeFor(grid);
    reportedSize_ = size_;
    userSized_ = geometry.width || geometry.height;
    const base::PixelRect area =
        parent_ == None ? monitorNamed(display_, geometry.monitor) : outerAreaOf(display_, parent_);
    if (geometry.position || geometry.monitor != platform::WindowGeometry::wholeScreen) {
        position_ =
            geometry.place({size_.width + 2 * borderWidth_, size_.height + 2 * borderWidth_},
                           parent_ == None ? area : base::PixelRect{0, 0, area.width, area.height});
        position_ = {std::clamp(position_->x, -furthestCoordinate, furthestCoordinate),
                     std::clamp(position_->y, -furthestCoordinate, furthestCoordinate)};
        gravity_ = gravityOf(geometry.position.value_or(platform::WindowGeometry::Position{}));
        firstGravity_ = gravity_;
    }
    const base::PixelPoint corner = wantedPosition();
    // In one request, or the size that the window was created with would be reported as a change.
    XWindowChanges changes{corner.x, corner.y, size_.width, size_.height, borderWidth_};
    XConfigureWindow(display_, window_, CWX | CWY | CWWidth | CWHeight | CWBorderWidth, &changes);

    const Spread wanted{{settings_.maximised, settings_.maximised},
                        settings_.fullScreen == config::FullScreenUse::on ||
                            settings_.fullScreen == config::FullScreenUse::always};
    if (wanted != Spread{} && parent_ == None) {
        if (state_.managerHandles(spread_, wanted)) {
            spread_ = wanted;
            state_.askFor(wanted);
        } else {
            imitateSpread(wanted);
        }
    }
    writeSizeHints();
}

void Placement::setMetrics(const platform::WindowMetrics& metrics, base::GridSize grid) {
    metrics_ = metrics;
    writeSizeHints();
    if (!spread_.fullWidth() || !spread_.fullHeight()) {
        const base::PixelSize wanted = metrics.sizeFor(grid);
        resize({spread_.fullWidth() ? size_.width : wanted.width,
                spread_.fullHeight() ? size_.height : wanted.height});
    }
}

void Placement::move(base::PixelPoint position) {
    position_ = position;
    // The gravity says which corner of the frame the position is for.
    gravity_ = NorthWestGravity;
    writeSizeHints();
    XMoveWindow(display_, window_, position.x, position.y);
    wait_.start();
}

void Placement::resize(base::PixelSize size) {
    size = drawableSize(size);
    if (const std::optional<base::PixelPoint> place = anchoredPlace(size)) {
        position_ = place;
        gravity_ = NorthWestGravity;
        writeSizeHints();
        XMoveResizeWindow(display_, window_, place->x, place->y, size.width, size.height);
    } else {
        XResizeWindow(display_, window_, size.width, size.height);
    }
    wait_.start();
}

std::optional<base::PixelPoint> Placement::anchoredPlace(base::PixelSize size) const {
    if ((!settings_.anchor && !settings_.keepOnScreen) || parent_ != None || spread_ != Spread{}) {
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
    return settings_.keepOnScreen ? platform::keptWithin(monitor(), place)
                                  : base::PixelPoint{place.x, place.y};
}

void Placement::raise() {
    XRaiseWindow(display_, window_);
    wait_.start();
}

void Placement::lower() {
    XLowerWindow(display_, window_);
    wait_.start();
}

void Placement::setIconified(bool iconified) {
    state_.setIconified(iconified);
    wait_.start();
}

void Placement::setMaximised(platform::Maximised ways) {
    changeSpread({ways, spread_.fullScreen});
}

void Placement::setFullScreen(bool fullScreen) {
    if (settings_.fullScreen != config::FullScreenUse::always &&
        settings_.fullScreen != config::FullScreenUse::never) {
        changeSpread({spread_.maximised, fullScreen});
    }
}

base::PixelPoint Placement::origin() const {
    return originOf(display_, window_);
}

base::PixelRect Placement::frame() const {
    return frameOf(connection_, window_, size_, parent_ != None);
}

base::PixelRect Placement::monitor() const {
    const base::PixelPoint corner = origin();
    return monitorAt(display_, {corner.x + size_.width / 2, corner.y + size_.height / 2});
}

void Placement::writeSizeHints() const {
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
    hints.width_inc = settings_.resizeByPixel || spread_.fullWidth() ? 1 : metrics_.cell.width;
    hints.height_inc = settings_.resizeByPixel || spread_.fullHeight() ? 1 : metrics_.cell.height;
    hints.win_gravity = gravity_;
    XSetWMNormalHints(display_, window_, &hints);
}

void Placement::changeSpread(const Spread& wanted) {
    if (parent_ != None) {
        return;
    }
    if (!normalPlace_ && state_.managerHandles(spread_, wanted)) {
        state_.askFor(wanted);
    } else {
        imitateSpread(wanted);
    }
    wait_.start();
}

void Placement::imitateSpread(const Spread& wanted) {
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
    normalPlace_ = wanted == Spread{} ? std::nullopt : std::optional(normal);
    spread_ = wanted;
    position_ = base::PixelPoint{place.x, place.y};
    gravity_ = NorthWestGravity;
    writeSizeHints();
    XMoveResizeWindow(display_, window_, place.x, place.y, place.width, place.height);
}

void Placement::handle(XEvent& event) {
    if (event.type == ConfigureNotify) {
        // While the user drags an edge, only the newest size is worth a reflow.
        XEvent newest = event;
        while (XCheckTypedWindowEvent(display_, window_, ConfigureNotify, &newest) == True) {
        }
        size_ = drawableSize({newest.xconfigure.width, newest.xconfigure.height});
        // On its way to an answer a window manager may pass through sizes that would cut text off.
        if (settled()) {
            reportSize();
        }
    } else if (event.type == PropertyNotify && event.xproperty.state == PropertyNewValue &&
               event.xproperty.atom == connection_.atoms().netWmState && !normalPlace_) {
        if (const Spread now = state_.readSpread(); now != std::exchange(spread_, now)) {
            writeSizeHints();
        }
    }
}

void Placement::settle() {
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
