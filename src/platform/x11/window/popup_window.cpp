#include "x11/window/popup_window.hpp"

#include "x11/properties.hpp"
#include "x11/window/window_frame.hpp"

#include <X11/Xatom.h>
#include <utility>

namespace glass::x11 {
namespace {

WindowId createUnmanaged(const Connection& connection) {
    XSetWindowAttributes attributes{};
    attributes.event_mask = ExposureMask;
    attributes.override_redirect = True;
    attributes.save_under = True;
    return {connection.display(),
            XCreateWindow(connection.display(), connection.root(), 0, 0, 1, 1, 0, CopyFromParent,
                          InputOutput, nullptr, CWEventMask | CWOverrideRedirect | CWSaveUnder,
                          &attributes)};
}

} // namespace

PopupWindow::PopupWindow(Connection& connection, PaintContext& paint, ::Window owner)
    : display_(connection.display()), window_(createUnmanaged(connection)),
      painter_(paint, window_.get()), origin_(originOf(display_, owner)),
      route_(connection.route(window_.get(), [this](const XEvent& event) {
          if (event.type == Expose) {
              const XExposeEvent& lost = event.xexpose;
              painter_.expose({lost.x, lost.y, lost.width, lost.height});
          }
      })) {
    // A compositor goes by these for its shadow.
    WindowProperty{display_, window_.get(), connection.atoms().netWmWindowType}.setNumber(
        XA_ATOM, connection.atoms().netWmWindowTypePopupMenu);
    XSetTransientForHint(display_, window_.get(), owner);
}

void PopupWindow::show(base::PixelRect area, const render::Drawing& drawing,
                       const font::GlyphCache& glyphs) {
    painter_.resize({area.width, area.height});
    painter_.paint(drawing, glyphs);
    if (std::exchange(area_, area) != area) {
        XMoveResizeWindow(display_, window_.get(), origin_.x + area.x, origin_.y + area.y,
                          area.width, area.height);
        XMapRaised(display_, window_.get());
    }
    painter_.present();
}

} // namespace glass::x11
