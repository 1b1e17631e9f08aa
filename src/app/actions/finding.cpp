#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/invocation.hpp"
#include "app/pane/finding/link_hints.hpp"
#include "app/pane/finding/links.hpp"
#include "app/pane/finding/searcher.hpp"
#include "app/pane/input/selector.hpp"
#include "app/pane/layout.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/host/alerts.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/shell_marks.hpp"
#include "input/events.hpp"
#include "platform/window.hpp"
#include "render/viewport.hpp"
#include "vt/terminal.hpp"

#include <optional>
#include <span>

namespace glass::app {
namespace {

void openSearch(const Invocation& invocation, Searcher& searcher) {
    searcher.open(invocation.argument(0));
}

template <int Matches>
void goToMatch(Searcher& searcher) {
    searcher.move(Matches);
}

template <Links::Use Use>
void useLinkAtPointer(platform::Window& window, const Layout& layout, Links& links) {
    const std::optional<input::PointerEvent> pointer = window.pointer().query();
    if (const auto link =
            pointer ? links.at(layout.placeOf(pointer->position).cell) : std::nullopt) {
        links.use(*link, Use);
    }
}

template <Links::Use Use>
void labelLinks(LinkHints& hints) {
    hints.show(Use);
}

void goToPreviousPrompt(const vt::Terminal& terminal, render::Viewport& viewport,
                        FramePacer& pacer) {
    if (const auto row = grid::markAbove(terminal.buffer(), viewport.top(), grid::promptMark)) {
        viewport.scrollTo(*row);
        pacer.requestFrame();
    }
}

void goToNextPrompt(const vt::Terminal& terminal, render::Viewport& viewport, FramePacer& pacer) {
    const grid::Buffer& buffer = terminal.buffer();
    viewport.scrollTo(
        grid::markBelow(buffer, viewport.top(), grid::promptMark).value_or(buffer.screenTop()));
    pacer.requestFrame();
}

void selectLastOutput(const Invocation& invocation, const vt::Terminal& terminal,
                      Selector& selector, Alerts& alerts) {
    const grid::Range output = grid::lastOutput(terminal.buffer());
    if (output.empty()) {
        alerts.ringBell(0);
        return;
    }
    selector.select(output);
    selector.copy(invocation.placesOrUsual());
}

constexpr Action findingTable[] = {
    {"search", "[query]", "Open the search bar", act<openSearch>},
    {"search-older", "", "Go to the match above", act<goToMatch<-1>>},
    {"search-newer", "", "Go to the match below", act<goToMatch<1>>},
    {"open-link", "", "Open the link under the pointer", act<useLinkAtPointer<Links::Use::open>>},
    {"copy-link", "", "Copy its target", act<useLinkAtPointer<Links::Use::copy>>},
    {"open-link-by-label", "", "Label the links in view, and open the one whose label is typed",
     act<labelLinks<Links::Use::open>>},
    {"copy-link-by-label", "", "Label them, and copy one's target",
     act<labelLinks<Links::Use::copy>>},
    {"previous-prompt", "", "Scroll back to the nearest prompt", act<goToPreviousPrompt>},
    {"next-prompt", "", "Scroll forward to the nearest prompt", act<goToNextPrompt>},
    {"select-last-output", "[place...]", "Select the last command's output, and copy it",
     act<selectLastOutput>},
};

} // namespace

std::span<const Action> findingActions() {
    return findingTable;
}

} // namespace glass::app
