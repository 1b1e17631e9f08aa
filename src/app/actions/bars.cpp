#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/invocation.hpp"
#include "app/window/host/alerts.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/host/scroll_lock.hpp"
#include "app/window/host/scrollbar.hpp"
#include "app/window/menus/menu_table.hpp"
#include "app/window/menus/menus.hpp"
#include "app/window/menus/toolbar.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/settings.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace glass::app {
namespace {

void popUpMenu(const Invocation& invocation, Menus& menus, PopupMenu& usual, Alerts& alerts,
               const config::Settings& settings, PaneSet& panes, PaneHost& host) {
    if (settings.xwshInterface.noMenu) {
        return;
    }
    // Menus act on the current pane, which need not be the one whose Tektronix window this is.
    panes.setCurrent(host);
    PopupMenu& popup = invocation.popup != nullptr ? *invocation.popup : usual;
    PopupMenu::Source source = menus.source(invocation.argument(0));
    if (!source || !popup.openAtPointer(std::move(source), invocation.pointer)) {
        alerts.ringBell(0);
    }
}

void createMenu(const Invocation& invocation, Menus& menus) {
    std::string_view name = invocation.argument(0);
    for (const MenuDefinition& menu : menuDefinitions()) {
        name = name.size() == 1 && menu.name.starts_with(name) ? menu.name : name;
    }
    menus.source(name);
}

template <class Bar>
struct BarAccess {
    static bool get(const Bar& bar) { return bar.shown(); }
    static void set(Bar& bar, const NewState& state) { bar.setShown(state.on); }
};

template <class Bar>
constexpr Action::Behaviour barSwitch = toggle<BarAccess<Bar>::get, BarAccess<Bar>::set>;

/// The Athena scrollbar reads only the first letter of an argument.
std::string initialOf(const Invocation& invocation) {
    return base::toLower(invocation.argument(0).substr(0, 1));
}

void startScrolling(const Invocation& invocation, Scrollbar& scrollbar) {
    constexpr std::string_view initials = "fbcgp";
    const std::size_t index = initials.find(initialOf(invocation));
    if (invocation.argument(0).empty() || index == std::string_view::npos) {
        base::warn(fmt::format("StartScroll({}): use Forward, Backward, Continuous, Grip or Part",
                               invocation.argument(0)));
        return;
    }
    scrollbar.startScroll(static_cast<Scrollbar::Gesture>(index));
}

void notifyScrolling(const Invocation& invocation, Scrollbar& scrollbar) {
    scrollbar.notifyScroll(initialOf(invocation) != "f");
}

template <void (Scrollbar::*Step)()>
void stepScrollbar(Scrollbar& scrollbar) {
    (scrollbar.*Step)();
}

bool scrollIsLocked(const ScrollLock& lock) {
    return lock.on();
}

void lockScrolling(ScrollLock& lock, const NewState& state) {
    lock.set(state.on);
}

constexpr Action barTable[] = {
    {"popup-menu", "menu", "Open mainMenu, vtMenu, fontMenu, tekMenu or paneMenu", act<popUpMenu>},
    {"create-menu", "m/v/f/t", "Only check the name, as each menu is made when it opens",
     act<createMenu>},
    {"set-toolbar", onOff, "Switch toolBar", barSwitch<Toolbar>},
    {"set-scrollbar", onOff, "Switch scrollBar", barSwitch<Scrollbar>},
    {"scroll-lock", onOff, "Hold the view still, if allowScrollLock is set",
     toggle<scrollIsLocked, lockScrolling>},
    {"StartScroll", "Forward/Backward/Continuous/Grip/Part", "In the scrollbar: begin a gesture",
     act<startScrolling>},
    {"MoveThumb", "", "Move the thumb to the pointer", act<stepScrollbar<&Scrollbar::moveThumb>>},
    {"NotifyThumb", "", "Let the view follow the thumb",
     act<stepScrollbar<&Scrollbar::notifyThumb>>},
    {"NotifyScroll", "Proportional/FullLength",
     "Scroll by the pointer's distance from the top, or by a page", act<notifyScrolling>},
    {"EndScroll", "", "End the gesture", act<stepScrollbar<&Scrollbar::endScroll>>},
};

} // namespace

std::span<const Action> barActions() {
    return barTable;
}

} // namespace glass::app
