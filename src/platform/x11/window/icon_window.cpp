#include "x11/window/icon_window.hpp"

#include "base/strings.hpp"
#include "x11/atoms.hpp"
#include "x11/properties.hpp"
#include "x11/window/top_level_window.hpp"

#include <string>
#include <utility>
#include <vector>

namespace glass::x11 {

IconWindow::IconWindow(Connection& connection, PaintContext& paint, TopLevelWindow& owner,
                       std::function<void(bool)> visibilityChanged)
    : connection_(connection), owner_(owner), visibilityChanged_(std::move(visibilityChanged)),
      window_(connection.display(),
              XCreateSimpleWindow(connection.display(), connection.root(), 0, 0, 1, 1, 0, 0, 0)),
      painter_(paint, window_.get()),
      route_(connection.route(window_.get(), [this](XEvent& event) { handle(event); })) {
    XSelectInput(connection.display(), window_.get(),
                 KeyPressMask | KeyReleaseMask | ExposureMask | StructureNotifyMask);
}

IconWindow::~IconWindow() {
    owner_.setIconWindow(None);
}

void IconWindow::resize(base::PixelSize size) {
    XResizeWindow(connection_.display(), window_.get(), size.width, size.height);
    // Window managers measure the icon when they read the hints.
    owner_.setIconWindow(window_.get());
}

void IconWindow::setBorder(int width, base::Rgb colour) {
    XSetWindowBorderWidth(connection_.display(), window_.get(), width);
    XSetWindowBorder(connection_.display(), window_.get(), connection_.pixelOf(colour));
}

void IconWindow::handle(XEvent& event) {
    switch (event.type) {
    case KeyPress:
    case KeyRelease: owner_.handleKey(event.xkey); break;
    case Expose:
        painter_.expose(
            {event.xexpose.x, event.xexpose.y, event.xexpose.width, event.xexpose.height});
        break;
    case MapNotify:
    case UnmapNotify: visibilityChanged_(event.type == MapNotify); break;
    }
}

bool managerShowsIconWindows(const Connection& connection) {
    const Atoms& atoms = connection.atoms();
    ::Display* display = connection.display();
    const std::vector<unsigned long> manager =
        WindowProperty{display, connection.root(), atoms.netSupportingWmCheck}.numbers();
    if (manager.size() != 1) {
        return false;
    }
    const std::string name = base::toLower(
        WindowProperty{display, manager[0], atoms.netWmName}.bytes().value_or(TypedBytes{}).bytes);
    return name.starts_with("fvwm") || name.starts_with("window maker");
}

} // namespace glass::x11
