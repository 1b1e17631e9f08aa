#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/commands.hpp"
#include "app/invocation.hpp"
#include "app/pane/output_pump.hpp"
#include "app/pane/redirection.hpp"
#include "app/services.hpp"
#include "app/tektronix/mode.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/window.hpp"
#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/settings.hpp"
#include "config/sources/inherited_arguments.hpp"
#include "io/process/launcher.hpp"
#include "io/session.hpp"
#include "vt/terminal.hpp"

#include <csignal>
#include <fmt/format.h>
#include <span>
#include <string_view>
#include <utility>

namespace glass::app {
namespace {

void closeWindow(Window& window) {
    window.closeForUser();
}

void signalProgram(const Invocation& invocation, const io::Session& session,
                   const config::Settings& settings, PaneHost& host) {
    constexpr std::pair<std::string_view, int> signals[] = {
        {"tstp", SIGTSTP},  {"suspend", SIGTSTP}, {"cont", SIGCONT}, {"int", SIGINT},
        {"hup", SIGHUP},    {"term", SIGTERM},    {"quit", SIGQUIT}, {"alrm", SIGALRM},
        {"alarm", SIGALRM}, {"kill", SIGKILL}};
    for (const auto& [name, number] : signals) {
        if (base::equalsIgnoringCase(name, invocation.argument(0))) {
            if (settings.process.signalInhibit) {
                return;
            }
            // A pane that is held has no program left to end, so it closes.
            if (!session.running() && number != SIGTSTP && number != SIGCONT) {
                host.close();
            }
            session.sendSignal(number);
            return;
        }
    }
    base::warn(
        fmt::format("send-signal({}): the signals are tstp, cont, int, hup, term, quit, alrm "
                    "and kill",
                    invocation.argument(0)));
}

void spawnTerminal(const Invocation& invocation, const Launch& launch, const io::Session& session,
                   const vt::Terminal& terminal, io::Launcher& launcher) {
    io::Command command{config::inheritedArguments(launch.line), "/proc/self/exe",
                        currentDirectory(terminal, session)};
    command.arguments.insert(command.arguments.begin(), launch.arguments[0]);
    if (invocation.arguments.empty() && !launch.line.shell.empty()) {
        command.arguments.push_back(launch.line.shell);
    }
    command.arguments.insert(command.arguments.end(), invocation.arguments.begin(),
                             invocation.arguments.end());

    command.environment.set("PWD", command.directory);
    launcher.startDetached(command);
}

void sendBreak(io::Session& session) {
    session.sendBreak();
}

bool isLogging(const OutputPump& pump) {
    return pump.logging();
}

void setLogging(OutputPump& pump, const NewState& state) {
    pump.setLogging(state.on);
}

bool isRedirected(const Redirection& redirection) {
    return redirection.active();
}

void setRedirected(Redirection& redirection, const TekMode& tekMode, const NewState& state) {
    // The Tektronix window has taken the output in the same way.
    if (tekMode.active() == Emulation::vt) {
        redirection.setActive(state.on);
    }
}

constexpr Action processTable[] = {
    {"quit", "", "Hang up on the program and close the window", act<closeWindow>},
    {"send-signal", "signal", "Signal the program: tstp, cont, int, hup, term, quit, alrm or kill",
     act<signalProgram>},
    {"send-break", "", "Send a break, which on a pty interrupts the foreground job",
     act<sendBreak>},
    {"set-redirect", onOff, "Send the program's output to the -redirect device instead",
     toggle<isRedirected, setRedirected>},
    {"spawn-new-terminal", "[option...]", "Open another terminal in the current directory",
     act<spawnTerminal>},
    {"set-logging", onOff, "Copy the output to the log", toggle<isLogging, setLogging>},
};

} // namespace

std::span<const Action> processActions() {
    return processTable;
}

} // namespace glass::app
