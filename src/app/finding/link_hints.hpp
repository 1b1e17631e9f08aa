#pragma once

#include "app/finding/links.hpp"
#include "app/input/input_layer.hpp"

namespace glass::app {

/// Labels the links in view, and takes the keys that choose one.
class LinkHints final : SceneLayer, InputLayer {
public:
    LinkHints(const config::FindingSettings& settings, Links& links, Presenter& presenter,
              InputLayers& layers);

    void show(Links::Use use);

private:
    struct Hint {
        std::string label;
        grid::Link link;
    };

    bool takeKey(const input::KeyEvent& event) override;
    bool takePointer(const input::PointerEvent& event) override;
    void prepare(view::Scene& scene, view::Renderer& renderer) override;
    void type(char letter);
    void finish(const Hint* chosen);
    [[nodiscard]] const Hint* chosen() const;

    const config::FindingSettings& settings_;
    Links& links_;
    Presenter& presenter_;
    /// As they were when the labels appeared, so that output cannot change what a label means.
    std::vector<Hint> hints_;
    /// The width that their places are for, once they have been drawn.
    std::optional<int> columns_;
    std::string typed_;
    Links::Use use_ = Links::Use::open;
    view::Panel panel_;
};

} // namespace glass::app
