#pragma once

#include "config/profiles/profile.hpp"
#include "config/sources/option.hpp"

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// The arguments, sorted by meaning. Values are not checked yet: that may need the display.
struct CommandLine {
    enum class Request { run, help, version, check };

    /// A value that an option gives to a setting.
    struct Assignment {
        /// An index into tableOf(Settings&).
        std::size_t row;
        /// The option's full name, even if it was abbreviated.
        std::string option;
        std::string value;
        Option::Form form = Option::Form::separate;
    };

    Request request = Request::run;
    /// The last part of argv[0].
    std::string programName;
    const Profile* profile = profiles().data();

    // Each of these is empty unless it was given.
    std::string displayName;
    std::string name;
    std::string className;
    /// What follows -e or -tmux.
    std::vector<std::string> command;
    /// The one argument that is not an option.
    std::string shell;
    /// Whether -tmux was given.
    bool tmux = false;

    std::vector<std::string> resourceLines;
    std::vector<Assignment> assignments;
};

/// Takes argv, with the program first. Throws base::Failure for an argument that makes no sense.
CommandLine parseCommandLine(std::span<const char* const> arguments);

/// An option that does not belong to a setting.
struct GeneralOption {
    /// As in Setting::options.
    std::string_view notation;
    std::string_view help;
    void (*apply)(CommandLine& line, std::string_view value);
};

std::span<const GeneralOption> generalOptions();

} // namespace glass::config
