#include "base/geometry.hpp"
#include "grid/buffer.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/host.hpp"
#include "vt/options.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/printer.hpp"
#include "vt/parts/registers.hpp"

#include <span>

namespace glass::vt {
namespace {

void mediaCopy(const Sequence& sequence, Printer& printer, PrinterPort& port, Flow& flow,
               const Page& page, const grid::Buffer& buffer) {
    const base::CellRect area = printer.options.wholeScreen ? page.screen().area() : page.margins();
    switch (sequence.get(0)) {
    case 0:
        printer.printRows(buffer, buffer.screenTop() + area.top,
                          buffer.screenTop() + area.bottom + 1, printer.options);
        break;
    case 4: printer.setMode(PrinterMode::normal); break;
    case 5:
        // With no printer, all output would vanish until a sequence that nobody will send.
        if (port.hasPrinter()) {
            printer.setMode(PrinterMode::controller);
            flow.interrupted = true;
        }
        break;
    case 10: port.dumpScreen(DumpFormat::html); break;
    case 11: port.dumpScreen(DumpFormat::svg); break;
    default: break;
    }
}

void privateMediaCopy(const Sequence& sequence, Printer& printer, Flow& flow, const Page& page,
                      const grid::Buffer& buffer) {
    switch (sequence.get(0)) {
    case 1: printer.printRow(page.cursorRow()); break;
    case 4: printer.setMode(PrinterMode::normal); break;
    case 5: printer.setMode(PrinterMode::autoPrint); break;
    case 10: printer.printRows(buffer, buffer.screenTop(), buffer.endRow(), printer.options); break;
    case 11:
        printer.printRows(buffer, buffer.oldestRow(), buffer.endRow(), printer.options);
        flow.noteEffort(Flow::effortBeforeBreak);
        break;
    default: break;
    }
}

constexpr Control printTable[] = {
    {csi("i"), "MC", "Print or dump the screen; printer controller mode", runSlow<mediaCopy>},
    {csi("?i"), "MC", "Print a row, the screen or everything; autoprint",
     runSlow<privateMediaCopy>},
};

} // namespace

std::span<const Control> printControls() {
    return printTable;
}

} // namespace glass::vt
