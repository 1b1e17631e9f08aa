#include "app/commands.hpp"

#include "base/diagnostics.hpp"
#include "base/host.hpp"
#include "base/uri.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <iterator>
#include <optional>
#include <system_error>
#include <utility>

namespace glass::app {

io::Command commandWithArguments(const std::string& line, std::vector<std::string> arguments) {
    io::Command command = io::Command::shellLine(line + " \"$@\"");
    command.arguments.emplace_back("glassterm");
    std::ranges::move(arguments, std::back_inserter(command.arguments));
    return command;
}

io::Command notification(const std::string& line, std::string_view title, std::string_view body) {
    // The command must not take a program's text for options.
    const auto operand = [](std::string_view text) {
        return (text.starts_with('-') ? " " : "") + std::string(text);
    };
    return commandWithArguments(line,
                                {operand(title.empty() ? "glassterm" : title), operand(body)});
}

io::Command commandWithText(std::string_view line, std::string text) {
    // One word both inside and outside double quotes; single quotes are closed around it.
    const std::string reference = R"(${1+"$1"})";
    std::string script;
    char quote = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const char character = line[i];
        if (line.substr(i, 2) == "%s") {
            script += quote == '\'' ? "'" + reference + "'" : reference;
            ++i;
            continue;
        }
        script += character;
        if (line.substr(i, 2) == "%%") {
            ++i;
        } else if (character == '\\' && quote != '\'' && i + 1 < line.size()) {
            script += line[++i];
        } else if (quote == 0 ? character == '"' || character == '\'' : character == quote) {
            quote = quote == 0 ? character : '\0';
        }
    }
    io::Command command = io::Command::shellLine(script);
    command.arguments.insert(command.arguments.end(), {"glassterm", std::move(text)});
    return command;
}

std::string currentDirectory(const vt::Terminal& terminal, const io::Session& session) {
    std::error_code error;
    const std::optional<base::FileUri>& announced = terminal.shell().directory;
    if (announced && announced->isOn(base::hostName()) &&
        std::filesystem::is_directory(announced->path, error)) {
        return announced->path;
    }
    return session.workingDirectory();
}

} // namespace glass::app
