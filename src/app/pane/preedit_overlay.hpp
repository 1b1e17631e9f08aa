#pragma once

#include "app/layer.hpp"
#include "app/pane/pane_listener.hpp"
#include "input/events.hpp"
#include "render/scene.hpp"
#include "widgets/panel.hpp"

namespace glass::app {

/// Shows an input method's unfinished text at the cursor, underlined.
class PreeditOverlay final : public SceneLayer {
public:
    explicit PreeditOverlay(const PaneRelay& listener) : listener_(listener) {}

    void set(input::Preedit preedit);
    void prepare(render::Scene& scene) override;

private:
    const PaneRelay& listener_;
    input::Preedit preedit_;
    widgets::Panel panel_;
};

} // namespace glass::app
