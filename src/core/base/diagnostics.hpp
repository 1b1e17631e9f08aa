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

/// Something without which the terminal cannot go on; the message names the cause.
class Failure : public std::runtime_error {
public:
    explicit Failure(const std::string& message, ExitCode code = ExitCode::general)
        : std::runtime_error(message), code_(code) {}

    [[nodiscard]] ExitCode code() const { return code_; }

private:
    ExitCode code_;
};

/// Writes to standard error, after the program's name, with "?" for each control but a newline.
void warn(std::string_view message);

/// The system's words for an errno value.
std::string errorText(int error);

} // namespace glass::base
