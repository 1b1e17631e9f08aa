#pragma once

#include "base/relay.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "vt/host.hpp"
#include "vt/options.hpp"
#include "vt/parser/parser_settings.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace glass::vt {

/// Formats a row for the printer. `ending` is appended, unless the row wraps and the options join
/// wrapped rows.
std::string formatPrintedRow(const grid::Row& row, const PrinterOptions& options, bool utf8,
                             char ending = '\n');

/// Media Copy: sends rows, or the program's own bytes, to the printer.
class Printer {
public:
    Printer(const base::Relay<PrinterPort>& port, const PrinterOptions& initial,
            const ParserSettings& parser)
        : options(initial), port_(port), parser_(parser) {}

    PrinterOptions options;

    void setMode(PrinterMode mode);

    /// Prints the row if autoprint is on.
    void leaveRow(const grid::Row& row, char ending) {
        if (options.mode == PrinterMode::autoPrint) [[unlikely]] {
            printLeftRow(row, ending);
        }
    }
    void printRow(const grid::Row& row);
    /// Prints the rows in [from, to) as one page.
    void printRows(const grid::Buffer& buffer, grid::RowNumber from, grid::RowNumber to,
                   const PrinterOptions& chosen);

    /// In controller mode, prints the bytes and returns how many it took. It stops after the
    /// sequence that ends the mode.
    std::size_t passThrough(std::string_view bytes);

private:
    void printLeftRow(const grid::Row& row, char ending);

    void finishJob();

    const base::Relay<PrinterPort>& port_;
    const ParserSettings& parser_;
    /// Bytes that are held back because they may be the start of the sequence that ends controller
    /// mode.
    std::string held_;
};

} // namespace glass::vt
