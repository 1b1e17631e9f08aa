#include "app/window/window.hpp"

#include "app/live_configuration.hpp"
#include "app/pane/banner.hpp"
#include "app/pane/input/input_writer.hpp"
#include "app/pane/preedit_overlay.hpp"
#include "app/pane/scene_composer.hpp"
#include "app/tektronix/mode.hpp"
#include "app/window/host/alerts.hpp"
#include "app/window/host/scrollbar.hpp"
#include "app/window/host/window_context.hpp"
#include "app/window/host/window_requests.hpp"
#include "base/colour.hpp"
#include "base/diagnostics.hpp"
#include "config/configuration.hpp"
#include "platform/capabilities.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/permissions.hpp"
#include "vt/terminal.hpp"

#include <algorithm>
#include <chrono>
#include <optional>
#include <set>
#include <utility>

namespace glass::app {
namespace {

/// Long enough for the first prompt to be drawn, and too short for the user to reach a key.
constexpr std::chrono::milliseconds startUpTime{50};

config::WindowSettings settingsForWindow(config::WindowSettings settings, bool first) {
    if (!first) {
        settings.iconic = settings.maximised = settings.startUnmapped = false;
        settings.into.clear();
        settings.transientFor.clear();
        for (std::string* geometry : {&settings.geometry, &settings.textGeometry}) {
            geometry->resize(std::min(geometry->find_first_of("+-@"), geometry->size()));
        }
        if (settings.fullScreen == config::FullScreenUse::on) {
            settings.fullScreen = config::FullScreenUse::off;
        }
    }
    return settings;
}

} // namespace

Window::Window(const Services& services, Listener& listener, bool first)
    : services_(services), listener_(listener), first_(first),
      platformSettings_(settingsForWindow(settings_.window, first)),
      geometry_(platform::geometrySetting(platformSettings_.geometry)
                    .completedBy(platform::geometrySetting(platformSettings_.textGeometry))),
      native_(services.platform.createWindow({platformSettings_, settings_.keyboard.inputMethod,
                                              geometry_, services.configuration->identity,
                                              services.launch.arguments})),
      menus_(*services.configuration, services.platform.colourNames(), fonts_, panes_,
             [this](widgets::MenuItem& item, const MenuEntry& entry) {
                 listener_.markMenuItem(*this, panes_.current(), item, entry);
             }),
      afterStart_(services.loop, [this] {
          native_->keyboard().prepare();
          activeIcon_.followWindowManager();
      }) {
    native_->attach(*this);
    followSettings();
}

void Window::open(const PaneRequest& request) {
    openWith(std::make_unique<Pane>(services_, request,
                                    geometry_.gridOr(services_.launch.line.profile->grid)));
    if (settings_.tek.startup && first_) {
        panes_.current().part<TekMode>().startInTek();
    }
    startPane(panes_.current());
}

void Window::openWith(std::unique_ptr<Pane> pane) {
    panes_.addTab(hostFor(std::move(pane)));
    activeIcon_.setEnabled(settings_.window.activeIcon == config::ActiveIconUse::on);
    platform::SessionManagement* session = services_.platform.sessionManagement();
    if (session != nullptr && native_->properties() != nullptr) {
        subscriptions_.push_back(session->enrol(*native_->properties()));
    }
    presenter_.updateWindowColours();
    resizer_.open();
    afterStart_.start(startUpTime);

    // This comes last, because faults that waited for a window are told at once.
    subscriptions_.push_back(services_.loop.faults().subscribe([this](const std::string& message) {
        if (!panes_.empty()) {
            panes_.current().pane().part<Banner>().addFault(message);
        }
    }));
}

Window::~Window() {
    panes_.clear();
}

void Window::followSettings() {
    const LiveConfiguration& configuration = services_.configuration;
    subscriptions_.push_back(configuration.onReload([this] {
        const bool switched = platformSettings_.allowSendEvents;
        platformSettings_ = settingsForWindow(settings_.window, first_);
        platformSettings_.allowSendEvents = switched;
    }));
    subscriptions_.push_back(configuration.follow(
        [](const config::Configuration& now) { return now.settings.window.allowSendEvents; },
        [this](bool allow) { allowSendEvents(allow); }));
}

std::unique_ptr<PaneHost> Window::hostFor(std::unique_ptr<Pane> pane) {
    pane->part<SceneComposer>().keyboardSecured = keyboardSecured_;
    pane->part<vt::Permissions>().sendEventsAllowed = allowsSendEvents();
    const WindowContext context{services_, platformSettings_, *native_, fonts_, bell_,
                                pacer_,    resizer_,          toolbar_};
    PaneHost::Callbacks callbacks{
        [this](PaneHost& host, std::string_view action, const Invocation& invocation) {
            listener_.perform(*this, host, action, invocation);
        },
        [this] { listener_.panesClosed(); }};
    return std::make_unique<PaneHost>(context, std::move(callbacks), std::move(pane));
}

void Window::startPane(PaneHost& host) {
    if (!settings_.xwsh.initSequence.empty()) {
        host.pane().part<vt::Terminal>().interpret(settings_.xwsh.initSequence);
    }
    if (!settings_.process.waitForMap || presenter_.visible()) {
        host.start();
    }
}

std::unique_ptr<PaneHost> Window::makeHost(const PaneRequest& request) {
    return hostFor(std::make_unique<Pane>(services_, request, panes_.current().grid()));
}

void Window::setOwner(std::unique_ptr<ArrangementOwner> owner) {
    owner_ = std::move(owner);
    panes_.owner = owner_.get();
    resizer_.arrange();
}

void Window::follow(std::span<const TabPlan> plans, int currentKey,
                    std::vector<std::unique_ptr<PaneHost>> added) {
    std::set<const PaneHost*> planned;
    for (const TabPlan& plan : plans) {
        for (const auto& [number, host] : plan.panes) {
            planned.insert(host);
        }
    }
    for (const PaneHost* host : panes_.all()) {
        if (!planned.contains(host)) {
            forget(*host);
        }
    }
    const PaneHost* before = planned.contains(&panes_.current()) ? &panes_.current() : nullptr;
    panes_.follow(plans, currentKey, std::move(added));
    // An entry of an open menu must not act on another pane than the user meant.
    if (before != &panes_.current()) {
        popup_.close();
    }
}

void Window::addPane(const PaneRequest& request, std::optional<SplitDirection> direction) {
    if (owner_) {
        owner_->openPane(request.command, direction);
        return;
    }
    std::unique_ptr<PaneHost> host;
    try {
        host = makeHost(request);
    } catch (const base::Failure& failure) {
        services_.loop.faults().report(failure.what());
        return;
    }
    if (direction) {
        panes_.split(std::move(host), *direction);
    } else {
        panes_.addTab(std::move(host));
    }
    startPane(panes_.current());
}

void Window::rearrange() {
    resizer_.fitPanesToWindow();
    pacer_.requestWholeFrame();
}

void Window::closeForUser() {
    if (panes_.size() == 1 || owner_) {
        close();
    } else {
        question_.close(panes_.all(), "window");
    }
}

void Window::close() {
    for (PaneHost* host : panes_.all()) {
        host->close();
    }
}

void Window::removeClosedPanes() {
    for (PaneHost* host : std::vector(panes_.all().begin(), panes_.all().end())) {
        if (host->fate() == PaneHost::Fate::stays) {
            continue;
        }
        forget(*host);
        if (host->fate() == PaneHost::Fate::detaches) {
            moveToNewWindow(*host);
        } else {
            listener_.paneClosing(host->pane());
            panes_.remove(*host);
        }
        pacer_.requestFrame();
    }
}

void Window::forget(const PaneHost& host) {
    // An open menu belongs to the current pane, and may refer to it.
    if (&host == &panes_.current()) {
        popup_.close();
    }
    router_.forget(host);
    question_.forget(host);
    if (owner_) {
        owner_->forget(host);
    }
}

void Window::moveToNewWindow(PaneHost& host) {
    Window* window = nullptr;
    try {
        window = &listener_.addWindow();
    } catch (const base::Failure& failure) {
        host.stay();
        services_.loop.faults().report(failure.what());
        return;
    }
    std::unique_ptr<Pane> pane = host.release();
    panes_.remove(host);
    window->openWith(std::move(pane));
}

void Window::abandon() {
    for (PaneHost* host : panes_.all()) {
        host->pane().abandon();
    }
}

void Window::reloaded(const std::vector<std::string>& messages) {
    resizer_.metricsChanged();
    pacer_.requestWholeFrame();
    panes_.current().pane().part<Banner>().show(messages);
}

void Window::secureKeyboard(bool secure) {
    showSecured(native_->keyboard().setSecure(secure));
    if (keyboardSecured_ != secure) {
        panes_.current().part<Alerts>().ringBell(0);
    }
}

void Window::secureKeyboardLost() {
    showSecured(false);
    panes_.current().part<Alerts>().ringBell(0);
}

void Window::showSecured(bool secured) {
    keyboardSecured_ = secured;
    for (PaneHost* host : panes_.all()) {
        host->pane().part<SceneComposer>().keyboardSecured = secured;
    }
    pacer_.requestFrame();
}

void Window::allowSendEvents(bool allow) {
    platformSettings_.allowSendEvents = allow;
    for (PaneHost* host : panes_.all()) {
        host->pane().part<vt::Permissions>().sendEventsAllowed = allow;
    }
}

void Window::resized(base::PixelSize /*size*/) {
    resizer_.fitPanesToWindow();
}

void Window::scaleChanged() {
    fonts_.rescale();
    for (PaneHost* host : panes_.all()) {
        host->part<Scrollbar>().remeasure();
    }
    resizer_.metricsChanged();
    pacer_.requestWholeFrame();
}

void Window::exposed(base::PixelRect area) {
    if (!native_->surface().expose(area)) {
        pacer_.requestWholeFrame();
    }
}

void Window::visibilityChanged(bool visible) {
    presenter_.setVisible(visible);
    if (visible) {
        // With waitForMap, the programs have been waiting for this.
        for (PaneHost* host : panes_.all()) {
            host->start();
        }
    }
}

void Window::requestsSettled() {
    resizer_.fitPanesToWindow();
    for (PaneHost* host : panes_.all()) {
        host->part<WindowRequests>().settled();
    }
}

void Window::closeRequested() {
    if (panes_.size() == 1) {
        // The pane goes on if its Tektronix window is still there.
        panes_.current().part<TekMode>().close(Emulation::vt);
    } else {
        closeForUser();
    }
}

void Window::preeditChanged(const input::Preedit& preedit) {
    panes_.current().pane().part<PreeditOverlay>().set(preedit);
}

void Window::scrolled(const input::ScrollEvent& event) {
    if (!router_.followFinger(event)) {
        const int click = platform::scaledToWindow(usualPixelsPerClick, *native_);
        scrollByClicks(event, {click, click});
    }
}

void Window::dropped(const std::string& text) {
    panes_.current().pane().part<InputWriter>().paste(text);
}

void Window::colourRequested(int code, std::string_view spelling) {
    constexpr int firstCode = 10;
    if (const std::optional<base::Rgb> colour =
            services_.platform.colourNames().lookUpColour(spelling)) {
        vt::ColourScheme& colours = panes_.current().pane().part<vt::Terminal>().colours();
        colours[static_cast<vt::DynamicColour>(code - firstCode)] = colour;
        pacer_.requestFrame();
    }
}

} // namespace glass::app
