#pragma once

#include "app/layer.hpp"
#include "app/pane/pane_listener.hpp"
#include "base/geometry.hpp"
#include "base/lifetime.hpp"
#include "config/settings/finding_settings.hpp"
#include "grid/links.hpp"
#include "io/process/launcher.hpp"
#include "platform/clipboard.hpp"
#include "render/link_policy.hpp"
#include "render/scene.hpp"
#include "render/viewport.hpp"
#include "vt/terminal.hpp"
#include "widgets/panel.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::app {

/// Finds the links in view, and does with one what the user asks and the settings allow.
class Links final : public SceneLayer {
public:
    enum class Use { open, copy };

    Links(const config::FindingSettings& settings, const vt::Terminal& terminal,
          const render::Viewport& viewport, const PaneRelay& listener, io::Launcher& launcher,
          platform::Clipboard& clipboard);

    [[nodiscard]] std::vector<grid::Link> inView() const;
    /// `cell` is counted from the window's first.
    [[nodiscard]] std::optional<grid::Link> at(base::CellPosition cell) const;
    [[nodiscard]] render::VettedLink vet(const grid::Link& link) const;
    void use(const grid::Link& link, Use use);

    /// Writes a link's target, or why it will not open, along the edge away from row `avoided`.
    void showTarget(render::Scene& scene, widgets::Panel& panel, const grid::Link& link,
                    int avoided) const;
    /// Shows a remark along the bottom until the next is made; an empty one shows nothing.
    void remark(std::string text);

private:
    void prepare(render::Scene& scene) override;
    [[nodiscard]] std::vector<std::string> schemes() const;
    [[nodiscard]] std::vector<grid::Link> inRows(int from, int to) const;
    void open(const std::string& target);
    void writeNote(render::Scene& scene, widgets::Panel& panel, std::string_view note,
                   int avoided) const;

    const config::FindingSettings& settings_;
    const vt::Terminal& terminal_;
    const render::Viewport& viewport_;
    const PaneRelay& listener_;
    io::Launcher& launcher_;
    platform::Clipboard& clipboard_;
    std::string remark_;
    widgets::Panel panel_;
    /// The link command may outlive the pane.
    base::Lifetime lifetime_;
};

} // namespace glass::app
