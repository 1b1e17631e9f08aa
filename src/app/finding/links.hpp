#pragma once

#include "app/presenter.hpp"
#include "grid/links.hpp"
#include "io/launcher.hpp"
#include "view/link_policy.hpp"
#include "view/widgets/panel.hpp"

namespace glass::app {

/// Finds the links in view, and does with one what the user asks and the settings allow.
class Links final : SceneLayer {
public:
    enum class Use { open, copy };

    Links(const config::FindingSettings& settings, const vt::Terminal& terminal,
          const view::Viewport& viewport, Presenter& presenter, io::Launcher& launcher,
          view::Clipboard& clipboard);

    [[nodiscard]] std::vector<grid::Link> inView() const;
    /// `cell` is counted from the window's first.
    [[nodiscard]] std::optional<grid::Link> at(base::CellPosition cell) const;
    [[nodiscard]] view::VettedLink vet(const grid::Link& link) const;
    void use(const grid::Link& link, Use use);

    /// Writes a link's target, or why it will not open, along the edge away from row `avoided`.
    void showTarget(view::Scene& scene, view::Panel& panel, const grid::Link& link,
                    int avoided) const;
    /// Shows a remark along the bottom until the next is made; an empty one shows nothing.
    void remark(std::string text);

private:
    void prepare(view::Scene& scene, view::Renderer& renderer) override;
    [[nodiscard]] std::vector<std::string> schemes() const;
    [[nodiscard]] std::vector<grid::Link> inRows(int from, int to) const;
    void open(const std::string& target);
    void writeNote(view::Scene& scene, view::Panel& panel, std::string_view note,
                   int avoided) const;

    const config::FindingSettings& settings_;
    const vt::Terminal& terminal_;
    const view::Viewport& viewport_;
    Presenter& presenter_;
    io::Launcher& launcher_;
    view::Clipboard& clipboard_;
    std::string remark_;
    view::Panel panel_;
};

} // namespace glass::app
