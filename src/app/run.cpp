#include "app/run.hpp"

#include "app/application.hpp"
#include "app/backend_choice.hpp"
#include "app/commands.hpp"
#include "app/configuration_check.hpp"
#include "app/services.hpp"
#include "app/tmux/controller.hpp"
#include "config/configuration.hpp"
#include "config/profiles/profile.hpp"
#include "config/reference.hpp"
#include "config/resource_report.hpp"
#include "config/settings.hpp"
#include "config/settings/colour_settings.hpp"
#include "config/sources/command_line.hpp"
#include "config/sources/resource_sources.hpp"
#include "config/sources/resources.hpp"
#include "grid/selection/character_classes.hpp"
#include "io/event_loop.hpp"
#include "io/process/background.hpp"
#include "io/process/launcher.hpp"
#include "io/process/signal_policy.hpp"

#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string>
#include <string_view>
#include <unistd.h>
#include <utility>
#include <vector>

namespace glass::app {
namespace {

void printText(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stdout);
    std::fflush(stdout);
}

base::ExitCode checkConfiguration(const config::CommandLine& line, const Backends& backends) {
    io::EventLoop loop;
    std::unique_ptr<platform::Platform> platform;
    try {
        platform = openBackend(loop, line, backends).platform;
    } catch (const base::Failure& failure) {
        base::warn(failure.what());
        base::warn("not checked without a display: what xrdb has loaded, the names of core fonts, "
                   "and calibrated colours such as CIELab");
    }
    const std::vector<config::Problem> problems = findMistakes(line, platform.get());
    for (const config::Problem& problem : problems) {
        printText(problem.text() + "\n");
    }
    return problems.empty() ? base::ExitCode::success : base::ExitCode::general;
}

void printReports(config::Settings& settings, const config::Profile& profile) {
    if (settings.reports.resources) {
        printText(config::resourceReport(settings, profile));
    }
    if (settings.reports.colours) {
        printText(config::colourReport(settings.colours));
    }
    if (settings.selection.reportCharClass) {
        grid::CharacterClasses classes;
        classes.add(settings.selection.charClass);
        printText(classes.report());
    }
}

/// Someone who started the terminal from a menu has no standard error to read, and the window is
/// gone by now.
void notifyOfFailure(const base::Failure& failure, const std::string& notifyCommand,
                     io::EventLoop& loop) {
    if (isatty(STDERR_FILENO) == 0 && !notifyCommand.empty()) {
        io::Launcher(loop).startDetached(notification(notifyCommand, {}, failure.what()));
    }
}

/// Throws a failure that no window has shown.
base::ExitCode runTerminal(io::EventLoop& loop, platform::Platform& platform, const Launch& launch,
                           config::Configuration configuration) {
    Application application(loop, platform, launch, std::move(configuration));
    const io::EndingSignals signals(loop, [&application] { application.quit(); });
    if (launch.line.tmux) {
        openTmuxWindow(application, launch.line.command);
    } else {
        application.openWindow(
            {.command = launch.line.command, .shell = launch.line.shell, .first = true});
    }
    const auto [failure, shown] = application.run();
    if (!failure) {
        return signals.exitCode();
    }
    if (!shown) {
        throw base::Failure(*failure);
    }
    base::warn(failure->what());
    return failure->code();
}

base::ExitCode runOrThrow(std::span<const char* const> arguments, const Backends& backends) {
    using enum config::CommandLine::Request;
    const Launch launch{config::parseCommandLine(arguments), {arguments.begin(), arguments.end()}};
    const config::CommandLine& line = launch.line;
    if (line.request == help || line.request == version) {
        printText(line.request == help ? config::helpText(line.programName, *line.profile)
                                       : config::versionText());
        return base::ExitCode::success;
    }
    if (line.request == check) {
        return checkConfiguration(line, backends);
    }

    io::EventLoop loop;
    auto [platform, configuration, report, knowsProcess] = openBackend(loop, line, backends);
    // Whatever the terminal starts belongs on the terminal's display, even if -display chose that.
    if (const std::string display = platform->displayName(); !display.empty()) {
        ::setenv("DISPLAY", display.c_str(), 1);
    }

    for (const config::Problem& problem : configuration.problems) {
        base::warn(problem.text());
    }
    // The window and the child must belong to the process that goes on, so the fork comes first.
    if (configuration.settings.xwsh.autoFork) {
        io::continueInBackground();
        if (knowsProcess) {
            platform = backends.wayland(loop);
        }
    }
    if (configuration.settings.backend.report) {
        printText(report + "\n");
    }
    printReports(configuration.settings, *line.profile);

    const std::string notifyCommand = configuration.settings.window.notifyCommand;
    try {
        return runTerminal(loop, *platform, launch, std::move(configuration));
    } catch (const base::Failure& failure) {
        notifyOfFailure(failure, notifyCommand, loop);
        throw;
    }
}

} // namespace

base::ExitCode run(std::span<const char* const> arguments, const Backends& backends) {
    std::setlocale(LC_CTYPE, "");
    try {
        return runOrThrow(arguments, backends);
    } catch (const base::Failure& failure) {
        base::warn(failure.what());
        return failure.code();
    }
}

} // namespace glass::app
