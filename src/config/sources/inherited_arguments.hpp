#pragma once

#include "config/sources/command_line.hpp"

#include <string>
#include <vector>

namespace glass::config {

/// The options that give another window this one's profile, names and settings. Left out are the
/// command, and what fits only one window: its place, its title, its log and the like.
std::vector<std::string> inheritedArguments(const CommandLine& line);

} // namespace glass::config
