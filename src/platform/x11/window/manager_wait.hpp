#pragma once

#include "io/event_loop.hpp"
#include "x11/connection.hpp"
#include "x11/owned.hpp"

#include <functional>

namespace glass::x11 {

/// Tells when the window manager has dealt with the requests made so far.
///
/// It need not answer a request that it ignores. But it works in order, and passes on requests for
/// windows that it does not manage. So when a hidden window has been resized after a request, that
/// request has had its effect.
class ManagerWait {
public:
    /// `over` is also called if the window manager takes too long.
    ManagerWait(Connection& connection, std::function<void()> over);

    /// After each request.
    void start();
    [[nodiscard]] bool running() const { return patience_.running(); }

private:
    Connection& connection_;
    std::function<void()> over_;
    WindowId probe_;
    int probeWidth_ = 1;
    io::Timer patience_;
    Connection::Route route_;
};

} // namespace glass::x11
