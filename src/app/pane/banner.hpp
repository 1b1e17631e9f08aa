#pragma once

#include "app/layer.hpp"
#include "app/pane/pane_listener.hpp"
#include "input/events.hpp"
#include "io/event_loop.hpp"
#include "render/scene.hpp"
#include "widgets/panel.hpp"

#include <string>
#include <vector>

namespace glass::app {

/// Messages for the user, over the top rows until a key is pressed or some seconds have passed.
class Banner final : public SceneLayer, public InputLayer {
public:
    Banner(io::EventLoop& loop, const PaneRelay& listener);

    /// Replaces what it showed before.
    void show(std::vector<std::string> messages);
    /// Does the same with a message that no timer takes away.
    void showUntilKey(std::string message);
    /// Adds a message above the others.
    void addFault(const std::string& message);

private:
    void prepare(render::Scene& scene) override;
    bool takeKey(const input::KeyEvent& event) override;

    const PaneRelay& listener_;
    io::Timer timer_;
    io::Clock::time_point keptUntil_;
    std::vector<std::string> messages_;
    widgets::Panel panel_;
};

} // namespace glass::app
