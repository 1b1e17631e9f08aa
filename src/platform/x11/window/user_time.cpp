#include "x11/window/user_time.hpp"

#include "x11/properties.hpp"

#include <X11/Xatom.h>
#include <chrono>

namespace glass::x11 {
namespace {

/// Each change wakes the window manager, which a key's echo should not have to compete with.
constexpr std::chrono::milliseconds userTimeDelay{300};

} // namespace

UserTime::UserTime(Connection& connection, ::Window window)
    : connection_(connection), window_(window), delay_(connection.loop(), [this] { write(); }),
      route_(connection.route(window, [this](const XEvent& event) {
          if ((event.type == KeyPress || event.type == ButtonPress) && !delay_.running()) {
              delay_.start(userTimeDelay);
          }
      })) {}

void UserTime::write() const {
    // Zero would ask not to be given the focus.
    if (const Time time = connection_.userTime(); time != CurrentTime) {
        WindowProperty{connection_.display(), window_, connection_.atoms().netWmUserTime}.setNumber(
            XA_CARDINAL, time);
    }
}

} // namespace glass::x11
