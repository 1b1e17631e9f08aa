#include "app/actions/action.hpp"
#include "base/strings.hpp"

namespace glass::app {
namespace {

template <vt::WindowAction Which>
void actOnWindow(WindowRequests& requests) {
    requests.perform(Which);
}

bool fillsScreen(view::TopLevel& window) {
    return window.placement().fullScreen();
}

void setFullScreen(view::TopLevel& window, const Wish& wish) {
    window.placement().setFullScreen(wish.on);
}

void ringBell(const Invocation& invocation, Alerts& alerts) {
    alerts.ringBell(std::clamp(base::parseInteger(invocation.argument(0)).value_or(0), -100, 100));
}

void flashWindow(Presenter& presenter) {
    presenter.flash();
}

bool showsReverseVideo(const Presenter& presenter, const config::Settings& settings) {
    return presenter.reversed != settings.colours.reverseVideo;
}

void setReverseVideo(Presenter& presenter, const config::Settings& settings, const Wish& wish) {
    presenter.reversed = wish.on != settings.colours.reverseVideo;
}

void secureKeyboard(view::TopLevel& window, Presenter& presenter, Alerts& alerts,
                    const Wish& wish) {
    presenter.keyboardSecured = window.secureKeyboard(wish.on);
    if (presenter.keyboardSecured != wish.on) {
        alerts.ringBell(0);
    }
}

void allowSendEvents(config::WindowSettings& settings, vt::Permissions& permissions,
                     const Wish& wish) {
    settings.allowSendEvents = permissions.sendEventsAllowed = wish.on;
}

bool hasActiveIcon(const ActiveIcon& icon) {
    return icon.enabled();
}

void setActiveIcon(ActiveIcon& icon, const Wish& wish) {
    icon.setEnabled(wish.on);
}

void reloadConfiguration(Reloader& reloader) {
    reloader.reload();
}

constexpr Action windowTable[] = {
    {"iconify", "", "Iconify the window", act<actOnWindow<vt::WindowAction::iconify>>},
    {"deiconify", "", "Bring it back", act<actOnWindow<vt::WindowAction::deiconify>>},
    {"raise-window", "", "Put it above the others", act<actOnWindow<vt::WindowAction::raise>>},
    {"lower-window", "", "Put it below them", act<actOnWindow<vt::WindowAction::lower>>},
    {"maximize", "", "Maximise it", act<actOnWindow<vt::WindowAction::maximise>>},
    {"restore", "", "Undo that", act<actOnWindow<vt::WindowAction::unmaximise>>},
    {"redraw", "", "Draw it anew", act<actOnWindow<vt::WindowAction::refresh>>},
    {"reload", "", "Read the configuration anew and apply it", act<reloadConfiguration>},
    {"fullscreen", onOff, "Fill the screen", toggle<fillsScreen, setFullScreen>},
    {"set-active-icon", onOff, "Switch activeIcon", toggle<hasActiveIcon, setActiveIcon>},
    {"bell", "[percent]", "Ring the bell", act<ringBell>},
    {"visual-bell", "", "Flash the window", act<flashWindow>},
    {"set-visual-bell", onOff, "Switch visualBell", flag<&config::WindowSettings::visualBell>},
    {"set-bellIsUrgent", onOff, "Switch bellIsUrgent", mode<vt::PrivateMode::bellIsUrgent>},
    {"set-pop-on-bell", onOff, "Switch popOnBell", mode<vt::PrivateMode::popOnBell>},
    {"set-reverse-video", onOff, "Exchange the foreground and background",
     toggle<showsReverseVideo, setReverseVideo>},
    {"secure", onOff, "Keep all keys from other programs",
     toggle<FlagAccess<&Presenter::keyboardSecured>::get, secureKeyboard>},
    {"allow-send-events", onOff, "Switch allowSendEvents",
     toggle<FlagAccess<&config::WindowSettings::allowSendEvents>::get, allowSendEvents>},
    {"set-select", onOff, "Switch selectToClipboard", mode<vt::PrivateMode::selectToClipboard>},
    {"set-keep-selection", onOff, "Switch keepSelection", mode<vt::PrivateMode::keepSelection>},
    {"set-keep-clipboard", onOff, "Switch keepClipboard", mode<vt::PrivateMode::keepClipboard>},
};

} // namespace

std::span<const Action> windowActions() {
    return windowTable;
}

} // namespace glass::app
