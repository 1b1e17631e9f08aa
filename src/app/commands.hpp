#pragma once

#include "io/process/launcher.hpp"
#include "io/session.hpp"
#include "vt/terminal.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace glass::app {

/// A shell line of the user's, which is given the texts as further arguments.
io::Command commandWithArguments(const std::string& line, std::vector<std::string> arguments);

/// The user's notifyCommand, given a notification.
io::Command notification(const std::string& line, std::string_view title, std::string_view body);

/// A shell line of the user's, in which %s stands for a text that the shell never reads as code.
io::Command commandWithText(std::string_view line, std::string text);

/// Where the user is working: what the shell announced, which keeps symbolic links, or else the
/// directory of the foreground job.
std::string currentDirectory(const vt::Terminal& terminal, const io::Session& session);

} // namespace glass::app
