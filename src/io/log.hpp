#pragma once

#include "io/event_loop.hpp"
#include "io/private_file.hpp"
#include "io/process/command_pipe.hpp"
#include "io/process/launcher.hpp"
#include "io/write_queue.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::io {

/// A copy of the program's output, which can be turned on and off.
class Log {
public:
    /// `destination` is a file, "-" for standard output, "|command", or empty for a new file in
    /// `folder`, which is empty or ends in a slash.
    Log(EventLoop& loop, Launcher& launcher, std::string destination, std::string folder = {});
    Log(const Log&) = delete;
    Log& operator=(const Log&) = delete;
    ~Log() { stop(); }

    /// Reports a fault, and stays off, if the destination cannot be opened.
    void start();
    void stop();
    /// Stops the log and writes out its backlog. Call it when the process must end without running
    /// destructors.
    void finish();
    [[nodiscard]] bool active() const { return active_; }

    /// Does nothing while off. An error such as a full disk is reported, and turns the log off.
    void write(std::string_view bytes);

private:
    void abandon(std::string_view cause);

    EventLoop& loop_;
    std::string destination_;
    std::string folder_;
    std::optional<CommandPipe> pipe_;
    std::optional<PrivateFile> file_;
    /// This is used only for a file whose reader can stall.
    std::optional<WriteQueue> queue_;
    bool active_ = false;
};

} // namespace glass::io
