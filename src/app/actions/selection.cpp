#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/invocation.hpp"
#include "app/pane/input/input_writer.hpp"
#include "app/pane/input/mouse_reporter.hpp"
#include "app/pane/input/readline.hpp"
#include "app/pane/input/selector.hpp"
#include "grid/point.hpp"
#include "input/events.hpp"
#include "platform/clipboard.hpp"
#include "vt/terminal.hpp"

#include <optional>
#include <span>
#include <string>

namespace glass::app {
namespace {

Selector::Places placesOf(const Invocation& invocation) {
    return {invocation.arguments.begin(), invocation.arguments.end()};
}

void offerToProgram(const Invocation& invocation, MouseReporter& mouse) {
    mouse.offer(invocation.pointer);
}

void startSelecting(const Invocation& invocation, Selector& selector, MouseReporter& mouse) {
    if (!mouse.offer(invocation.pointer)) {
        selector.start(invocation.pointer, invocation.time(), invocation.argument(0) == "block");
    }
}

void startExtending(const Invocation& invocation, Selector& selector, MouseReporter& mouse,
                    const vt::Terminal& terminal) {
    if (mouse.offer(invocation.pointer)) {
        return;
    }
    // The double click that deletes must not first widen the selection to words.
    if (terminal.modes().doubleClickDeletes) {
        selector.selection().keepUnit();
    }
    selector.startExtending(invocation.pointer, invocation.time());
}

void extendSelection(const Invocation& invocation, Selector& selector, MouseReporter& mouse) {
    if (!mouse.offer(invocation.pointer)) {
        selector.extend(invocation.pointer);
    }
}

void endSelecting(const Invocation& invocation, Selector& selector, MouseReporter& mouse,
                  vt::Terminal& terminal, InputWriter& writer) {
    // The wheel's clicks end nothing: one may scroll in the middle of a drag.
    const input::PointerEvent* event = invocation.pointer;
    if (mouse.offer(event) || (event != nullptr && event->button > 3)) {
        return;
    }
    const grid::Range before = selector.selection().range();
    const bool selected = selector.end(event, invocation.time(), placesOf(invocation));
    if (event == nullptr) {
        return;
    }
    if (event->button == 1 && !selected && terminal.modes().clickMovesCursor) {
        moveLineEditor(selector.spotOf(event).point, terminal, writer);
    } else if (event->button == 3 && terminal.modes().doubleClickDeletes &&
               selector.repeatsClick(*event)) {
        deleteInLineEditor(before, terminal, writer);
    }
}

void startAtCursor(const Invocation& invocation, Selector& selector) {
    selector.start(nullptr, invocation.time(), false);
}

void startExtendingAtCursor(const Invocation& invocation, Selector& selector) {
    selector.startExtending(nullptr, invocation.time());
}

void extendToCursor(Selector& selector) {
    selector.extend(nullptr);
}

void endAtCursor(const Invocation& invocation, Selector& selector) {
    selector.end(nullptr, invocation.time(), placesOf(invocation));
}

void copySelection(const Invocation& invocation, Selector& selector) {
    selector.copy(invocation.placesOrUsual());
}

void insertSelection(const Invocation& invocation, MouseReporter& mouse,
                     platform::Clipboard& clipboard, const Selector& selector,
                     vt::Terminal& terminal, InputWriter& writer) {
    if (mouse.offer(invocation.pointer)) {
        return;
    }
    if (invocation.pointer != nullptr && terminal.modes().pasteMovesCursor) {
        moveLineEditor(selector.spotOf(invocation.pointer).point, terminal, writer);
    }
    using enum platform::Clipboard::Repertoire;
    clipboard.read(placesOf(invocation), terminal.keyboard().utf8 ? unicode : latin1,
                   [&writer](const std::optional<std::string>& text) {
                       if (text) {
                           writer.paste(*text);
                       }
                   });
}

void clickInLineEditor(const Invocation& invocation, const Selector& selector,
                       vt::Terminal& terminal, InputWriter& writer) {
    moveLineEditor(selector.spotOf(invocation.pointer).point, terminal, writer);
}

constexpr Action selectionTable[] = {
    {"select-start", "[block]", "Begin to select at the pointer", act<startSelecting>},
    {"start-extend", "", "Take hold of the nearer end of the selection", act<startExtending>},
    {"select-extend", "", "Follow the pointer", act<extendSelection>},
    {"select-end", "place...", "Stop selecting, and copy", act<endSelecting>},
    {"select-cursor-start", "", "Begin to select at the cursor", act<startAtCursor>},
    {"start-cursor-extend", "", "Take hold of the end nearer the cursor",
     act<startExtendingAtCursor>},
    {"select-cursor-extend", "", "Follow the cursor", act<extendToCursor>},
    {"select-cursor-end", "place...", "Stop at the cursor, and copy", act<endAtCursor>},
    {"select-set", "place...", "Copy the selection", act<copySelection>},
    {"copy-selection", "place...", "Copy the selection", act<copySelection>},
    {"insert-selection", "place...", "Paste from the first place that has text",
     act<insertSelection>},
    {"readline-button", "", "Move a line editor's cursor to the pointer", act<clickInLineEditor>},
    {"ignore", "", "Nothing, unless a program tracks the mouse", act<offerToProgram>},
    {"pointer-button", "", "Report a button to a program that tracks the mouse",
     act<offerToProgram>},
    {"pointer-motion", "", "Report motion to it", act<offerToProgram>},
};

} // namespace

std::span<const Action> selectionActions() {
    return selectionTable;
}

} // namespace glass::app
