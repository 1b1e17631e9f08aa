#pragma once

#include "app/input/input_layer.hpp"
#include "app/presenter.hpp"
#include "view/widgets/panel.hpp"

namespace glass::app {

/// Messages for the user, over the top rows until a key is pressed or some seconds have passed.
class Banner final : SceneLayer, InputLayer {
public:
    /// It shows the loop's faults by itself.
    Banner(io::EventLoop& loop, Presenter& presenter, InputLayers& input);
    Banner(const Banner&) = delete;
    Banner& operator=(const Banner&) = delete;
    ~Banner() override { faults_.setListener(nullptr); }

    /// Replaces what it showed before.
    void show(std::vector<std::string> messages);

private:
    void addFault(const std::string& message);
    void prepare(view::Scene& scene, view::Renderer& renderer) override;
    bool takeKey(const input::KeyEvent& event) override;

    io::Faults& faults_;
    Presenter& presenter_;
    InputLayers& input_;
    io::Timer timer_;
    io::Clock::time_point keptUntil_;
    bool attached_ = false;
    std::vector<std::string> messages_;
    view::Panel panel_;
};

} // namespace glass::app
