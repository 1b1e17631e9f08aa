#pragma once

#include "base/geometry.hpp"
#include "config/settings/window_settings.hpp"
#include "io/event_loop.hpp"
#include "platform/window.hpp"
#include "platform/window_listener.hpp"
#include "wayland/connection.hpp"
#include "wayland/desktop.hpp"
#include "wayland/units.hpp"
#include "wayland/window/shown_window.hpp"
#include "wayland/window/sizing.hpp"
#include "wayland/window/toplevel_state.hpp"

#include <functional>
#include <memory>
#include <optional>

namespace glass::wayland {

/// A window's requests for a size or a state. A floating window's size is ours to choose, but the
/// rest takes the compositor's consent.
class Placement final : public platform::Placement {
public:
    /// `changed` asks for a call of report() from the event loop.
    Placement(const Desktop& desktop, const config::WindowSettings& settings, Sizing& sizing,
              const std::unique_ptr<ShownWindow>& shown, std::function<void()> changed);

    void resize(base::PixelSize size) override;
    void raise() override;
    void setIconified(bool iconified) override;
    void setMaximised(platform::Maximised ways) override;
    void setFullScreen(bool fullScreen) override;

    [[nodiscard]] bool settled() const override { return !owesSettling_; }
    [[nodiscard]] base::PixelSize size() const override { return sizing_.pixels(); }
    [[nodiscard]] bool fullScreen() const override { return sizing_.state().fullScreen; }
    /// A compositor does not tell.
    [[nodiscard]] bool iconified() const override { return false; }
    [[nodiscard]] base::PixelRect monitor() const override;

    /// Takes the first size, which is not reported.
    void open(base::PixelSize size);
    /// Asks for the states that the settings name, for a window that is about to be shown.
    void askForFirstState(xdg_toplevel* toplevel) const;
    /// To be called when the window's first buffer has been committed.
    void mapped();
    void configure(const ToplevelState& state, int titleHeight);
    /// Tells of a new size, and that the requests have settled.
    void report(platform::WindowListener& listener);
    /// The most that a window can take of its monitor.
    [[nodiscard]] LogicalSize room() const;

private:
    /// A state that has been asked for, and not yet granted.
    struct StateRequest {
        std::optional<bool> wanted;
        bool sent = false;
        /// Whether the last request timed out, so that the next is not waited for.
        bool ignored = false;
    };

    [[nodiscard]] LogicalSize monitorSize() const;
    void requestState(StateRequest& request, bool wanted, bool present, bool possible);
    void sendRequests();
    void giveUp();

    const Desktop& desktop_;
    const config::WindowSettings& settings_;
    Sizing& sizing_;
    const std::unique_ptr<ShownWindow>& shown_;
    std::function<void()> changed_;

    base::PixelSize reportedSize_;
    bool owesSettling_ = false;
    StateRequest maximising_;
    StateRequest filling_;
    bool minimises_ = false;
    /// The size from before the window was maximised one way, which we can only imitate.
    std::optional<LogicalSize> normalSize_;
    PacedRequest pacedRequest_;
    io::Timer patience_;
};

} // namespace glass::wayland
