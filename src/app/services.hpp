#pragma once

#include "app/live_configuration.hpp"
#include "app/notifier.hpp"
#include "config/sources/command_line.hpp"
#include "io/event_loop.hpp"
#include "io/process/launcher.hpp"
#include "platform/platform.hpp"
#include "platform/selection_store.hpp"

#include <string>
#include <vector>

namespace glass::app {

/// How the program was started.
struct Launch {
    config::CommandLine line;
    /// The arguments as they were given, beginning with the program's name.
    std::vector<std::string> arguments;
};

/// What the application lends to its windows and panes. All of it outlives them.
struct Services {
    io::EventLoop& loop;
    io::Launcher& launcher;
    platform::Platform& platform;
    platform::SelectionStore& selections;
    Notifier& notifier;
    const LiveConfiguration& configuration;
    const Launch& launch;
};

} // namespace glass::app
