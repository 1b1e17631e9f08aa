#include "app/commands.hpp"

#include "base/diagnostics.hpp"
#include "base/host.hpp"

#include <algorithm>
#include <filesystem>

namespace glass::app {

void startDetached(io::Launcher& launcher, const io::Command& command) {
    try {
        launcher.start(command);
    } catch (const base::Failure& failure) {
        base::warn(failure.what());
    }
}

io::Command commandWithArguments(const std::string& line, std::vector<std::string> arguments) {
    io::Command command = io::Command::shellLine(line + " \"$@\"");
    command.arguments.emplace_back("glassterm");
    std::ranges::move(arguments, std::back_inserter(command.arguments));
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
