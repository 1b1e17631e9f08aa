#include "app/actions/action.hpp"

namespace glass::app {
namespace {

void resetSoftly(vt::Terminal& terminal, Presenter& presenter) {
    terminal.softReset();
    presenter.pacer.requestFrame();
}

template <bool ClearHistory>
void resetFully(vt::Terminal& terminal, TekMode& tekMode, Presenter& presenter) {
    tekMode.activate(Emulation::vt);
    terminal.fullReset(ClearHistory);
    presenter.pacer.requestFrame();
}

bool cursorBlinks(const vt::CursorStyle& style) {
    return style.userBlinks();
}

void setCursorBlink(vt::CursorStyle& style, const Wish& wish) {
    if (!style.blinkIsFixed()) {
        style.userBlink = wish.on ? vt::CursorBlink::on : vt::CursorBlink::off;
    }
}

void setUtf8Mode(vt::Terminal& terminal, const Wish& wish) {
    if (!terminal.options().text.utf8Fixed) {
        terminal.setUtf8(wish.on);
    }
}

constexpr int utf8TitleModes = vt::Titles::setUtf8 | vt::Titles::queryUtf8;

bool hasUtf8Titles(vt::Terminal& terminal) {
    return (terminal.titles().modes & utf8TitleModes) != 0;
}

void setUtf8Titles(vt::Terminal& terminal, const config::Settings& settings, const Wish& wish) {
    const bool on = wish.on || settings.terminal.utf8Title == config::Utf8Title::always;
    int& modes = terminal.titles().modes;
    modes = on ? modes | utf8TitleModes : modes & ~utf8TitleModes;
}

template <vt::Permission vt::Permissions::* Group>
struct PermissionAccess {
    static bool get(const vt::Permissions& all) { return all.allowsAll(all.*Group); }
    static void set(vt::Permissions& all, const Wish& wish) { (all.*Group).allowAll = wish.on; }
};

template <vt::Permission vt::Permissions::* Group>
constexpr Action::Behaviour permission =
    toggle<PermissionAccess<Group>::get, PermissionAccess<Group>::set>;

constexpr Action modeTable[] = {
    {"soft-reset", "", "Reset the modes, as DECSTR does", act<resetSoftly>},
    {"hard-reset", "", "Reset the terminal and clear the screen", act<resetFully<false>>},
    {"clear-saved-lines", "", "The same, and clear the history", act<resetFully<true>>},
    {"set-autowrap", onOff, "Switch autoWrap", mode<vt::PrivateMode::autoWrap>},
    {"set-reversewrap", onOff, "Switch reverseWrap", mode<vt::PrivateMode::reverseWrap>},
    {"set-allow132", onOff, "Switch c132", mode<vt::PrivateMode::allowColumnSwitch>},
    {"set-cursesemul", onOff, "Switch curses", mode<vt::PrivateMode::moreFix>},
    {"set-marginbell", onOff, "Switch marginBell", mode<vt::PrivateMode::marginBell>},
    {"set-sixel-scrolling", onOff, "Switch sixelScrolling",
     mode<vt::PrivateMode::sixelDisplay, false>},
    {"set-private-colors", onOff, "Switch privateColorRegisters",
     mode<vt::PrivateMode::privateColours>},
    {"set-altscreen", onOff, "Show the alternate screen", mode<vt::PrivateMode::alternateScreen>},
    {"set-titeInhibit", onOff, "Switch titeInhibit",
     mode<vt::PrivateMode::allowAlternateScreen, false>},
    {"set-cursorblink", onOff, "Switch cursorBlink", toggle<cursorBlinks, setCursorBlink>},
    {"set-utf8-mode", onOff, "Read and send UTF-8",
     toggle<FlagAccess<&input::KeyboardState::utf8>::get, setUtf8Mode>},
    {"set-utf8-title", onOff, "Switch utf8Title", toggle<hasUtf8Titles, setUtf8Titles>},
    {"allow-color-ops", onOff, "Switch allowColorOps", permission<&vt::Permissions::colour>},
    {"allow-font-ops", onOff, "Switch allowFontOps", permission<&vt::Permissions::font>},
    {"allow-mouse-ops", onOff, "Switch allowMouseOps", permission<&vt::Permissions::mouse>},
    {"allow-tcap-ops", onOff, "Switch allowTcapOps", permission<&vt::Permissions::tcap>},
    {"allow-title-ops", onOff, "Switch allowTitleOps", permission<&vt::Permissions::title>},
    {"allow-window-ops", onOff, "Switch allowWindowOps", permission<&vt::Permissions::window>},
};

} // namespace

std::span<const Action> modeActions() {
    return modeTable;
}

} // namespace glass::app
