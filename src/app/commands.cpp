#include "app/commands.hpp"

#include "base/diagnostics.hpp"

#include <algorithm>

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

} // namespace glass::app
