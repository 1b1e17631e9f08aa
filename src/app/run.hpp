#pragma once

#include "base/diagnostics.hpp"
#include "io/event_loop.hpp"
#include "platform/platform.hpp"

#include <memory>
#include <span>
#include <string>

namespace glass::app {

/// Connects to the window system. An empty name means the usual display. Throws base::Failure.
using OpenPlatform = std::unique_ptr<platform::Platform> (*)(io::EventLoop& loop,
                                                             const std::string& displayName);

/// Does what the command line asks, and returns the exit status.
base::ExitCode run(std::span<const char* const> arguments, OpenPlatform openPlatform);

} // namespace glass::app
