#include "app/alerts.hpp"

#include "app/commands.hpp"

namespace glass::app {
namespace {

/// Each notification is a process, so a flood of them is thinned out.
constexpr std::chrono::milliseconds notificationGap{500};

} // namespace

void Alerts::ringBell(int volume) {
    if (surface_.window().ringBell(volume)) {
        presenter_.flash();
    }
}

void Alerts::setLed(int number, bool lit) {
    surface_.setLed(static_cast<view::Surface::Led>(number - 1), lit);
}

void Alerts::notify(std::string_view title, std::string_view body) {
    const io::Clock::time_point now = io::Clock::now();
    if (settings_.notifyCommand.empty() || now < quietUntil_) {
        return;
    }
    quietUntil_ = now + notificationGap;
    // The command must not take a program's text for options.
    const auto operand = [](std::string_view text) {
        return (text.starts_with('-') ? " " : "") + std::string(text);
    };
    startDetached(launcher_, commandWithArguments(
                                 settings_.notifyCommand,
                                 {operand(title.empty() ? "glassterm" : title), operand(body)}));
}

} // namespace glass::app
