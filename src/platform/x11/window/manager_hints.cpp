#include "x11/window/manager_hints.hpp"

#include "platform/window_geometry.hpp"
#include "x11/monitors.hpp"

#include <X11/Xutil.h>
#include <utility>

namespace glass::x11 {

ManagerHints::ManagerHints(Connection& connection, ::Window window, ::Window leader,
                           const config::WindowSettings& settings)
    : connection_(connection), window_(window), leader_(leader), settings_(settings),
      startsIconic_(settings.iconic), route_(connection.route(window, [this](const XEvent& event) {
          if (event.type == MapNotify && std::exchange(startsIconic_, false)) {
              write();
          }
      })) {}

void ManagerHints::prepare() {
    if (const auto icon = platform::geometrySetting(settings_.iconGeometry); icon.position) {
        constexpr int usualSide = 48;
        iconPosition_ =
            icon.place({icon.width.value_or(usualSide), icon.height.value_or(usualSide)},
                       screenArea(connection_.display()));
    }
    icon_ = installIcon(connection_, window_, settings_);
    write();
}

void ManagerHints::setIcon(std::string_view name) {
    config::WindowSettings chosen = settings_;
    chosen.iconHint = name;
    // Window managers would prefer this to the pixmaps.
    XDeleteProperty(connection_.display(), window_, connection_.atoms().netWmIcon);
    // The old ones must last as long as the hints name them.
    const IconPixmaps old = std::exchange(icon_, installIcon(connection_, window_, chosen));
    write();
}

void ManagerHints::setIconWindow(::Window window) {
    iconWindow_ = window;
    write();
}

void ManagerHints::setUrgent(bool urgent) {
    if (urgent != std::exchange(urgent_, urgent)) {
        write();
    }
}

void ManagerHints::write() const {
    XWMHints hints{};
    hints.flags = InputHint | StateHint | WindowGroupHint | (urgent_ ? XUrgencyHint : 0) |
                  (icon_.image ? IconPixmapHint : 0) | (icon_.mask ? IconMaskHint : 0);
    hints.input = True;
    hints.initial_state = startsIconic_ ? IconicState : NormalState;
    hints.window_group = leader_;
    hints.icon_pixmap = icon_.image.get();
    hints.icon_mask = icon_.mask.get();
    if (iconWindow_ != None) {
        hints.flags |= IconWindowHint;
        hints.icon_window = iconWindow_;
    }
    if (iconPosition_) {
        hints.flags |= IconPositionHint;
        hints.icon_x = iconPosition_->x;
        hints.icon_y = iconPosition_->y;
    }
    XSetWMHints(connection_.display(), window_, &hints);
}

} // namespace glass::x11
