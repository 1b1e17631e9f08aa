#include "app/actions/action.hpp"
#include "app/commands.hpp"
#include "base/strings.hpp"
#include "config/sources/inherited_arguments.hpp"

#include <csignal>

namespace glass::app {
namespace {

void quitTerminal(io::EventLoop& loop) {
    loop.quit();
}

void signalProgram(const Invocation& invocation, const ProgramLink& link,
                   const config::ProcessSettings& settings, io::EventLoop& loop) {
    constexpr std::pair<std::string_view, int> signals[] = {
        {"tstp", SIGTSTP},  {"suspend", SIGTSTP}, {"cont", SIGCONT}, {"int", SIGINT},
        {"hup", SIGHUP},    {"term", SIGTERM},    {"quit", SIGQUIT}, {"alrm", SIGALRM},
        {"alarm", SIGALRM}, {"kill", SIGKILL}};
    for (const auto& [name, number] : signals) {
        if (base::equalsIgnoringCase(name, invocation.argument(0))) {
            if (settings.signalInhibit) {
                return;
            }
            // A window that is held has no program left to end, so it ends itself.
            if (!link.session().running() && number != SIGTSTP && number != SIGCONT) {
                loop.quit();
            }
            link.session().sendSignal(number);
            return;
        }
    }
    base::warn(
        fmt::format("send-signal({}): the signals are tstp, cont, int, hup, term, quit, alrm "
                    "and kill",
                    invocation.argument(0)));
}

void spawnTerminal(const Invocation& invocation, const Launch& launch, const ProgramLink& link,
                   const vt::Terminal& terminal, io::Launcher& launcher) {
    io::Command command{config::inheritedArguments(launch.line), "/proc/self/exe",
                        currentDirectory(terminal, link.session())};
    command.arguments.insert(command.arguments.begin(), launch.arguments[0]);
    if (invocation.arguments.empty() && !launch.line.shell.empty()) {
        command.arguments.push_back(launch.line.shell);
    }
    command.arguments.insert(command.arguments.end(), invocation.arguments.begin(),
                             invocation.arguments.end());

    command.environment.set("PWD", command.directory);
    launcher.startDetached(command);
}

void sendBreak(ProgramLink& link) {
    link.session().sendBreak();
}

bool isLogging(const ProgramLink& link) {
    return link.logging();
}

void setLogging(ProgramLink& link, const Wish& wish) {
    link.setLogging(wish.on);
}

bool isRedirected(const Redirection& redirection) {
    return redirection.active();
}

void setRedirected(Redirection& redirection, const TekMode& tekMode, const Wish& wish) {
    // The Tektronix window has taken the output in the same way.
    if (tekMode.active() == Emulation::vt) {
        redirection.setActive(wish.on);
    }
}

constexpr Action processTable[] = {
    {"quit", "", "Hang up on the program and close the window", act<quitTerminal>},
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
