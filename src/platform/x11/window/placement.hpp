#pragma once

#include "base/geometry.hpp"
#include "config/settings/window_settings.hpp"
#include "platform/capabilities.hpp"
#include "platform/window.hpp"
#include "platform/window_geometry.hpp"
#include "x11/connection.hpp"
#include "x11/window/manager_wait.hpp"
#include "x11/window/window_state.hpp"

#include <functional>
#include <optional>

namespace glass::x11 {

/// Negotiates a top-level window's size and place with the window manager, if there is one.
class Placement final : public platform::Placement, public platform::WindowPosition {
public:
    struct Callbacks {
        std::function<void(base::PixelSize)> resized;
        std::function<void()> settled;
    };

    /// `parent` is the window that this one is embedded in, or None.
    Placement(Connection& connection, ::Window window, ::Window parent,
              const config::WindowSettings& settings, WindowState& state, Callbacks callbacks);

    /// Before the window is first mapped.
    void prepare(const platform::WindowGeometry& geometry, const platform::WindowMetrics& metrics,
                 base::GridSize grid);
    void setMetrics(const platform::WindowMetrics& metrics, base::GridSize grid);
    [[nodiscard]] base::PixelPoint wantedPosition() const {
        return position_.value_or(base::PixelPoint{});
    }

    void move(base::PixelPoint position) override;
    void resize(base::PixelSize size) override;
    void raise() override;
    void lower() override;
    void setIconified(bool iconified) override;
    void setMaximised(platform::Maximised ways) override;
    void setFullScreen(bool fullScreen) override;

    [[nodiscard]] bool settled() const override { return !wait_.running(); }
    [[nodiscard]] base::PixelSize size() const override { return size_; }
    [[nodiscard]] bool fullScreen() const override { return spread_.fullScreen; }
    [[nodiscard]] bool iconified() const override { return state_.iconified(); }
    [[nodiscard]] base::PixelPoint origin() const override;
    [[nodiscard]] base::PixelRect frame() const override;
    [[nodiscard]] base::PixelRect monitor() const override;

private:
    void writeSizeHints() const;
    /// Where the frame must go as the window takes this size, if the settings care.
    [[nodiscard]] std::optional<base::PixelPoint> anchoredPlace(base::PixelSize size) const;
    void changeSpread(const Spread& wanted);
    void imitateSpread(const Spread& wanted);
    void handle(XEvent& event);
    void settle();
    void reportSize();

    Connection& connection_;
    ::Display* display_;
    ::Window window_;
    ::Window parent_;
    const config::WindowSettings& settings_;
    WindowState& state_;
    Callbacks callbacks_;

    platform::WindowMetrics metrics_;
    base::PixelSize size_{1, 1};
    base::PixelSize reportedSize_;
    int borderWidth_ = 0;
    /// Where the user wants the window, if anywhere.
    std::optional<base::PixelPoint> position_;
    int gravity_ = NorthWestGravity;
    int firstGravity_ = NorthWestGravity;
    bool userSized_ = false;
    Spread spread_;
    /// The place to go back to, while we imitate a spread that no window manager provides.
    std::optional<base::PixelRect> normalPlace_;

    ManagerWait wait_;
    Connection::Route route_;
};

} // namespace glass::x11
