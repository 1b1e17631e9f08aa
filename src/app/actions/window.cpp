#include "app/window/window.hpp"
#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/application.hpp"
#include "app/invocation.hpp"
#include "app/pane/pane_modes.hpp"
#include "app/pane/scene_composer.hpp"
#include "app/window/active_icon.hpp"
#include "app/window/host/alerts.hpp"
#include "app/window/host/window_requests.hpp"
#include "base/strings.hpp"
#include "config/settings.hpp"
#include "platform/window.hpp"
#include "vt/host.hpp"
#include "vt/modes.hpp"

#include <algorithm>
#include <span>

namespace glass::app {
namespace {

template <vt::WindowAction Which>
void actOnWindow(WindowRequests& requests) {
    requests.changeState(Which);
}

bool fillsScreen(platform::Window& window) {
    return window.placement().fullScreen();
}

void setFullScreen(platform::Window& window, const NewState& state) {
    window.placement().setFullScreen(state.on);
}

void ringBell(const Invocation& invocation, Alerts& alerts) {
    alerts.ringBell(std::clamp(base::parseInteger(invocation.argument(0)).value_or(0), -100, 100));
}

void flashWindow(SceneComposer& composer) {
    composer.flash();
}

bool showsReverseVideo(const SceneComposer& composer, const config::Settings& settings) {
    return composer.reversed != settings.colours.reverseVideo;
}

void setReverseVideo(SceneComposer& composer, const config::Settings& settings,
                     const NewState& state) {
    composer.reversed = state.on != settings.colours.reverseVideo;
}

bool keyboardIsSecure(const Window& window) {
    return window.keyboardSecured();
}

void secureKeyboard(Window& window, const NewState& state) {
    window.secureKeyboard(state.on);
}

bool allowsSendEvents(const Window& window) {
    return window.allowsSendEvents();
}

void allowSendEvents(Window& window, const NewState& state) {
    window.allowSendEvents(state.on);
}

bool hasActiveIcon(const ActiveIcon& icon) {
    return icon.enabled();
}

void setActiveIcon(ActiveIcon& icon, const NewState& state) {
    icon.setEnabled(state.on);
}

void reloadSources(Application& application) {
    application.reload();
}

constexpr Action windowTable[] = {
    {"iconify", "", "Iconify the window", act<actOnWindow<vt::WindowAction::iconify>>},
    {"deiconify", "", "Bring it back", act<actOnWindow<vt::WindowAction::deiconify>>},
    {"raise-window", "", "Put it above the others", act<actOnWindow<vt::WindowAction::raise>>},
    {"lower-window", "", "Put it below them", act<actOnWindow<vt::WindowAction::lower>>},
    {"maximize", "", "Maximise it", act<actOnWindow<vt::WindowAction::maximise>>},
    {"restore", "", "Undo that", act<actOnWindow<vt::WindowAction::unmaximise>>},
    {"redraw", "", "Draw it anew", act<actOnWindow<vt::WindowAction::refresh>>},
    {"reload", "", "Read the configuration anew and apply it", act<reloadSources>},
    {"fullscreen", onOff, "Fill the screen", toggle<fillsScreen, setFullScreen>},
    {"set-active-icon", onOff, "Switch activeIcon", toggle<hasActiveIcon, setActiveIcon>},
    {"bell", "[percent]", "Ring the bell", act<ringBell>},
    {"visual-bell", "", "Flash the window", act<flashWindow>},
    {"set-visual-bell", onOff, "Switch visualBell", flag<&PaneModes::visualBell>},
    {"set-bellIsUrgent", onOff, "Switch bellIsUrgent", mode<vt::PrivateMode::bellIsUrgent>},
    {"set-pop-on-bell", onOff, "Switch popOnBell", mode<vt::PrivateMode::popOnBell>},
    {"set-reverse-video", onOff, "Exchange the foreground and background",
     toggle<showsReverseVideo, setReverseVideo>},
    {"secure", onOff, "Keep all keys from other programs",
     toggle<keyboardIsSecure, secureKeyboard>},
    {"allow-send-events", onOff, "Switch allowSendEvents",
     toggle<allowsSendEvents, allowSendEvents>},
    {"set-select", onOff, "Switch selectToClipboard", mode<vt::PrivateMode::selectToClipboard>},
    {"set-keep-selection", onOff, "Switch keepSelection", mode<vt::PrivateMode::keepSelection>},
    {"set-keep-clipboard", onOff, "Switch keepClipboard", mode<vt::PrivateMode::keepClipboard>},
};

} // namespace

std::span<const Action> windowActions() {
    return windowTable;
}

} // namespace glass::app
