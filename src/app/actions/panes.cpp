#include "app/actions/action.hpp"

#include "app/actions/action_table.hpp"
#include "app/actions/topics.hpp"
#include "app/commands.hpp"
#include "app/invocation.hpp"
#include "app/pane/layout.hpp"
#include "app/pane/pane.hpp"
#include "app/services.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/host/alerts.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/resizer.hpp"
#include "app/window/tabs/close_question.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "app/window/tabs/split_tree.hpp"
#include "app/window/tabs/tab.hpp"
#include "app/window/tabs/tab_bar.hpp"
#include "app/window/window.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "io/session.hpp"
#include "vt/terminal.hpp"
#include "widgets/line_editor.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::app {
namespace {

/// The place of the first argument among the words that it may be.
std::optional<int> choiceOf(const Invocation& invocation,
                            std::initializer_list<std::string_view> words) {
    const auto* found = std::ranges::find_if(words, [&](std::string_view word) {
        return base::equalsIgnoringCase(word, invocation.argument(0));
    });
    return found == words.end() ? std::nullopt
                                : std::optional(static_cast<int>(found - words.begin()));
}

std::optional<Direction> directionOf(const Invocation& invocation) {
    const std::optional<int> choice = choiceOf(invocation, {"left", "right", "up", "down"});
    return choice ? std::optional(static_cast<Direction>(*choice)) : std::nullopt;
}

/// Runs the command in the arguments, or else the shell, in the directory of the pane that asked.
PaneRequest requestFrom(std::span<const std::string> command, const Launch& launch,
                        const vt::Terminal& terminal, const io::Session& session) {
    return {
        {command.begin(), command.end()}, launch.line.shell, currentDirectory(terminal, session)};
}

void openTab(const Invocation& invocation, Window& window, const Launch& launch,
             const vt::Terminal& terminal, const io::Session& session) {
    window.openTab(requestFrom(invocation.arguments, launch, terminal, session));
}

void splitPane(const Invocation& invocation, Window& window, PaneSet& panes, Alerts& alerts,
               const Launch& launch, const vt::Terminal& terminal, const io::Session& session) {
    const std::optional<int> choice =
        invocation.arguments.empty() ? 0 : choiceOf(invocation, {"right", "down"});
    const auto direction = static_cast<SplitDirection>(choice.value_or(0));
    if (!choice || !panes.currentTab().canSplit(direction)) {
        alerts.ringBell(0);
        return;
    }
    const auto command = invocation.arguments.subspan(invocation.arguments.empty() ? 0 : 1);
    window.split(direction, requestFrom(command, launch, terminal, session));
}

void closePane(PaneHost& host, PaneSet& panes, CloseQuestion& question) {
    question.close(std::array{&host}, panes.size() == 1                ? "window"
                                      : panes.currentTab().size() == 1 ? "tab"
                                                                       : "pane");
}

bool hasTabs(const PaneSet& panes) {
    return panes.tabCount() > 1;
}

bool hasSplits(const PaneSet& panes) {
    return panes.currentTab().size() > 1;
}

bool hasPanes(const PaneSet& panes) {
    return panes.size() > 1;
}

template <int Step>
void cycleTabs(PaneSet& panes) {
    panes.selectTab((panes.currentIndex() + Step + panes.tabCount()) % panes.tabCount());
}

bool namesTab(const Invocation& invocation, const PaneSet& panes) {
    const int number = base::parseInteger(invocation.argument(0)).value_or(0);
    return hasTabs(panes) && number >= 1 && number <= panes.tabCount();
}

void selectTab(const Invocation& invocation, PaneSet& panes) {
    panes.selectTab(*base::parseInteger(invocation.argument(0)) - 1);
}

void moveTab(const Invocation& invocation, PaneSet& panes, FramePacer& pacer) {
    const int step = directionOf(invocation) == Direction::left ? -1 : 1;
    panes.moveTab((panes.currentIndex() + step + panes.tabCount()) % panes.tabCount());
    pacer.requestFrame();
}

bool mayRename(const Invocation& invocation, const PaneSet& panes) {
    return hasTabs(panes) || !invocation.arguments.empty();
}

void renameTab(const Invocation& invocation, PaneSet& panes, TabBar& bar, FramePacer& pacer) {
    if (invocation.arguments.empty()) {
        bar.startRenaming();
        return;
    }
    widgets::LineEditor withoutControls;
    withoutControls.insert(invocation.argument(0));
    panes.renameTab(base::toUtf8(withoutControls.text()));
    pacer.requestFrame();
}

PaneHost* paneToFocus(const Invocation& invocation, const PaneSet& panes) {
    const Tab& tab = panes.currentTab();
    if (const std::optional<Direction> direction = directionOf(invocation)) {
        return tab.neighbour(*direction);
    }
    const std::vector<PaneHost*> all = tab.panes();
    const auto place = std::ranges::find(all, &tab.current()) - all.begin();
    const std::size_t step = choiceOf(invocation, {"previous"}) ? all.size() - 1 : 1;
    return all.size() > 1 ? all[(place + step) % all.size()] : nullptr;
}

bool hasPaneToFocus(const Invocation& invocation, const PaneSet& panes) {
    return paneToFocus(invocation, panes) != nullptr;
}

void focusPane(const Invocation& invocation, PaneSet& panes) {
    panes.setCurrent(*paneToFocus(invocation, panes));
}

bool hasDividerToMove(const Invocation& invocation, const PaneSet& panes) {
    const std::optional<Direction> direction = directionOf(invocation);
    return direction && panes.currentTab().canResize(*direction);
}

void resizePane(const Invocation& invocation, PaneSet& panes, const Layout& layout,
                Resizer& resizer, FramePacer& pacer) {
    const int cells = std::clamp(base::parseInteger(invocation.argument(1)).value_or(2), 1, 1000);
    if (panes.owner != nullptr) {
        panes.owner->resizePane(*directionOf(invocation), cells);
        return;
    }
    panes.currentTab().resize(*directionOf(invocation),
                              {cells * layout.cell().width, cells * layout.cell().height});
    resizer.fitPanesToWindow();
    pacer.requestWholeFrame();
}

bool isZoomed(const PaneSet& panes) {
    return panes.currentTab().zoomed();
}

void setZoomed(PaneSet& panes, const NewState& state) {
    panes.setZoomed(state.on);
}

void detachPane(PaneHost& host, PaneSet& panes) {
    if (panes.owner != nullptr) {
        panes.owner->detachPane(host);
    } else {
        host.detach();
    }
}

/// An action that has something to do only when a condition holds.
template <auto Condition>
constexpr Action::Behaviour onlyIf(Action::Behaviour behaviour) {
    behaviour.applies = condition<Condition>;
    return behaviour;
}

constexpr Action paneTable[] = {
    {"new-tab", "[command...]", "Open a tab in the current directory", act<openTab>},
    {"split", "right/down[,command...]", "Open a pane beside or below this one", act<splitPane>},
    {"close-pane", "", "Close the pane, and with it an empty tab or window", act<closePane>},
    {"next-tab", "", "Show the tab to the right", onlyIf<hasTabs>(act<cycleTabs<1>>)},
    {"previous-tab", "", "Show the tab to the left", onlyIf<hasTabs>(act<cycleTabs<-1>>)},
    {"select-tab", "count", "Show a tab, counted from 1", onlyIf<namesTab>(act<selectTab>)},
    {"move-tab", "left/right", "Move the tab among the others", onlyIf<hasTabs>(act<moveTab>)},
    {"rename-tab", "[name]", "Name the tab, or let its name be typed in the bar",
     onlyIf<mayRename>(act<renameTab>)},
    {"focus-pane", "left/right/up/down/next/previous", "Go to another pane of the tab",
     onlyIf<hasPaneToFocus>(act<focusPane>)},
    {"resize-pane", "left/right/up/down[,count]", "Move the pane's divider by some cells",
     onlyIf<hasDividerToMove>(act<resizePane>)},
    {"zoom-pane", onOff, "Give the pane the whole tab for a while",
     onlyIf<hasSplits>(toggle<isZoomed, setZoomed>)},
    {"detach-pane", "", "Move the pane into a window of its own",
     onlyIf<hasPanes>(act<detachPane>)},
};

} // namespace

std::span<const Action> paneActions() {
    return paneTable;
}

} // namespace glass::app
