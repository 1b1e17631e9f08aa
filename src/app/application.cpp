#include "app/application.hpp"

#include "app/commands.hpp"
#include "app/configuration_check.hpp"
#include "app/main_window.hpp"
#include "config/reference.hpp"
#include "config/resource_report.hpp"
#include "io/signal_policy.hpp"

#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <unistd.h>

namespace glass::app {
namespace {

void printText(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stdout);
    std::fflush(stdout);
}

base::ExitCode checkConfiguration(const config::CommandLine& line, view::FrontEnd& frontEnd) {
    const std::vector<config::Problem> problems = findMistakes(line, frontEnd);
    for (const config::Problem& problem : problems) {
        printText(problem.text() + "\n");
    }
    return problems.empty() ? base::ExitCode::success : base::ExitCode::general;
}

void printReports(Parts& parts) {
    if (parts.settings.reports.resources) {
        printText(config::resourceReport(parts.settings, *parts.launch.line.profile));
    }
    if (parts.settings.reports.colours) {
        printText(config::colourReport(parts.settings.colours));
    }
    if (parts.settings.selection.reportCharClass) {
        printText(parts.selector.selection().classes().report());
    }
}

/// Whoever started the terminal from a menu has neither standard error nor, by now, a window.
void tellDesktop(const base::Failure& failure, const config::CommandLine& line, io::EventLoop& loop,
                 view::FrontEnd& frontEnd) {
    if (isatty(STDERR_FILENO) != 0) {
        return;
    }
    // The settings have gone with the window, if there ever was one.
    const std::string command =
        config::loadConfiguration(line, frontEnd.resources(), frontEnd.colourNames())
            .settings.window.notifyCommand;
    if (!command.empty()) {
        io::Launcher(loop).startDetached(notification(command, {}, failure.what()));
    }
}

/// Throws a failure that the window has not shown.
base::ExitCode runWindow(io::EventLoop& loop, view::FrontEnd& frontEnd, const Launch& launch) {
    const auto parts = std::make_unique<Parts>(loop, frontEnd, launch);
    printReports(*parts);
    const io::EndingSignals signals(loop, [&loop] { loop.quit(); });
    MainWindow window(*parts);
    if (!parts->link.failure() || parts->link.holds()) {
        frontEnd.listen();
        loop.run();
    }
    const std::optional<base::Failure>& failure = parts->link.failure();
    if (!failure) {
        return signals.exitCode();
    }
    if (!parts->link.holds()) {
        throw base::Failure(*failure);
    }
    base::warn(failure->what());
    return failure->code();
}

base::ExitCode runOrThrow(std::span<const char* const> arguments, OpenFrontEnd openFrontEnd) {
    using enum config::CommandLine::Request;
    const Launch launch{config::parseCommandLine(arguments), {arguments.begin(), arguments.end()}};
    const config::CommandLine::Request request = launch.line.request;
    if (request == help || request == version) {
        printText(request == help ? config::helpText(launch.line.programName, *launch.line.profile)
                                  : config::versionText());
        return base::ExitCode::success;
    }

    io::EventLoop loop;
    const std::unique_ptr<view::FrontEnd> frontEnd =
        openFrontEnd(loop, config::displayFor(launch.line));
    if (request == check) {
        return checkConfiguration(launch.line, *frontEnd);
    }
    // Whatever the terminal starts belongs on its own display, though -display chose that.
    ::setenv("DISPLAY", frontEnd->displayName().c_str(), 1);
    try {
        return runWindow(loop, *frontEnd, launch);
    } catch (const base::Failure& failure) {
        tellDesktop(failure, launch.line, loop, *frontEnd);
        throw;
    }
}

} // namespace

base::ExitCode run(std::span<const char* const> arguments, OpenFrontEnd openFrontEnd) {
    std::setlocale(LC_CTYPE, "");
    try {
        return runOrThrow(arguments, openFrontEnd);
    } catch (const base::Failure& failure) {
        base::warn(failure.what());
        return failure.code();
    }
}

} // namespace glass::app
