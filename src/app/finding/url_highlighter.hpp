#pragma once

#include "app/finding/links.hpp"

namespace glass::app {

/// Shows the URLs in view in bold italics, if highlightURL is set. The text itself stays as it is.
class UrlHighlighter final : SceneLayer {
public:
    UrlHighlighter(const config::XwshInterfaceSettings& settings, const Links& links,
                   Presenter& presenter)
        : settings_(settings), links_(links) {
        presenter.addLayer(*this);
    }

private:
    void prepare(view::Scene& scene, view::Renderer& /*renderer*/) override {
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
    view::Panel panel_;
};

} // namespace glass::app
