#pragma once

#include "app/input_layer.hpp"
#include "app/presenter.hpp"
#include "view/panel.hpp"

namespace glass::app {

/// Messages for the user, over the top rows until a key is pressed or some seconds have passed.
class Banner final : SceneLayer, InputLayer {
public:
    Banner(io::EventLoop& loop, Presenter& presenter, InputLayers& input)
        : presenter_(presenter), input_(input), timer_(loop, [this] { show({}); }) {}

    /// Replaces what it showed before.
    void show(std::vector<std::string> messages);

private:
    void prepare(view::Scene& scene, view::Renderer& renderer) override;
    bool takeKey(const input::KeyEvent& event) override;

    Presenter& presenter_;
    InputLayers& input_;
    io::Timer timer_;
    bool attached_ = false;
    std::vector<std::string> messages_;
    view::Panel panel_;
};

} // namespace glass::app
