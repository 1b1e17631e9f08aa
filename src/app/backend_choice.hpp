#pragma once

#include "config/configuration.hpp"
#include "config/sources/command_line.hpp"
#include "io/event_loop.hpp"
#include "platform/platform.hpp"

#include <functional>
#include <memory>
#include <string>

namespace glass::app {

/// The ways to connect to a window system. One that the build lacks is empty. Each throws
/// base::Failure.
struct Backends {
    /// An empty name means the usual display.
    std::function<std::unique_ptr<platform::Platform>(io::EventLoop&, const std::string& display)>
        x11;
    std::function<std::unique_ptr<platform::Platform>(io::EventLoop&)> wayland;
};

struct OpenedBackend {
    std::unique_ptr<platform::Platform> platform;
    /// With that window system's resources and colours.
    config::Configuration configuration;
    /// Which it is and why, for -report-backend.
    std::string report;
    /// Whether a process that forks should connect anew. A compositor takes the process that
    /// connected for the owner of the windows, which is the one that "Force Quit" ends.
    bool knowsProcess = false;
};

/// Connects to the window system that the settings and the environment call for. An X server is
/// not touched unless it is to be used, since that would start Xwayland. Throws base::Failure.
OpenedBackend openBackend(io::EventLoop& loop, const config::CommandLine& line,
                          const Backends& backends);

} // namespace glass::app
