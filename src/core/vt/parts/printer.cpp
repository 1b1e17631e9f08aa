#include "vt/parts/printer.hpp"

#include "base/utf8.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/style.hpp"
#include "vt/parts/rendition.hpp"

#include <utility>

namespace glass::vt {
namespace {

std::string printedRendition(grid::Style style, PrintAttributes attributes) {
    if (attributes != PrintAttributes::colour) {
        style.foreground = style.background = {};
    }
    return "\033[" + formatRendition(style) + "m";
}

bool isNonCharacter(char32_t code) {
    return (code & 0xfffe) == 0xfffe || (code >= 0xfdd0 && code <= 0xfdef);
}

} // namespace

std::string formatPrintedRow(const grid::Row& row, const PrinterOptions& options, bool utf8,
                             char ending) {
    const bool styled = options.attributes != PrintAttributes::none;
    const int end = row.textEnd();
    std::string text;
    std::string rendition;
    if (styled && end > 0) {
        rendition = printedRendition({}, options.attributes);
        text = std::string("\033#") + "5634"[static_cast<int>(row.lineSize())] + rendition;
    }
    for (int column = 0; column < end; ++column) {
        const grid::Cell cell = row.at(column);
        if (styled && (column == 0 || cell.style != row.at(column - 1).style)) {
            if (std::string next = printedRendition(cell.style, options.attributes);
                next != rendition) {
                rendition = std::move(next);
                text += rendition;
            }
        }
        if (options.nonCharacters || !isNonCharacter(cell.code())) {
            row.appendText(text, column, column + 1);
        }
    }
    if (styled && end > 0) {
        text += printedRendition({}, options.attributes);
    }
    if (options.newLine || !row.wrapped()) {
        text += styled ? "\r" : "";
        text += ending;
    }
    return utf8 ? text : base::utf8ToLatin1(text, "#");
}

void Printer::setMode(PrinterMode mode) {
    if (std::exchange(options.mode, mode) != mode && mode == PrinterMode::normal) {
        finishJob();
    }
    held_.clear();
}

[[gnu::cold]] void Printer::printLeftRow(const grid::Row& row, char ending) {
    port_->print(formatPrintedRow(row, options, parser_.utf8, ending));
}

void Printer::printRow(const grid::Row& row) {
    port_->print(formatPrintedRow(row, options, parser_.utf8));
    finishJob();
}

void Printer::printRows(const grid::Buffer& buffer, grid::RowNumber from, grid::RowNumber to,
                        const PrinterOptions& chosen) {
    if (!port_->hasPrinter()) {
        return;
    }
    std::string page;
    grid::Row scratch;
    for (grid::RowNumber number = from; number < to; ++number) {
        page += formatPrintedRow(buffer.row(number, scratch), chosen, parser_.utf8);
    }
    port_->print(chosen.formFeed ? page + '\f' : page);
    finishJob();
}

std::size_t Printer::passThrough(std::string_view bytes) {
    const auto startsExit = [this] {
        return std::string_view("\033[4i").starts_with(held_) ||
               std::string_view("\2334i").starts_with(held_);
    };
    std::string passed;
    std::size_t taken = 0;
    bool finished = false;
    while (taken < bytes.size() && !finished) {
        const char byte = bytes[taken++];
        // NUL, XON and XOFF are for the line, not the printer.
        if (byte == '\0' || byte == '\x11' || byte == '\x13') {
            continue;
        }
        held_ += byte;
        while (!startsExit()) {
            passed += held_.front();
            held_.erase(0, 1);
        }
        finished = held_.ends_with('i');
    }
    if (!passed.empty()) {
        port_->print(passed);
    }
    if (finished) {
        setMode(PrinterMode::normal);
    }
    return taken;
}

void Printer::finishJob() {
    if (options.mode != PrinterMode::normal) {
        return;
    }
    port_->endPrintJob();
    if (options.autoClose) {
        port_->closePrinter();
    }
}

} // namespace glass::vt
