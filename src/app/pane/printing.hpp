#pragma once

#include "app/pane/layout.hpp"
#include "config/settings.hpp"
#include "config/settings/appearance_settings.hpp"
#include "config/settings/print_settings.hpp"
#include "io/event_loop.hpp"
#include "io/faults.hpp"
#include "io/process/command_pipe.hpp"
#include "io/process/launcher.hpp"
#include "vt/host.hpp"
#include "vt/terminal.hpp"

#include <array>
#include <string_view>

namespace glass::app {

/// The printer's command, and printing to files.
class Printing final : public vt::PrinterPort {
public:
    Printing(io::EventLoop& loop, io::Launcher& launcher, const config::Settings& settings,
             vt::Terminal& terminal, const Layout& layout)
        : printsOnError(!settings.printing.onError.prefix.empty()), settings_(settings.printing),
          appearance_(settings.appearance), loginShell_(settings.process.loginShell),
          faults_(loop.faults()), terminal_(terminal), layout_(layout),
          pipe_(loop, launcher, settings_.command) {}

    bool printsOnError;

    /// Does the action print-immediate.
    void printToFile() { write(settings_.immediate, "XTerm"); }
    /// Does what print-on-error asks for, when the window system is gone.
    void printOnError();
    /// Hands the printer its backlog, for when the process must end without destructors.
    void flush() { pipe_.flush(); }
    /// Does the actions dump-html and dump-svg.
    void dump(vt::DumpFormat format);

    [[nodiscard]] bool hasPrinter() const override { return !settings_.command.empty(); }
    void print(std::string_view bytes) override;
    void closePrinter() override { pipe_.close(); }
    void endPrintJob() override { inJob_ = false; }
    void dumpScreen(vt::DumpFormat format) override;

private:
    void write(const config::PrintSettings::ToFile& request, std::string_view usualPrefix);
    void writeStamped(std::string_view prefix, std::string_view suffix, std::string_view text);

    const config::PrintSettings& settings_;
    const config::AppearanceSettings& appearance_;
    bool loginShell_;
    io::Faults& faults_;
    vt::Terminal& terminal_;
    const Layout& layout_;
    /// The earliest time for the next dump, for each vt::DumpFormat.
    std::array<io::Clock::time_point, 2> nextDump_;
    io::CommandPipe pipe_;
    bool inJob_ = false;
};

} // namespace glass::app
