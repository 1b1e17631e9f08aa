#include "app/application.hpp"

#include "app/actions/action_scope.hpp"
#include "app/actions/action_table.hpp"
#include "app/reloader.hpp"
#include "app/window/menus/menu_table.hpp"

#include <csignal>
#include <cstddef>
#include <string>
#include <utility>

namespace glass::app {

Application::Application(io::EventLoop& loop, platform::Platform& platform, Launch launch,
                         config::Configuration configuration)
    : launch_(std::move(launch)), configuration_(std::move(configuration)), launcher_(loop),
      selections_(loop, platform.createSelections(configuration_.settings().selection),
                  configuration_.settings().selection),
      services_{loop, launcher_, platform, selections_, notifier_, configuration_, launch_},
      sweep_(loop, [this] { removeClosedPanes(); }),
      reloadSignal_(loop, SIGUSR1, [this] { reload(); }),
      fatalError_(platform.onFatalError.add([this](const base::Failure&) {
          for (const std::unique_ptr<Window>& window : windows_) {
              window->abandon();
          }
      })) {
    if (platform::SessionManagement* session = platform.sessionManagement()) {
        session->join(configuration_.settings().window, launch_.arguments, [this] { quit(); });
    }
}

Window& Application::addWindow() {
    Window::Listener& listener = *this;
    return *windows_.emplace_back(std::make_unique<Window>(services_, listener, windows_.empty()));
}

Window& Application::openWindow(const PaneRequest& request) {
    Window& window = addWindow();
    try {
        window.open(request);
    } catch (const base::Failure&) {
        windows_.pop_back();
        throw;
    }
    return window;
}

Application::Outcome Application::run() {
    services_.platform.listen();
    while (!windows_.empty()) {
        services_.loop.run();
    }
    return outcome_;
}

void Application::quit() {
    for (const std::unique_ptr<Window>& window : windows_) {
        window->close();
    }
}

void Application::reload() {
    const std::vector<std::string> messages =
        reloadConfiguration(configuration_, launch_.line, services_.platform);
    for (const std::unique_ptr<Window>& window : windows_) {
        window->reloaded(messages);
    }
}

void Application::perform(Window& window, PaneHost& host, std::string_view action,
                          const Invocation& invocation) {
    ActionScope scope{*this, window, host};
    performAction(action, scope, invocation);
}

void Application::markMenuItem(Window& window, PaneHost& host, widgets::MenuItem& item,
                               const MenuEntry& entry) {
    ActionScope scope{*this, window, host};
    app::markMenuItem(item, entry, scope);
}

bool Application::isIdle(Window& window, const input::ActionCall& call) {
    ActionScope scope{*this, window, window.panes().current()};
    return app::isIdle(call, scope);
}

void Application::paneClosing(const Pane& pane) {
    outcome_ = {pane.failure(), pane.holds()};
    // The last pane's failure becomes the exit status. Any other must be shown by those that stay.
    const bool othersStay = windows_.size() > 1 || windows_.front()->panes().size() > 1;
    if (outcome_.failure && !outcome_.shown && othersStay) {
        services_.loop.faults().report(outcome_.failure->what());
    }
}

void Application::removeClosedPanes() {
    for (std::size_t index = windows_.size(); index-- > 0;) {
        windows_[index]->removeClosedPanes();
        if (windows_[index]->panes().empty()) {
            // Destroying it may end in a fatal error, whose subscriber must find the list whole.
            const std::unique_ptr<Window> empty = std::move(windows_[index]);
            windows_.erase(windows_.begin() + static_cast<std::ptrdiff_t>(index));
        }
    }
    if (windows_.empty()) {
        services_.loop.quit();
    }
}

} // namespace glass::app
