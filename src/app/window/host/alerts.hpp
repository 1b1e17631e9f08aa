#pragma once

#include "app/pane/pane_modes.hpp"
#include "app/pane/scene_composer.hpp"
#include "app/window/host/activity.hpp"
#include "app/window/host/window_context.hpp"
#include "platform/devices.hpp"
#include "vt/host.hpp"

#include <string_view>

namespace glass::app {

/// Serves a program's requests for the bell, the keyboard's lights and desktop notifications.
class Alerts final : public vt::AlertPort {
public:
    Alerts(const WindowContext& window, const PaneModes& modes, SceneComposer& composer,
           Activity& activity)
        : window_(window), modes_(modes), composer_(composer), activity_(activity) {}

    void ringBell(int volume) override {
        activity_.noteBell();
        if (window_.bell.ring(volume, modes_)) {
            composer_.flash();
        }
    }
    void setLed(int number, bool lit) override {
        window_.native.keyboard().setLed(static_cast<platform::Keyboard::Led>(number - 1), lit);
    }
    void notify(std::string_view title, std::string_view body) override {
        activity_.noteBell();
        window_.services.notifier.notify(title, body);
    }
    void commandStarted() override { activity_.noteCommandStart(); }
    void commandEnded(bool failed) override { activity_.noteCommandEnd(failed); }

private:
    const WindowContext& window_;
    const PaneModes& modes_;
    SceneComposer& composer_;
    Activity& activity_;
};

} // namespace glass::app
