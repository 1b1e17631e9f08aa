#include "io/pty/child_command.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "base/version.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <initializer_list>
#include <optional>
#include <pwd.h>
#include <unistd.h>
#include <utility>

namespace glass::io {
namespace {

/// These variables describe the terminal that started us, and would mislead programs about where
/// they run.
constexpr std::string_view staleVariables =
    "COLUMNS LINES TERMCAP COLORTERM COLORFGBG DESKTOP_STARTUP_ID XDG_ACTIVATION_TOKEN WINDOWID "
    "XTERM_FILTER TERM_PROGRAM TERM_PROGRAM_VERSION TERM_SESSION_ID TMUX TMUX_PANE STY ZELLIJ "
    "ZELLIJ_PANE_ID ZELLIJ_SESSION_NAME VTE_VERSION GNOME_TERMINAL_* KONSOLE_* KITTY_* ALACRITTY_* "
    "WEZTERM_* GHOSTTY_* ITERM_* TERMINATOR_* TILIX_ID TERMINOLOGY MLTERM WT_SESSION WT_PROFILE_ID";

bool isValidShell(std::string_view path, std::string_view validShells) {
    bool valid = std::ranges::any_of(base::split(validShells, '\n'), [path](std::string_view line) {
        return base::trim(line) == path;
    });
    setusershell();
    for (const char* shell = nullptr; !valid && (shell = getusershell()) != nullptr;) {
        valid = shell == path;
    }
    endusershell();
    return valid;
}

/// Returns the user's usual shell. Afterwards SHELL names a valid shell, or is removed.
std::string usualShell(Environment& environment, std::string_view validShells) {
    std::optional<std::string> shell = environment.findProgram(environment.get("SHELL"));
    if (!shell) {
        const passwd* account = getpwuid(getuid());
        shell = account != nullptr ? environment.findProgram(account->pw_shell) : std::nullopt;
        if (!shell || !isValidShell(*shell, validShells)) {
            shell = "/bin/sh";
        }
    }
    if (isValidShell(*shell, validShells)) {
        environment.set("SHELL", *shell);
    } else {
        environment.remove("SHELL");
    }
    return *shell;
}

std::string chooseShell(const std::string& parameter, Environment& environment,
                        std::string_view validShells) {
    std::string usual = usualShell(environment, validShells);
    if (parameter.empty()) {
        return usual;
    }
    const auto given = environment.findProgram(parameter);
    if (!given) {
        base::warn(fmt::format("cannot find the shell \"{}\"; using {}", parameter, usual));
    } else if (isValidShell(*given, validShells)) {
        environment.set("SHELL", *given);
    }
    return given.value_or(usual);
}

void describeUser(Environment& environment) {
    if (environment.get("LOGNAME").empty() && !environment.get("USER").empty()) {
        environment.set("LOGNAME", environment.get("USER"));
    }
    // The password database may be on the network, so it is read only when necessary.
    const auto fillIn = [&environment](std::string_view name, char* passwd::* field) {
        if (const passwd* account = environment.get(name).empty() ? getpwuid(getuid()) : nullptr) {
            environment.set(name, account->*field);
        }
    };
    fillIn("LOGNAME", &passwd::pw_name);
    fillIn("HOME", &passwd::pw_dir);
}

void runThroughFilter(Command& command, const std::vector<std::string>& filter) {
    std::vector<std::string> arguments = filter;
    if (command.arguments.front().starts_with('-')) {
        arguments.insert(arguments.end(), {"-argv0", command.arguments.front()});
    }
    arguments.insert(arguments.end(), {"--", command.program});
    arguments.insert(arguments.end(), command.arguments.begin() + 1, command.arguments.end());
    command.arguments = std::move(arguments);
    command.program = filter.front();
    command.environment.set("XTERM_FILTER", filter.front());
}

} // namespace

ChildCommand prepareChild(const ChildRequest& request, const config::ProcessSettings& settings,
                          const Encoding& encoding, std::string_view term) {
    ChildCommand child{{.arguments = request.command, .environment = request.environment}, {}};
    Command& command = child.command;
    Environment& environment = command.environment;

    const std::string shell = chooseShell(request.shell, environment, settings.validShells);
    const std::string shellName = shell.substr(shell.rfind('/') + 1);
    const std::string first = request.command.empty() ? "" : request.command.front();
    const auto found = first.empty() ? std::nullopt : environment.findProgram(first);
    command.program = shell;
    if (request.command.empty()) {
        command.arguments = {settings.loginShell ? "-" + shellName : shellName};
    } else if (!found && request.command.size() == 1) {
        command.arguments = {shellName, "-c", first};
        child.doubtfulWord = first.find_first_of(" \t\n;&|") == std::string::npos ? first : "";
    } else {
        command.program = found.value_or(first);
    }

    for (const std::string_view pattern : base::split(staleVariables, ' ')) {
        environment.remove(pattern);
    }
    describeUser(environment);
    command.directory = request.directory;
    const std::initializer_list<std::pair<std::string_view, std::string>> variables{
        {"TERM", std::string(term)},
        {"COLORTERM", settings.colorTerm},
        {"PWD", request.directory},
        {"DISPLAY", request.display},
        {"WINDOWID", request.windowId != 0 ? std::to_string(request.windowId) : ""},
        {"XTERM_VERSION", fmt::format("XTerm({})", base::xtermPatch)},
        {"XTERM_SHELL", command.program},
        {"XTERM_LOCALE", encoding.locale},
    };
    for (const auto& [name, value] : variables) {
        if (!value.empty()) {
            environment.set(name, value);
        }
    }
    // A missing program is started directly, so that the error reaches the caller.
    if (!encoding.filter.empty() && (found || command.program == shell)) {
        runThroughFilter(command, encoding.filter);
    }
    return child;
}

} // namespace glass::io
