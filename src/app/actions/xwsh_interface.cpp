#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/invocation.hpp"
#include "app/pane/input/mouse_reporter.hpp"
#include "app/pane/input/xwsh_selector.hpp"
#include "app/window/host/font_requests.hpp"
#include "app/window/menus/menus.hpp"
#include "app/window/resizer.hpp"
#include "base/colour.hpp"
#include "base/diagnostics.hpp"
#include "base/geometry.hpp"
#include "base/strings.hpp"
#include "config/settings.hpp"
#include "platform/window_geometry.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/terminal.hpp"
#include "widgets/menu.hpp"

#include <fmt/format.h>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::app {
namespace {

constexpr base::GridSize commonGrids[] = {{80, 24},  {80, 40},  {80, 60},
                                          {132, 24}, {132, 40}, {132, 60}};

std::string geometryOf(base::GridSize grid) {
    return fmt::format("{}x{}", grid.columns, grid.rows);
}

/// The size that the first argument gives; what it leaves out stays as it is.
base::GridSize gridWanted(const Invocation& invocation, const vt::Terminal& terminal) {
    return platform::geometrySetting(invocation.argument(0)).gridOr(terminal.buffer().size());
}

widgets::Menu xwshMenu(const Perform& perform, base::GridSize present) {
    using enum widgets::MenuItem::Kind;
    const auto entry = [&perform](std::string label, std::string_view action,
                                  std::vector<std::string> arguments = {}) {
        return widgets::MenuItem{.label = std::move(label),
                                 .choose = [&perform, action, arguments = std::move(arguments)] {
                                     perform(action, {arguments});
                                 }};
    };
    widgets::MenuItem size{.label = "Size"};
    widgets::MenuItem clone{.label = "Clone",
                            .submenu = {entry("Same Size", "clone-window"), {separator}}};
    for (const base::GridSize grid : commonGrids) {
        const std::string geometry = geometryOf(grid);
        widgets::MenuItem& item =
            size.submenu.emplace_back(entry(geometry, "set-size", {geometry}));
        item.kind = radio;
        item.on = grid == present;
        clone.submenu.push_back(entry(geometry, "clone-window", {geometry}));
    }
    return {{heading, "xwsh"},
            {separator},
            entry("Pop", "raise-window"),
            entry("Send", "insert-selection", {"PRIMARY"}),
            size,
            entry("Font...", "browse-fonts"),
            clone};
}

void popUpXwshMenu(const Invocation& invocation, const config::Settings& settings,
                   MouseReporter& mouse, Menus& menus, PopupMenu& popup,
                   const vt::Terminal& terminal, const Perform& perform) {
    constexpr int title = 0;
    constexpr int firstItem = 2;
    const auto source = [&] {
        PopupMenu::Contents contents =
            menus.dress(xwshMenu(perform, terminal.buffer().size()), "xwshMenu");
        contents.underPointer = settings.xwshInterface.overFirst ? firstItem : title;
        return contents;
    };
    if (!mouse.offer(invocation.pointer) && !settings.xwshInterface.noMenu) {
        popup.openAtPointer(source, invocation.pointer);
    }
}

void selectAsXwsh(const Invocation& invocation, MouseReporter& mouse, XwshSelector& selector) {
    if (invocation.pointer != nullptr && !mouse.offer(invocation.pointer)) {
        selector.handle(*invocation.pointer);
    }
}

void sendQuickly(const Invocation& invocation, const config::Settings& settings,
                 MouseReporter& mouse, const Perform& perform) {
    if (!mouse.offer(invocation.pointer) && !settings.xwshInterface.noQuickSend) {
        const std::string places[] = {"SELECT", "CUT_BUFFER0"};
        perform("insert-selection", {places});
    }
}

void filterSelection(const Invocation& invocation, XwshSelector& selector) {
    if (const int number = base::parseInteger(invocation.argument(0)).value_or(0);
        number >= 1 && number <= 3) {
        selector.runFilter(number - 1);
    } else {
        base::warn(fmt::format("run-filter({}): use 1, 2 or 3", invocation.argument(0)));
    }
}

void setGridSize(const Invocation& invocation, const vt::Terminal& terminal, Resizer& resizer) {
    resizer.requestGrid(gridWanted(invocation, terminal));
}

void cloneWindow(const Invocation& invocation, vt::Terminal& terminal, FontRequests& fonts,
                 const config::Settings& settings, const Perform& perform) {
    const std::string font = fonts.menu().fontName();
    const bool scalable = fonts.menu().scalable();
    std::vector<std::string> options{
        "-geometry", geometryOf(gridWanted(invocation, terminal)),  scalable ? "-fa" : "-fn", font,
        "-xrm",      fmt::format("*vt100.renderFont: {}", scalable)};
    // Reverse video is passed on too, and would exchange the colours once more.
    const bool reversed = settings.colours.reverseVideo;
    for (const auto& [option, colour] :
         {std::pair(reversed ? "-bg" : "-fg", vt::DynamicColour::foreground),
          std::pair(reversed ? "-fg" : "-bg", vt::DynamicColour::background)}) {
        options.insert(options.end(),
                       {option, base::formatColour(terminal.colours().resolve(colour))});
    }
    perform("spawn-new-terminal", {options});
}

constexpr Action xwshInterfaceActionTable[] = {
    {"xwsh-menu", "", "Open xwsh's menu", act<popUpXwshMenu>},
    {"xwsh-select", "", "Do what selectDownMap, selectDragMap or selectUpMap says",
     act<selectAsXwsh>},
    {"quick-send", "", "Paste the selection, unless noQuickSend is set", act<sendQuickly>},
    {"run-filter", "1/2/3", "Run a filterCmd on the selection", act<filterSelection>},
    {"set-size", "columnsxrows", "Resize the window", act<setGridSize>},
    {"clone-window", "[columnsxrows]", "Open another terminal with the present font and colours",
     act<cloneWindow>},
};

} // namespace

std::span<const Action> xwshInterfaceActions() {
    return xwshInterfaceActionTable;
}

} // namespace glass::app
