#pragma once

#include "app/layout.hpp"
#include "config/settings.hpp"
#include "io/command_pipe.hpp"
#include "vt/terminal.hpp"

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

    /// print-immediate.
    void printToFile() { write(settings_.immediate, "XTerm"); }
    /// When the window system is gone.
    void printLastWords();
    /// Hands the printer its backlog, for when the process must end without destructors.
    void flush() { pipe_.flush(); }
    /// dump-html and dump-svg.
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
    /// By vt::DumpFormat.
    std::array<io::Clock::time_point, 2> nextDump_;
    io::CommandPipe pipe_;
    bool inJob_ = false;
};

} // namespace glass::app
