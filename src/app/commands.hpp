#pragma once

#include "io/launcher.hpp"

namespace glass::app {

/// Starts a command that goes on by itself; one that cannot be started is warned of.
void startDetached(io::Launcher& launcher, const io::Command& command);

/// A shell line of the user's, which is given the texts as further arguments.
io::Command commandWithArguments(const std::string& line, std::vector<std::string> arguments);

} // namespace glass::app
