#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace glass::base {

/// Exit statuses, numbered as xterm's are so that scripts can tell the causes apart.
enum class ExitCode {
    success = 0,
    general = 1,
    openTty = 14,
    ptyName = 17,
    openPty = 18,
    fork = 29,
    exec = 30,
    noPtys = 32,
    poll = 50,
    xError = 83,
    xConnection = 84,
};

/// An error that the terminal cannot continue after. The message names the cause.
class Failure : public std::runtime_error {
public:
    explicit Failure(const std::string& message, ExitCode code = ExitCode::general)
        : std::runtime_error(message), code_(code) {}

    [[nodiscard]] ExitCode code() const { return code_; }

private:
    ExitCode code_;
};

/// Writes the program's name and the message to standard error. Control characters other than
/// newline are printed as "?".
void warn(std::string_view message);

/// Returns the system's message for an errno value.
std::string errorText(int error);

} // namespace glass::base
