#pragma once

#include "app/presenter.hpp"
#include "io/launcher.hpp"

namespace glass::app {

/// The bell, the keyboard's lights and desktop notifications.
class Alerts final : public vt::AlertPort {
public:
    Alerts(const config::WindowSettings& settings, view::Surface& surface, Presenter& presenter,
           io::Launcher& launcher)
        : settings_(settings), surface_(surface), presenter_(presenter), launcher_(launcher) {}

    void ringBell(int volume) override;
    void setLed(int number, bool lit) override;
    void notify(std::string_view title, std::string_view body) override;

private:
    const config::WindowSettings& settings_;
    view::Surface& surface_;
    Presenter& presenter_;
    io::Launcher& launcher_;
    io::Clock::time_point quietUntil_;
    int notifiers_ = 0;
};

} // namespace glass::app
