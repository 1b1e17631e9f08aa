#pragma once

#include "config/settings/process_settings.hpp"
#include "io/encoding.hpp"
#include "io/process/environment.hpp"
#include "io/process/launcher.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace glass::io {

/// What the command line and the window system say about the program to run.
struct ChildRequest {
    /// The arguments of -e; empty for a shell.
    std::vector<std::string> command;
    /// The shell parameter.
    std::string shell;
    std::string display;
    unsigned long windowId = 0;
    /// The working directory to start in. If it is empty, the terminal's is used.
    std::string directory;
    Environment environment = Environment::current();
};

struct ChildCommand {
    Command command;
    /// The single word after -e, if it names no program and is therefore passed to the shell.
    std::string doubtfulWord;
};

/// Chooses the program, its arguments and its environment.
ChildCommand prepareChild(const ChildRequest& request, const config::ProcessSettings& settings,
                          const Encoding& encoding, std::string_view term);

} // namespace glass::io
