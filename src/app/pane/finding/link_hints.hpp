#pragma once

#include "app/layer.hpp"
#include "app/pane/finding/links.hpp"
#include "app/pane/pane_listener.hpp"
#include "config/settings/finding_settings.hpp"
#include "grid/links.hpp"
#include "input/events.hpp"
#include "render/scene.hpp"
#include "widgets/panel.hpp"

#include <optional>
#include <string>
#include <vector>

namespace glass::app {

/// Labels the links in view, and takes the keys that choose one.
class LinkHints final : public SceneLayer, public InputLayer {
public:
    LinkHints(const config::FindingSettings& settings, Links& links, const PaneRelay& listener);

    void show(Links::Use use);

private:
    struct Hint {
        std::string label;
        grid::Link link;
    };

    bool takeKey(const input::KeyEvent& event) override;
    bool takePointer(const input::PointerEvent& event) override;
    void prepare(render::Scene& scene) override;
    void type(char letter);
    void finish(const Hint* chosen);
    [[nodiscard]] const Hint* chosen() const;

    const config::FindingSettings& settings_;
    Links& links_;
    const PaneRelay& listener_;
    /// As they were when the labels appeared, so that output cannot change what a label means.
    std::vector<Hint> hints_;
    /// The width that their places are for, once they have been drawn.
    std::optional<int> columns_;
    std::string typed_;
    Links::Use use_ = Links::Use::open;
    widgets::Panel panel_;
};

} // namespace glass::app
