#pragma once

#include "io/command_pipe.hpp"
#include "io/private_file.hpp"

namespace glass::io {

/// A copy of the program's output, which can be turned on and off.
class Log {
public:
    /// `destination` is a file, "-" for standard output, "|command", or empty for a new file in
    /// the current directory.
    Log(EventLoop& loop, Launcher& launcher, std::string destination);

    /// Warns, and stays off, if the destination cannot be opened.
    void start();
    void stop();
    [[nodiscard]] bool active() const { return active_; }

    /// Does nothing while off. An error such as a full disk is warned of, and turns the log off.
    void write(std::string_view bytes);

private:
    std::string destination_;
    std::optional<CommandPipe> pipe_;
    std::optional<PrivateFile> file_;
    bool active_ = false;
};

} // namespace glass::io
