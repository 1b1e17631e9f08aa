#include "app/window/menus/menu_table.hpp"

#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/pane/printing.hpp"
#include "app/window/host/font_requests.hpp"
#include "config/settings.hpp"
#include "config/settings/font_settings.hpp"
#include "config/settings/terminal_settings.hpp"
#include "config/settings/window_settings.hpp"
#include "font/font_menu.hpp"
#include "vt/cursor_style.hpp"
#include "vt/modes.hpp"
#include "vt/permissions.hpp"
#include "vt/terminal.hpp"

#include <optional>

namespace glass::app {
namespace {

bool fullScreenIsFree(const config::Settings& settings) {
    return settings.window.fullScreen < config::FullScreenUse::always;
}

bool mayLog(const config::Settings& settings) {
    return !settings.process.logInhibit;
}

bool hasSerialLine(const config::Settings& settings) {
    return !settings.serial.device.empty();
}

bool maySignal(const config::Settings& settings) {
    return !settings.process.signalInhibit && !hasSerialLine(settings);
}

bool printerIsSet(const Printing& printing) {
    return printing.hasPrinter();
}

bool blinkIsFree(const vt::CursorStyle& style) {
    return !style.blinkIsFixed();
}

bool switchesScreens(const vt::Terminal& terminal) {
    return terminal.mode(vt::PrivateMode::allowAlternateScreen);
}

bool slotHasFont(const Invocation& invocation, FontRequests& fonts) {
    const std::optional<font::FontSlot> slot = font::parseFontSlot(invocation.argument(0));
    return slot && fonts.menu().offers(*slot);
}

bool slotIsInUse(const Invocation& invocation, FontRequests& fonts) {
    return font::parseFontSlot(invocation.argument(0)) == fonts.menu().slot();
}

bool fontIsCore(FontRequests& fonts) {
    return !fonts.menu().scalable();
}

bool faceIsNamed(FontRequests& fonts) {
    return fonts.menu().scalable() || !fonts.menu().settings().faceName.empty();
}

bool utf8FontsAreFree(FontRequests& fonts) {
    return fontIsCore(fonts) && fonts.menu().settings().utf8Fonts != config::Utf8Fonts::always;
}

bool encodingIsFree(vt::Terminal& terminal) {
    return !terminal.options().text.utf8Fixed;
}

bool utf8TitleIsFree(const config::Settings& settings) {
    return settings.terminal.utf8Title != config::Utf8Title::always;
}

bool refusesSendEvents(const vt::Permissions& permissions) {
    return !permissions.sendEventsAllowed;
}

using Line = widgets::MenuItem::Kind;

constexpr MenuEntry mainEntries[] = {
    {Line::check, "toolbar", "Toolbar", "set-toolbar"},
    {Line::check, "fullscreen", "Full Screen", "fullscreen", "", condition<fullScreenIsFree>},
    {Line::check, "securekbd", "Secure Keyboard", "secure"},
    {Line::check, "allowsends", "Allow SendEvents", "allow-send-events"},
    {Line::command, "redraw", "Redraw Window", "redraw"},
    {Line::separator},
    {Line::check, "logging", "Log to File", "set-logging", "", condition<mayLog>},
    {Line::command, "print-immediate", "Print All to a File", "print-immediate"},
    {Line::check, "print-on-error", "Print All on Error", "print-on-error"},
    {Line::command, "print", "Print Window", "print", "", condition<printerIsSet>},
    {Line::check, "print-redir", "Redirect to Printer", "print-redir", "", condition<printerIsSet>},
    {Line::command, "dump-html", "Save Screen as XHTML", "dump-html"},
    {Line::command, "dump-svg", "Save Screen as SVG", "dump-svg"},
    {Line::separator},
    {Line::check, "8-bit-control", "8-Bit Controls", "set-8-bit-control"},
    {Line::check, "backarrow key", "Backarrow Key Sends BS", "set-backarrow"},
    {Line::check, "num-lock", "Alt and NumLock Modifiers", "set-num-lock"},
    {Line::check, "alt-esc", "Alt Sends Escape", "alt-sends-escape"},
    {Line::check, "meta-esc", "Meta Sends Escape", "meta-sends-escape"},
    {Line::check, "delete-is-del", "Delete Sends DEL", "delete-is-del"},
    {Line::radio, "oldFunctionKeys", "Old Function Keys", "set-old-function-keys"},
    {Line::radio, "hpFunctionKeys", "HP Function Keys", "set-hp-function-keys"},
    {Line::radio, "scoFunctionKeys", "SCO Function Keys", "set-sco-function-keys"},
    {Line::radio, "sunFunctionKeys", "Sun Function Keys", "set-sun-function-keys"},
    {Line::radio, "sunKeyboard", "VT220 Keyboard", "set-sun-keyboard"},
    {Line::separator},
    {Line::command, "break", "Send Break", "send-break", "", condition<hasSerialLine>},
    {Line::command, "suspend", "Send STOP Signal", "send-signal", "tstp", condition<maySignal>},
    {Line::command, "continue", "Send CONT Signal", "send-signal", "cont", condition<maySignal>},
    {Line::command, "interrupt", "Send INT Signal", "send-signal", "int", condition<maySignal>},
    {Line::command, "hangup", "Send HUP Signal", "send-signal", "hup", condition<maySignal>},
    {Line::command, "terminate", "Send TERM Signal", "send-signal", "term", condition<maySignal>},
    {Line::command, "kill", "Send KILL Signal", "send-signal", "kill", condition<maySignal>},
    {Line::separator},
    {Line::command, "quit", "Quit", "quit"},
};

constexpr MenuEntry vtEntries[] = {
    {Line::check, "scrollbar", "Scrollbar", "set-scrollbar"},
    {Line::check, "jumpscroll", "Jump Scroll", "set-jumpscroll"},
    {Line::check, "reversevideo", "Reverse Video", "set-reverse-video"},
    {Line::check, "autowrap", "Auto Wraparound", "set-autowrap"},
    {Line::check, "reversewrap", "Reverse Wraparound", "set-reversewrap"},
    {Line::check, "autolinefeed", "Auto Linefeed", "set-autolinefeed"},
    {Line::check, "appcursor", "Application Cursor Keys", "set-appcursor"},
    {Line::check, "appkeypad", "Application Keypad", "set-appkeypad"},
    {Line::check, "scrollkey", "Scroll to Bottom on Key Press", "set-scroll-on-key"},
    {Line::check, "scrollttyoutput", "Scroll to Bottom on Output", "set-scroll-on-tty-output"},
    {Line::check, "allow132", "80/132 Column Switching", "set-allow132"},
    {Line::check, "cursesemul", "Curses Emulation", "set-cursesemul"},
    {Line::check, "keepSelection", "Keep Selection", "set-keep-selection"},
    {Line::check, "keepClipboard", "Keep Clipboard", "set-keep-clipboard"},
    {Line::check, "selectToClipboard", "Select to Clipboard", "set-select"},
    {Line::check, "visualbell", "Visual Bell", "set-visual-bell"},
    {Line::check, "bellIsUrgent", "Bell Urgency", "set-bellIsUrgent"},
    {Line::check, "poponbell", "Pop on Bell", "set-pop-on-bell"},
    {Line::check, "cursorblink", "Blinking Cursor", "set-cursorblink", "", condition<blinkIsFree>},
    {Line::check, "titeInhibit", "Alternate Screen Switching", "set-titeInhibit", "", nullptr,
     condition<switchesScreens>},
    {Line::check, "activeicon", "Active Icon", "set-active-icon"},
    {Line::check, "sixelScrolling", "Sixel Scrolling", "set-sixel-scrolling"},
    {Line::check, "privateColorRegisters", "Private Color Registers", "set-private-colors"},
    {Line::separator},
    {Line::command, "softreset", "Soft Reset", "soft-reset"},
    {Line::command, "hardreset", "Full Reset", "hard-reset"},
    {Line::command, "clearsavedlines", "Reset and Clear Saved Lines", "clear-saved-lines"},
    {Line::separator},
    {Line::check, "tekshow", "Show Tek Window", "set-visibility", "tek,toggle"},
    {Line::check, "tekmode", "Switch to Tek Mode", "set-terminal-type", "tek"},
    {Line::command, "vthide", "Hide VT Window", "set-visibility", "vt,off"},
    {Line::check, "altscreen", "Show Alternate Screen", "set-altscreen"},
};

constexpr MenuEntry fontEntries[] = {
    {Line::radio, "fontdefault", "Default", "set-vt-font", "d", condition<slotHasFont>,
     condition<slotIsInUse>},
    {Line::radio, "font1", "Unreadable", "set-vt-font", "1", condition<slotHasFont>,
     condition<slotIsInUse>},
    {Line::radio, "font2", "Tiny", "set-vt-font", "2", condition<slotHasFont>,
     condition<slotIsInUse>},
    {Line::radio, "font3", "Small", "set-vt-font", "3", condition<slotHasFont>,
     condition<slotIsInUse>},
    {Line::radio, "font4", "Medium", "set-vt-font", "4", condition<slotHasFont>,
     condition<slotIsInUse>},
    {Line::radio, "font5", "Large", "set-vt-font", "5", condition<slotHasFont>,
     condition<slotIsInUse>},
    {Line::radio, "font6", "Huge", "set-vt-font", "6", condition<slotHasFont>,
     condition<slotIsInUse>},
    {Line::radio, "font7", "Enormous", "set-vt-font", "7", condition<slotHasFont>,
     condition<slotIsInUse>},
    {Line::radio, "fontescape", "Escape Sequence", "set-vt-font", "e", condition<slotHasFont>,
     condition<slotIsInUse>},
    {Line::radio, "fontsel", "Selection", "set-vt-font", "s", nullptr, condition<slotIsInUse>},
    {Line::command, "browse-fonts", "Font Browser...", "browse-fonts"},
    {Line::separator},
    {Line::check, "allow-bold-fonts", "Bold Fonts", "allow-bold-fonts"},
    {Line::check, "font-linedrawing", "Line-Drawing Characters", "set-font-linedrawing"},
    {Line::check, "font-packed", "Packed Font", "set-font-packed", "", condition<fontIsCore>},
    {Line::check, "font-doublesize", "Double-Size Characters", "set-font-doublesize"},
    {Line::separator},
    {Line::check, "render-font", "TrueType Fonts", "set-render-font", "", condition<faceIsNamed>},
    {Line::check, "utf8-mode", "UTF-8 Encoding", "set-utf8-mode", "", condition<encodingIsFree>},
    {Line::check, "utf8-fonts", "UTF-8 Fonts", "set-utf8-fonts", "", condition<utf8FontsAreFree>},
    {Line::check, "utf8-title", "UTF-8 Titles", "set-utf8-title", "", condition<utf8TitleIsFree>},
    {Line::separator},
    {Line::check, "allow-color-ops", "Allow Color Ops", "allow-color-ops", "",
     condition<refusesSendEvents>},
    {Line::check, "allow-font-ops", "Allow Font Ops", "allow-font-ops", "",
     condition<refusesSendEvents>},
    {Line::check, "allow-mouse-ops", "Allow Mouse Ops", "allow-mouse-ops", "",
     condition<refusesSendEvents>},
    {Line::check, "allow-tcap-ops", "Allow Tcap Ops", "allow-tcap-ops", "",
     condition<refusesSendEvents>},
    {Line::check, "allow-title-ops", "Allow Title Ops", "allow-title-ops", "",
     condition<refusesSendEvents>},
    {Line::check, "allow-window-ops", "Allow Window Ops", "allow-window-ops", "",
     condition<refusesSendEvents>},
};

constexpr MenuEntry tekEntries[] = {
    {Line::radio, "tektextlarge", "Large Characters", "set-tek-text", "large"},
    {Line::radio, "tektext2", "Size 2 Characters", "set-tek-text", "2"},
    {Line::radio, "tektext3", "Size 3 Characters", "set-tek-text", "3"},
    {Line::radio, "tektextsmall", "Small Characters", "set-tek-text", "small"},
    {Line::separator},
    {Line::command, "tekpage", "Page", "tek-page"},
    {Line::command, "tekreset", "Reset", "tek-reset"},
    {Line::command, "tekcopy", "Copy", "tek-copy"},
    {Line::command, "tekcopyas", "Copy to File...", "tek-copy", "ask"},
    {Line::command, "teksvg", "Save as SVG", "tek-copy", "svg"},
    {Line::separator},
    {Line::check, "vtshow", "Show VT Window", "set-visibility", "vt,toggle"},
    {Line::check, "vtmode", "Switch to VT Mode", "set-terminal-type", "vt"},
    {Line::command, "tekhide", "Hide Tek Window", "set-visibility", "tek,toggle"},
};

constexpr MenuEntry paneEntries[] = {
    {Line::command, "new-tab", "New Tab", "new-tab"},
    {Line::command, "next-tab", "Next Tab", "next-tab"},
    {Line::command, "previous-tab", "Previous Tab", "previous-tab"},
    {Line::command, "move-tab-left", "Move Tab Left", "move-tab", "left"},
    {Line::command, "move-tab-right", "Move Tab Right", "move-tab", "right"},
    {Line::command, "rename-tab", "Rename Tab...", "rename-tab"},
    {Line::separator},
    {Line::command, "split-right", "Split Right", "split", "right"},
    {Line::command, "split-down", "Split Down", "split", "down"},
    {Line::command, "next-pane", "Next Pane", "focus-pane", "next"},
    {Line::command, "previous-pane", "Previous Pane", "focus-pane", "previous"},
    {Line::check, "zoom-pane", "Zoom Pane", "zoom-pane"},
    {Line::command, "divider-left", "Move Divider Left", "resize-pane", "left"},
    {Line::command, "divider-right", "Move Divider Right", "resize-pane", "right"},
    {Line::command, "divider-up", "Move Divider Up", "resize-pane", "up"},
    {Line::command, "divider-down", "Move Divider Down", "resize-pane", "down"},
    {Line::separator},
    {Line::command, "detach-pane", "Move Pane to New Window", "detach-pane"},
    {Line::command, "close-pane", "Close Pane", "close-pane"},
};

constexpr MenuDefinition knownMenus[] = {
    {"mainMenu", "Main Options", mainEntries},    {"vtMenu", "VT Options", vtEntries},
    {"fontMenu", "VT Fonts", fontEntries},        {"tekMenu", "Tek Options", tekEntries},
    {"paneMenu", "Tabs and Splits", paneEntries},
};

} // namespace

std::span<const MenuDefinition> menuDefinitions() {
    return knownMenus;
}

void markMenuItem(widgets::MenuItem& item, const MenuEntry& entry, ActionScope& scope) {
    const Action* action = findAction(entry.action);
    if (action == nullptr) {
        item.enabled = false;
        return;
    }
    const Action::Behaviour& behaviour = action->behaviour;
    const input::ActionCall call = entry.call();
    const Invocation invocation{call.arguments};
    const MenuEntry::Condition offered =
        entry.offered != nullptr ? entry.offered : behaviour.isOffered;
    const MenuEntry::Condition on = entry.on != nullptr ? entry.on : behaviour.isChosen;
    item.enabled = (offered == nullptr || offered(scope, invocation)) && !isIdle(call, scope);
    item.on =
        on != nullptr ? on(scope, invocation) : behaviour.isOn != nullptr && behaviour.isOn(scope);
}

} // namespace glass::app
