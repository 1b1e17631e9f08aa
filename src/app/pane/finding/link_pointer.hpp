#pragma once

#include "app/layer.hpp"
#include "app/pane/finding/links.hpp"
#include "app/pane/layout.hpp"
#include "app/pane/pane_listener.hpp"
#include "base/geometry.hpp"
#include "config/settings/finding_settings.hpp"
#include "grid/links.hpp"
#include "input/events.hpp"
#include "render/scene.hpp"
#include "vt/parts/mouse.hpp"
#include "widgets/panel.hpp"

#include <optional>

namespace glass::app {

/// Underlines the link under the pointer, shows its target, and opens it on Ctrl+click.
class LinkPointer final : public SceneLayer, public InputLayer {
public:
    LinkPointer(const config::FindingSettings& settings, Links& links, const vt::Mouse& mouse,
                const Layout& layout, const PaneRelay& listener);

private:
    bool takeKey(const input::KeyEvent& event) override;
    bool takePointer(const input::PointerEvent& event) override;
    void prepare(render::Scene& scene) override;
    void hover(std::optional<base::CellPosition> cell);

    const config::FindingSettings& settings_;
    Links& links_;
    const vt::Mouse& mouse_;
    const Layout& layout_;
    const PaneRelay& listener_;
    std::optional<base::CellPosition> cell_;
    std::optional<grid::Link> hovered_;
    /// The link on which the button went down.
    std::optional<grid::Link> pressed_;
    widgets::Panel panel_;
};

} // namespace glass::app
