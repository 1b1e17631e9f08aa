#include "x11/native_window.hpp"

#include "x11/monitors.hpp"
#include "x11/window/icon_window.hpp"
#include "x11/window/popup_window.hpp"
#include "x11/window/window_frame.hpp"
#include "x11/window/window_identity.hpp"

#include <utility>

namespace glass::x11 {
namespace {

ClientIdentity identityOf(const platform::WindowRequest& request) {
    const ::Window leader = request.owner != nullptr ? request.owner->properties()->id() : None;
    return {request.identity.name, request.identity.className, request.command, leader,
            request.dialog};
}

} // namespace

NativeWindow::NativeWindow(Connection& connection, PaintContexts& paint,
                           std::vector<x11::Keyboard*>& keyboards,
                           const platform::WindowRequest& request)
    : connection_(connection), paint_(paint), keyboards_(keyboards),
      window_(connection, request.settings, request.geometry, identityOf(request)),
      keyboard_(connection, window_.id(), request.inputMethod),
      painter_(paint.of(window_.translucency()), window_.id()),
      route_(connection.route(window_.id(), [this](const XEvent& event) { noteCover(event); })) {
    keyboards_.push_back(&keyboard_);
}

NativeWindow::~NativeWindow() {
    std::erase(keyboards_, &keyboard_);
}

std::unique_ptr<platform::Popup> NativeWindow::createPopup() {
    return std::make_unique<PopupWindow>(connection_, paint_.opaque(), window_.id());
}

base::PixelRect NativeWindow::popupBounds(base::PixelPoint near) const {
    const base::PixelPoint origin = originOf(connection_.display(), window_.id());
    const base::PixelRect monitor =
        monitorAt(connection_.display(), {origin.x + near.x, origin.y + near.y});
    return {monitor.x - origin.x, monitor.y - origin.y, monitor.width, monitor.height};
}

std::unique_ptr<platform::IconWindow>
NativeWindow::createIconWindow(std::function<void(bool)> shown) {
    return std::make_unique<IconWindow>(connection_, paint_.opaque(), window_, std::move(shown));
}

bool NativeWindow::managerShowsIconWindows() const {
    return x11::managerShowsIconWindows(connection_);
}

void NativeWindow::noteCover(const XEvent& event) {
    if (event.type == VisibilityNotify) {
        painter_.setUncovered(event.xvisibility.state == VisibilityUnobscured);
    } else if (event.type == GraphicsExpose) {
        // A child window, such as an input method's, does not count towards visibility.
        painter_.setUncovered(false);
    }
}

} // namespace glass::x11
