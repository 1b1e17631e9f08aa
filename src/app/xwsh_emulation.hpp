#pragma once

#include "app/input/bindings.hpp"
#include "app/input/input_layer.hpp"
#include "app/input/typist.hpp"
#include "config/configuration.hpp"
#include "xwsh/iris_ansi.hpp"

namespace glass::app {

/// Gives a terminal xwsh's control functions and keyboard.
class XwshEmulation final : InputLayer, xwsh::DisplayPort {
public:
    XwshEmulation(config::Configuration& configuration, vt::Terminal& terminal, ProgramLink& link,
                  Typist& typist, view::Viewport& viewport, InputLayers& layers,
                  Bindings::Perform perform);

    /// Follows settings that were read anew.
    void reconfigure(const config::Configuration& configuration);

private:
    bool takeKey(const input::KeyEvent& event) override;
    void setLocked(bool locked) override { viewport_.setFrozen(locked); }
    void setVisualBell(bool visual) override { window_.visualBell = visual; }

    void call(const xwsh::Function& function, const input::KeyEvent& event);

    config::WindowSettings& window_;
    ProgramLink& link_;
    Typist& typist_;
    view::Viewport& viewport_;
    Bindings::Perform perform_;
    xwsh::Keyboard keyboard_;
    xwsh::IrisAnsi dialect_;
};

} // namespace glass::app
