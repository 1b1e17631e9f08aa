#pragma once

#include "app/layer.hpp"
#include "app/pane/pane_listener.hpp"
#include "input/events.hpp"
#include "view/scene.hpp"
#include "view/widgets/panel.hpp"

namespace glass::app {

/// Shows an input method's unfinished text at the cursor, underlined.
class PreeditOverlay final : public SceneLayer {
public:
    explicit PreeditOverlay(const PaneRelay& listener) : listener_(listener) {}

    void set(input::Preedit preedit);
    void prepare(view::Scene& scene) override;

private:
    const PaneRelay& listener_;
    input::Preedit preedit_;
    view::Panel panel_;
};

} // namespace glass::app
