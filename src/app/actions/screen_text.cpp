#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/actions/text_template.hpp"
#include "app/commands.hpp"
#include "app/invocation.hpp"
#include "app/pane/input/input_writer.hpp"
#include "app/pane/input/selector.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/selection/selection_text.hpp"
#include "io/process/launcher.hpp"
#include "io/session.hpp"
#include "platform/clipboard.hpp"
#include "render/selection.hpp"
#include "vt/terminal.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <optional>
#include <span>
#include <string>

namespace glass::app {
namespace {

using TemplateUse = std::function<void(const TemplateFields&)>;

/// Fetches the selection that the arguments after the format name.
void withSelection(const Invocation& invocation, platform::Clipboard& clipboard, Selector& selector,
                   const grid::Buffer& buffer, const TemplateUse& use) {
    if (invocation.arguments.empty()) {
        return;
    }
    const grid::Point corner{buffer.screenTop(), 0};
    const grid::Range& highlight = selector.selection().range();
    const TemplateFields known(buffer, highlight.empty() ? grid::Range{corner, corner} : highlight);
    clipboard.read(invocation.placesOrUsual(1), platform::Clipboard::Repertoire::unicode,
                   [known, use](const std::optional<std::string>& text) {
                       if (text) {
                           TemplateFields fields = known;
                           fields.text = *text;
                           use(fields);
                       }
                   });
}

/// Takes the unit that the second argument names, at the pointer or for a key at the cursor.
void withUnit(const Invocation& invocation, platform::Clipboard& /*clipboard*/, Selector& selector,
              const grid::Buffer& buffer, const TemplateUse& use) {
    const grid::Range range =
        selector.selection().rangeOf(invocation.argument(1), selector.spotOf(invocation.pointer));
    TemplateFields fields(buffer, range);
    fields.text = grid::selectedText(buffer, range, false);
    if (!fields.text.empty()) {
        use(fields);
    }
}

template <auto Source>
void executeTemplate(const Invocation& invocation, platform::Clipboard& clipboard,
                     Selector& selector, const vt::Terminal& terminal, const io::Session& session,
                     io::Launcher& launcher) {
    Source(invocation, clipboard, selector, terminal.buffer(),
           [&, format = std::string(invocation.argument(0))](const TemplateFields& fields) {
               const io::Command command{.arguments = fillCommand(format, fields),
                                         .directory = currentDirectory(terminal, session)};

               if (!command.arguments.empty()) {
                   launcher.startDetached(command);
               }
           });
}

template <auto Source>
void insertTemplate(const Invocation& invocation, platform::Clipboard& clipboard,
                    Selector& selector, const vt::Terminal& terminal, InputWriter& writer) {
    Source(invocation, clipboard, selector, terminal.buffer(),
           [&writer, format = std::string(invocation.argument(0))](const TemplateFields& fields) {
               TemplateFields tamed = fields;
               tamed.text = writer.filtered(fields.text);
               writer.type(fillTemplate(format, tamed));
           });
}

void completeWord(InputWriter& writer) {
    writer.completeWord();
}

void reportToDired(const Invocation& invocation, const Selector& selector, InputWriter& writer) {
    constexpr int furthest = 255 - ' ';
    const render::Selection::Spot spot = selector.spotOf(invocation.pointer);
    const auto coordinate = [](grid::RowNumber value) {
        return static_cast<char>(' ' + std::clamp<grid::RowNumber>(value, 0, furthest));
    };
    // xterm sends the column first, though its manual says otherwise.
    writer.type(std::string("\030\033G") + coordinate(spot.point.column) +
                coordinate(spot.point.row - spot.viewTop));
}

void moveViCursor(const Invocation& invocation, const Selector& selector, InputWriter& writer) {
    const grid::RowNumber rows =
        selector.spotOf(invocation.pointer).point.row - selector.spotOf(nullptr).point.row;
    if (rows != 0) {
        writer.type("\033" + std::string(std::abs(rows), rows < 0 ? '\020' : '\016'));
    }
}

constexpr Action screenTextTable[] = {
    {"exec-formatted", "format,place...", "Run a command on the selection",
     act<executeTemplate<withSelection>>},
    {"exec-selectable", "format,onClicks",
     "Run a command on the word, line or match at the pointer", act<executeTemplate<withUnit>>},
    {"insert-formatted", "format,place...", "Type a text that holds the selection",
     act<insertTemplate<withSelection>>},
    {"insert-selectable", "format,onClicks",
     "Type a text that holds the word, line or match at the pointer",
     act<insertTemplate<withUnit>>},
    {"dabbrev-expand", "",
     "Complete the word before the cursor from earlier text; again for the next",
     act<completeWord>},
    {"dired-button", "", "Send the pointer's cell, after Ctrl+X ESC G", act<reportToDired>},
    {"vi-button", "", "Send ESC, and Ctrl+P or Ctrl+N for each row to the pointer",
     act<moveViCursor>},
};

} // namespace

std::span<const Action> screenTextActions() {
    return screenTextTable;
}

} // namespace glass::app
