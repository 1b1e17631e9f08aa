#pragma once

#include "app/layer.hpp"
#include "app/pane/finding/links.hpp"
#include "config/settings/xwsh_interface_settings.hpp"
#include "grid/links.hpp"
#include "grid/point.hpp"
#include "grid/rows/style.hpp"
#include "render/scene.hpp"
#include "widgets/panel.hpp"

namespace glass::app {

/// Shows the URLs in view in bold italics, if highlightURL is set. The text itself stays as it is.
class UrlHighlighter final : public SceneLayer {
public:
    UrlHighlighter(const config::XwshInterfaceSettings& settings, const Links& links)
        : settings_(settings), links_(links) {}

private:
    void prepare(render::Scene& scene) override {
        if (!settings_.highlightUrls) {
            return;
        }
        panel_.layOver(scene);
        for (const grid::Link& link : links_.inView()) {
            for (const grid::Range& part : link.parts) {
                panel_.addAttributes(part, {grid::Attribute::bold, grid::Attribute::italic});
            }
        }
    }

    const config::XwshInterfaceSettings& settings_;
    const Links& links_;
    widgets::Panel panel_;
};

} // namespace glass::app
