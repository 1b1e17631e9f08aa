#pragma once

#include "config/check.hpp"
#include "config/sources/command_line.hpp"
#include "config/sources/resources.hpp"
#include "platform/platform.hpp"

#include <vector>

namespace glass::app {

/// -check: the mistakes in the configuration, with those in its fonts and its bindings.
/// Without a platform, what only a display can judge is accepted.
std::vector<config::Problem> findMistakes(const config::CommandLine& line,
                                          platform::Platform* platform);

} // namespace glass::app
