#pragma once

#include "app/invocation.hpp"
#include "app/live_configuration.hpp"
#include "app/notifier.hpp"
#include "app/pane/pane.hpp"
#include "app/services.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/menus/menu_table.hpp"
#include "app/window/window.hpp"
#include "base/diagnostics.hpp"
#include "base/subscribers.hpp"
#include "config/configuration.hpp"
#include "input/bindings/translations.hpp"
#include "io/event_loop.hpp"
#include "io/process/launcher.hpp"
#include "platform/platform.hpp"
#include "platform/selection_store.hpp"
#include "widgets/menu.hpp"

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <tuple>
#include <vector>

namespace glass::app {

/// The process: its configuration, what its windows share, and the windows themselves.
class Application final : Window::Listener {
public:
    /// How the last pane to close had ended.
    struct Outcome {
        std::optional<base::Failure> failure;
        /// Whether the pane stayed open to show that failure.
        bool shown = false;
    };

    Application(io::EventLoop& loop, platform::Platform& platform, Launch launch,
                config::Configuration configuration);
    Application(const Application&) = delete;
    Application& operator=(const Application&) = delete;
    ~Application() override = default;

    /// Opens a window with one pane. Throws base::Failure.
    Window& openWindow(const PaneRequest& request);
    [[nodiscard]] std::span<const std::unique_ptr<Window>> windows() const { return windows_; }

    /// Turns the event loop until the last window has closed.
    Outcome run();
    /// Closes every window.
    void quit();
    void reload();

    /// What an action may name as a parameter.
    auto parts() {
        return std::tie(*this, services_.loop, launcher_, services_.platform, services_.launch,
                        *configuration_, configuration_.settings());
    }

private:
    void perform(Window& window, PaneHost& host, std::string_view action,
                 const Invocation& invocation) override;
    void markMenuItem(Window& window, PaneHost& host, widgets::MenuItem& item,
                      const MenuEntry& entry) override;
    bool isIdle(Window& window, const input::ActionCall& call) override;
    Window& addWindow() override;
    void paneClosing(const Pane& pane) override;
    void panesClosed() override { sweep_.start({}); }

    void removeClosedPanes();

    Launch launch_;
    LiveConfiguration configuration_;
    io::Launcher launcher_;
    platform::SelectionStore selections_;
    Notifier notifier_{configuration_.settings().window, launcher_};
    Services services_;
    Outcome outcome_;
    /// Destroys closed panes, and the windows that they leave empty.
    io::Timer sweep_;
    io::SignalWatch reloadSignal_;
    std::vector<std::unique_ptr<Window>> windows_;
    base::Subscription fatalError_;
};

} // namespace glass::app
