#include "app/notifier.hpp"

#include "app/commands.hpp"
#include "base/diagnostics.hpp"

#include <chrono>

namespace glass::app {
namespace {

/// Each notification is a process, so a flood of them is thinned out.
constexpr std::chrono::milliseconds notificationGap{500};
/// A command may hang, or wait until its notification is dismissed.
constexpr int mostNotifiers = 8;

} // namespace

void Notifier::notify(std::string_view title, std::string_view body) {
    const io::Clock::time_point now = io::Clock::now();
    if (settings_.notifyCommand.empty() || now < quietUntil_ || running_ == mostNotifiers) {
        return;
    }
    quietUntil_ = now + notificationGap;
    try {
        launcher_.start(notification(settings_.notifyCommand, title, body),
                        [this](int) { --running_; });
        ++running_;
    } catch (const base::Failure& failure) {
        base::warn(failure.what());
    }
}

} // namespace glass::app
