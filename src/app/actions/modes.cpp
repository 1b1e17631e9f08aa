#include "vt/modes.hpp"
#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/tektronix/mode.hpp"
#include "app/window/frame_pacer.hpp"
#include "config/settings.hpp"
#include "config/settings/terminal_settings.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "vt/cursor_style.hpp"
#include "vt/parts/titles.hpp"
#include "vt/permissions.hpp"
#include "vt/terminal.hpp"

#include <span>

namespace glass::app {
namespace {

void resetSoftly(vt::Terminal& terminal, FramePacer& pacer) {
    terminal.softReset();
    pacer.requestFrame();
}

template <bool ClearHistory>
void resetFully(vt::Terminal& terminal, TekMode& tekMode, FramePacer& pacer) {
    tekMode.activate(Emulation::vt);
    terminal.fullReset(ClearHistory);
    pacer.requestFrame();
}

bool cursorBlinks(const vt::CursorStyle& style) {
    return style.userBlinks();
}

void setCursorBlink(vt::CursorStyle& style, const NewState& state) {
    if (!style.blinkIsFixed()) {
        style.userBlink = state.on ? vt::CursorBlink::on : vt::CursorBlink::off;
    }
}

void setUtf8Mode(vt::Terminal& terminal, const NewState& state) {
    if (!terminal.options().text.utf8Fixed) {
        terminal.setUtf8(state.on);
    }
}

constexpr int utf8TitleModes = vt::Titles::setUtf8 | vt::Titles::queryUtf8;

bool hasUtf8Titles(vt::Terminal& terminal) {
    return (terminal.titles().modes & utf8TitleModes) != 0;
}

void setUtf8Titles(vt::Terminal& terminal, const config::Settings& settings,
                   const NewState& state) {
    const bool on = state.on || settings.terminal.utf8Title == config::Utf8Title::always;
    int& modes = terminal.titles().modes;
    modes = on ? modes | utf8TitleModes : modes & ~utf8TitleModes;
}

template <vt::Permission vt::Permissions::* Group>
struct PermissionAccess {
    static bool get(const vt::Permissions& all) { return all.allowsAll(all.*Group); }
    static void set(vt::Permissions& all, const NewState& state) {
        (all.*Group).allowAll = state.on;
    }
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
