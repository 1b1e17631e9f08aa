#include "app/pane/input/xwsh_selector.hpp"

#include "app/commands.hpp"
#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "grid/links.hpp"

#include <fmt/format.h>
#include <optional>
#include <string>
#include <utility>

namespace glass::app {

void XwshSelector::readMaps() {
    for (const auto& [name, text] : {std::pair("selectDownMap", &settings_.selectDownMap),
                                     std::pair("selectUpMap", &settings_.selectUpMap),
                                     std::pair("selectDragMap", &settings_.selectDragMap)}) {
        std::vector<std::string> problems;
        maps_.emplace_back(*text, problems);
        for (const std::string& problem : problems) {
            base::warn(fmt::format("{}: {}", name, problem));
        }
    }
}

void XwshSelector::handle(const input::PointerEvent& event) {
    using enum input::SelectFunction;
    using Kind = input::PointerEvent::Kind;
    if (event.kind > Kind::motion) {
        return;
    }
    if (maps_.empty()) {
        readMaps();
    }
    constexpr input::SelectFunction usual[] = {begin, nothing, drag};
    const auto phase = static_cast<int>(event.kind);
    const input::SelectFunction function =
        maps_[phase].find(event.modifiers).value_or(usual[phase]);
    const auto endOnRelease = [&] {
        if (event.kind == Kind::release) {
            selector_.end(&event, event.milliseconds, {"SELECT", "CUT_BUFFER0"});
        }
    };
    switch (function) {
    case begin: selector_.start(&event, event.milliseconds, false); break;
    case beginExtending:
        selector_.startExtending(&event, event.milliseconds);
        selector_.selection().holdLastEnd();
        selector_.extend(&event);
        break;
    case drag: selector_.extend(&event); break;
    case nothing: break;
    case url: selectUrl(event); break;
    case filter1:
    case filter2:
    case filter3:
        endOnRelease();
        runFilter(static_cast<int>(function) - static_cast<int>(filter1));
        break;
    }
    endOnRelease();
}

void XwshSelector::selectUrl(const input::PointerEvent& event) {
    if (const std::optional<grid::Link> link = links_.at(layout_.placeOf(event.position).cell)) {
        selector_.select({link->parts.front().begin, link->parts.back().end});
        selector_.copy({"SELECT", "CUT_BUFFER0"});
    }
}

void XwshSelector::runFilter(int index) {
    if (selector_.selection().range().empty()) {
        return;
    }
    const std::string text = selector_.selection().text();
    const std::string& line = settings_.filterCommands[index];
    if (base::trim(line).empty()) {
        links_.use({std::string(base::trim(text))}, Links::Use::open);
        return;
    }
    launcher_.startDetached(commandWithText(line, text));
}

} // namespace glass::app
