#pragma once

#include "app/live_configuration.hpp"
#include "config/sources/command_line.hpp"
#include "platform/platform.hpp"

#include <string>
#include <vector>

namespace glass::app {

/// Reads the sources again and puts them in force, unless they have gained a mistake that costs
/// them a value. Returns the messages that the user should see.
std::vector<std::string> reloadConfiguration(LiveConfiguration& live,
                                             const config::CommandLine& line,
                                             platform::Platform& platform);

} // namespace glass::app
