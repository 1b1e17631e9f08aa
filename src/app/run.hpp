#pragma once

#include "app/backend_choice.hpp"
#include "base/diagnostics.hpp"

#include <span>

namespace glass::app {

/// Does what the command line asks, and returns the exit status.
base::ExitCode run(std::span<const char* const> arguments, const Backends& backends);

} // namespace glass::app
