#pragma once

#include "app/presenter.hpp"
#include "config/configuration.hpp"
#include "view/desktop/front_end.hpp"

#include <memory>

namespace glass::app {

/// A live miniature of the screen, which stands for the window while that is iconified.
class ActiveIcon final : SceneLayer {
public:
    ActiveIcon(const config::Configuration& configuration, view::FrontEnd& frontEnd,
               view::Surface& surface, const vt::Terminal& terminal, Presenter& presenter);
    ActiveIcon(const ActiveIcon&) = delete;
    ActiveIcon& operator=(const ActiveIcon&) = delete;
    ~ActiveIcon() override;

    [[nodiscard]] bool enabled() const { return miniature_ != nullptr; }
    void setEnabled(bool enabled);
    /// Settles "activeIcon: default", which means asking the window system.
    void followWindowManager();

private:
    struct Miniature;

    void prepare(view::Scene& scene, view::Renderer& renderer) override;
    void fit(base::GridSize grid);

    const config::Configuration& configuration_;
    view::FrontEnd& frontEnd_;
    view::Surface& surface_;
    const vt::Terminal& terminal_;
    Presenter& presenter_;
    std::unique_ptr<Miniature> miniature_;
};

} // namespace glass::app
