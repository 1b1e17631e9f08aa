#pragma once

#include "config/setting.hpp"
#include "config/sources/command_line.hpp"
#include "config/sources/resource_sources.hpp"
#include "config/sources/resources.hpp"

#include <vector>

namespace glass::config {

/// Finds, for -check, the lines that name a real resource and still have no effect. Another line
/// may override them, they may be for another profile's class, or they may be in a file that
/// nothing has loaded.
void addIneffectiveLines(const CommandLine& line, const DisplayResources& display,
                         const Sources& sources, const Table& table,
                         std::vector<Problem>& problems);

} // namespace glass::config
