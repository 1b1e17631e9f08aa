#include "x11/window/manager_wait.hpp"

#include <chrono>
#include <cstdint>
#include <utility>

namespace glass::x11 {
namespace {

constexpr std::chrono::milliseconds windowManagerPatience{500};

} // namespace

ManagerWait::ManagerWait(Connection& connection, std::function<void()> over)
    : connection_(connection), over_(std::move(over)), patience_(connection.loop(), over_) {}

void ManagerWait::start() {
    if (!probe_) {
        probe_ = connection_.createHiddenWindow(StructureNotifyMask);
        route_ = connection_.route(probe_.get(), [this](const XEvent& event) {
            if (event.type == ConfigureNotify && event.xconfigure.width == probeWidth_ &&
                running()) {
                patience_.stop();
                over_();
            }
        });
    }
    probeWidth_ = probeWidth_ % INT16_MAX + 1;
    XResizeWindow(connection_.display(), probe_.get(), probeWidth_, 1);
    // A stream of requests does not put off the end of the wait.
    if (!running()) {
        patience_.start(windowManagerPatience);
    }
}

} // namespace glass::x11
