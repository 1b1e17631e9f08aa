#include "app/pane/printing.hpp"

#include "base/diagnostics.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "grid/screen.hpp"
#include "io/private_file.hpp"
#include "render/colour_rules.hpp"
#include "render/screen_dump.hpp"
#include "vt/parts/printer.hpp"

#include <chrono>
#include <string>
#include <utility>

namespace glass::app {
namespace {

/// Five bytes of output ask for a dump, so a flood of them must not fill the disk.
constexpr std::chrono::seconds dumpGap{1};

} // namespace

void Printing::printOnError() {
    if (printsOnError) {
        write(settings_.onError, "XTermError");
    }
}

void Printing::print(std::string_view bytes) {
    if (!hasPrinter()) {
        return;
    }
    // A command that has died gets another chance, but not with the tail of a job.
    if (!std::exchange(inJob_, true) && pipe_.dead()) {
        pipe_.close();
    }
    pipe_.write(bytes);
}

void Printing::dumpScreen(vt::DumpFormat format) {
    if (const io::Clock::time_point now = io::Clock::now();
        now >= nextDump_[static_cast<int>(format)]) {
        nextDump_[static_cast<int>(format)] = now + dumpGap;
        dump(format);
    }
}

void Printing::dump(vt::DumpFormat format) {
    const grid::Screen& screen = terminal_.buffer().screen();
    const render::ColourRules rules(terminal_.colours(), appearance_,
                                    terminal_.modes().reverseScreen);
    const bool html = format == vt::DumpFormat::html;
    writeStamped(io::outputFolder(loginShell_) + "xterm", html ? ".xhtml" : ".svg",
                 html ? render::dumpHtml(screen, rules)
                      : render::dumpSvg(screen, rules, layout_.cell()));
}

void Printing::write(const config::PrintSettings::ToFile& request, std::string_view usualPrefix) {
    using enum config::PrintSettings::Part;
    const grid::Buffer& buffer = terminal_.buffer();
    int parts =
        request.parts != 0 ? request.parts : currentScreen | (buffer.onAlternate() ? 0 : history);
    if ((parts & currentScreen) != 0) {
        parts |= buffer.onAlternate() ? alternateScreen : normalScreen;
    }

    std::string text;
    const auto add = [&](const grid::Row& row) {
        text += vt::formatPrintedRow(row, {.attributes = request.attributes}, true);
    };
    const grid::Row blank(buffer.size().columns);
    const auto addScreen = [&](const grid::Screen& screen, int part) {
        for (int row = 0; (parts & part) != 0 && row < buffer.size().rows; ++row) {
            add(row < screen.rows() ? screen.row(row) : blank);
        }
    };
    grid::Row scratch;
    for (grid::RowNumber number = (parts & history) != 0 ? buffer.oldestRow() : buffer.screenTop();
         number < buffer.screenTop(); ++number) {
        add(buffer.row(number, scratch));
    }
    addScreen(buffer.normalScreen(), normalScreen);
    addScreen(buffer.alternateScreen(), alternateScreen);

    writeStamped(request.prefix.empty() ? usualPrefix : request.prefix, "", text);
}

void Printing::writeStamped(std::string_view prefix, std::string_view suffix,
                            std::string_view text) {
    try {
        io::PrivateFile::createStamped(prefix, suffix).write(text);
    } catch (const base::Failure& failure) {
        faults_.report(failure.what());
    }
}

} // namespace glass::app
