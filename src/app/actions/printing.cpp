#include "app/pane/printing.hpp"
#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/invocation.hpp"
#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "grid/buffer.hpp"
#include "render/viewport.hpp"
#include "vt/host.hpp"
#include "vt/options.hpp"
#include "vt/parts/printer.hpp"
#include "vt/terminal.hpp"

#include <fmt/format.h>
#include <span>
#include <string>

namespace glass::app {
namespace {

vt::PrinterOptions withPrintFlags(vt::PrinterOptions options, std::span<const std::string> flags) {
    for (const std::string& given : flags) {
        const std::string name = base::toLower(given);
        if (name == "formfeed" || name == "noformfeed") {
            options.formFeed = name == "formfeed";
        } else if (name == "newline" || name == "nonewline") {
            options.newLine = name == "newline";
        } else if (name == "noattrs") {
            options.attributes = vt::PrintAttributes::none;
        } else if (name == "monoattrs") {
            options.attributes = vt::PrintAttributes::video;
        } else if (name == "colorattrs") {
            options.attributes = vt::PrintAttributes::colour;
        } else {
            base::warn(fmt::format("print({}): the flags are FormFeed, noFormFeed, NewLine, "
                                   "noNewLine, noAttrs, monoAttrs and colorAttrs",
                                   given));
        }
    }
    return options;
}

template <bool WithHistory>
void printText(const Invocation& invocation, vt::Terminal& terminal,
               const render::Viewport& viewport) {
    const grid::Buffer& buffer = terminal.buffer();
    vt::Printer& printer = terminal.printer();
    printer.printRows(buffer, WithHistory ? buffer.oldestRow() : viewport.top(),
                      WithHistory ? buffer.endRow() : viewport.top() + buffer.size().rows,
                      withPrintFlags(printer.options, invocation.arguments));
}

void printToFile(Printing& printing) {
    printing.printToFile();
}

bool redirectsToPrinter(vt::Terminal& terminal) {
    return terminal.printer().options.mode == vt::PrinterMode::controller;
}

void redirectToPrinter(vt::Terminal& terminal, const Printing& printing, const NewState& state) {
    if (state.on && !printing.hasPrinter()) {
        base::warn("print-redir(): there is no printerCommand, so the output would be lost");
        return;
    }
    terminal.printer().setMode(state.on ? vt::PrinterMode::controller : vt::PrinterMode::normal);
}

template <vt::DumpFormat Format>
void dumpScreen(Printing& printing) {
    printing.dump(Format);
}

constexpr Action printTable[] = {
    {"print", "[flag...]", "Print the rows in view", act<printText<false>>},
    {"print-everything", "[flag...]", "Print the history and the screen", act<printText<true>>},
    {"print-immediate", "", "Print to a file", act<printToFile>},
    {"print-on-error", onOff, "Print to a file if the X server fails",
     flag<&Printing::printsOnError>},
    {"print-redir", onOff, "Send all output to the printer",
     toggle<redirectsToPrinter, redirectToPrinter>},
    {"dump-html", "", "Save the screen as XHTML", act<dumpScreen<vt::DumpFormat::html>>},
    {"dump-svg", "", "Save the screen as SVG", act<dumpScreen<vt::DumpFormat::svg>>},
};

} // namespace

std::span<const Action> printActions() {
    return printTable;
}

} // namespace glass::app
