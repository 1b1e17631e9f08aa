#pragma once

#include "app/layer.hpp"
#include "app/live_configuration.hpp"
#include "app/pane/input/input_writer.hpp"
#include "app/pane/pane_listener.hpp"
#include "app/pane/pane_modes.hpp"
#include "base/subscribers.hpp"
#include "config/configuration.hpp"
#include "input/events.hpp"
#include "io/session.hpp"
#include "render/viewport.hpp"
#include "vt/terminal.hpp"
#include "xwsh/iris_ansi.hpp"
#include "xwsh/key_map.hpp"
#include "xwsh/keyboard.hpp"

namespace glass::app {

/// Gives a terminal xwsh's control functions and keyboard.
class XwshEmulation final : public InputLayer, xwsh::DisplayPort {
public:
    XwshEmulation(const LiveConfiguration& configuration, PaneModes& modes, vt::Terminal& terminal,
                  io::Session& session, InputWriter& writer, render::Viewport& viewport,
                  const PaneRelay& listener);

private:
    void reconfigure(const config::Configuration& configuration);
    bool takeKey(const input::KeyEvent& event) override;
    void setLocked(bool locked) override { viewport_.setFrozen(locked); }
    void setVisualBell(bool visual) override { modes_.visualBell = visual; }

    void call(const xwsh::Function& function, const input::KeyEvent& event);

    PaneModes& modes_;
    io::Session& session_;
    InputWriter& writer_;
    render::Viewport& viewport_;
    const PaneRelay& listener_;
    xwsh::Keyboard keyboard_;
    xwsh::IrisAnsi dialect_;
    base::Subscription reload_;
};

} // namespace glass::app
