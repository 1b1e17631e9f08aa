#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/invocation.hpp"
#include "app/pane/input/input_writer.hpp"
#include "app/pane/input/mouse_reporter.hpp"
#include "app/pane/input/selector.hpp"
#include "app/pane/layout.hpp"
#include "app/window/frame_pacer.hpp"
#include "base/strings.hpp"
#include "config/settings.hpp"
#include "grid/buffer.hpp"
#include "input/keysyms.hpp"
#include "render/viewport.hpp"
#include "vt/modes.hpp"
#include "vt/terminal.hpp"

#include <algorithm>
#include <cstdlib>
#include <span>
#include <string>
#include <string_view>

namespace glass::app {
namespace {

/// The rows that "count, unit" come to, where a unit is a line, a pixel, or "page-2" and the like.
int rowsToScroll(const Invocation& invocation, int usual, int pageRows, int cellHeight) {
    const int count = std::clamp(base::parseInteger(invocation.argument(0)).value_or(usual),
                                 -1'000'000, 1'000'000);
    const std::string unit = base::toLower(invocation.argument(1));
    const std::size_t sign = std::min(unit.find_first_of("+-"), unit.size());
    const int adjustment = std::clamp(std::atoi(unit.c_str() + sign), -pageRows, pageRows);
    if (unit.starts_with("page") || unit.starts_with("halfpage")) {
        return count * std::max((unit[0] == 'p' ? pageRows : pageRows / 2) + adjustment, 1);
    }
    return unit.starts_with("pixel") ? count / cellHeight : count;
}

template <int Direction>
void scrollView(const Invocation& invocation, const config::Settings& settings,
                MouseReporter& mouse, vt::Terminal& terminal, render::Viewport& viewport,
                const Layout& layout, InputWriter& writer, Selector& selector, FramePacer& pacer) {
    if (invocation.arguments.size() > 2 && mouse.offer(invocation.pointer)) {
        return;
    }
    const grid::Buffer& buffer = terminal.buffer();
    const int rows = invocation.followsFinger
                         ? Direction
                         : Direction * rowsToScroll(invocation, settings.scrolling.lines,
                                                    buffer.size().rows, layout.cell().height);
    if (buffer.onAlternate() && terminal.mouse().scrollsByKeys()) {
        writer.sendKeysym(rows < 0 ? input::key::up : input::key::down, std::abs(rows));
        return;
    }
    viewport.scrollBy(rows);
    if (invocation.pointer != nullptr) {
        selector.extend(invocation.pointer);
    }
    pacer.requestFrame();
}

void scrollToLine(const Invocation& invocation, const vt::Terminal& terminal,
                  render::Viewport& viewport, FramePacer& pacer) {
    if (base::equalsIgnoringCase(invocation.argument(0), "end")) {
        viewport.scrollToBottom();
    } else {
        viewport.scrollTo(terminal.buffer().oldestRow() +
                          base::parseInteger(invocation.argument(0)).value_or(0));
    }
    pacer.requestFrame();
}

constexpr std::string_view scrollAmount = "count[,unit[,mouse]]";

constexpr Action scrollingTable[] = {
    {"scroll-back", scrollAmount,
     "Scroll back by line, halfpage, page or pixel; with a third "
     "argument, a program that tracks the mouse comes first",
     act<scrollView<-1>>},
    {"scroll-forw", scrollAmount, "Scroll forward", act<scrollView<1>>},
    {"scroll-to", "begin/end/row", "Scroll to a row of the history", act<scrollToLine>},
    {"set-scroll-on-key", onOff, "Switch scrollKey", mode<vt::PrivateMode::scrollOnKey>},
    {"set-scroll-on-tty-output", onOff, "Switch scrollTtyOutput",
     mode<vt::PrivateMode::scrollOnOutput>},
    {"set-jumpscroll", onOff, "Switch jumpScroll", mode<vt::PrivateMode::smoothScroll, false>},
};

} // namespace

std::span<const Action> scrollingActions() {
    return scrollingTable;
}

} // namespace glass::app
