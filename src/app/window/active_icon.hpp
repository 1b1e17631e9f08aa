#pragma once

#include "app/layer.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "base/geometry.hpp"
#include "config/settings.hpp"
#include "font/font_loader.hpp"
#include "platform/capabilities.hpp"
#include "render/scene.hpp"

#include <memory>

namespace glass::app {

/// A live miniature of the current pane, which stands for the window while that is iconified.
class ActiveIcon final : public SceneLayer {
public:
    /// `icon` is null if the window system has none. The miniature can then never be enabled.
    ActiveIcon(const config::Settings& settings, platform::WindowIcon* icon,
               font::FontLoader& loader, const PaneSet& panes, FramePacer& pacer);
    ActiveIcon(const ActiveIcon&) = delete;
    ActiveIcon& operator=(const ActiveIcon&) = delete;
    ~ActiveIcon() override;

    [[nodiscard]] bool enabled() const { return miniature_ != nullptr; }
    void setEnabled(bool enabled);
    /// Settles "activeIcon: default", which means asking the window system.
    void followWindowManager();
    /// Whether it needs frames, even though the window cannot be seen.
    [[nodiscard]] bool shown() const { return shown_; }

    /// Draws the scene in small, and leaves it as it is.
    void prepare(render::Scene& scene) override;

private:
    struct Miniature;

    void fit(base::GridSize grid);

    const config::Settings& settings_;
    platform::WindowIcon* icon_;
    font::FontLoader& loader_;
    const PaneSet& panes_;
    FramePacer& pacer_;
    std::unique_ptr<Miniature> miniature_;
    bool shown_ = false;
};

} // namespace glass::app
