#pragma once

#include "app/finding/links.hpp"
#include "app/input/input_layer.hpp"

namespace glass::app {

/// Underlines the link under the pointer, shows its target, and opens it on Ctrl+click.
class LinkPointer final : SceneLayer, InputLayer {
public:
    LinkPointer(const config::FindingSettings& settings, Links& links, const vt::Mouse& mouse,
                const Layout& layout, Presenter& presenter, InputLayers& layers);

private:
    bool takeKey(const input::KeyEvent& event) override;
    bool takePointer(const input::PointerEvent& event) override;
    void prepare(view::Scene& scene, view::Renderer& renderer) override;
    void hover(std::optional<base::CellPosition> cell);

    const config::FindingSettings& settings_;
    Links& links_;
    const vt::Mouse& mouse_;
    const Layout& layout_;
    Presenter& presenter_;
    std::optional<base::CellPosition> cell_;
    std::optional<grid::Link> hovered_;
    /// The link on which the button went down.
    std::optional<grid::Link> pressed_;
    view::Panel panel_;
};

} // namespace glass::app
