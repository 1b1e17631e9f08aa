#pragma once

#include "io/event_loop.hpp"
#include "io/faults.hpp"
#include "io/process/environment.hpp"

#include <functional>
#include <string>
#include <sys/types.h>
#include <vector>

namespace glass::io {

/// A program to start, and its surroundings.
struct Command {
    /// Not empty.
    std::vector<std::string> arguments;
    /// The file to execute, if it is not the first argument.
    std::string program;
    /// The working directory to start in. If it is empty, ours is used.
    std::string directory;
    Environment environment = Environment::current();
    /// A device that becomes its controlling terminal and its three standard streams.
    std::string terminal;
    /// Its standard input, if it has no terminal. A negative value means /dev/null.
    int input = -1;

    /// Has /bin/sh run the line.
    static Command shellLine(std::string line);
};

/// Starts processes and reaps them. Each has a session of its own, default signal handling, an
/// empty signal mask, and no descriptors but the standard three.
class Launcher {
public:
    explicit Launcher(EventLoop& loop);
    Launcher(const Launcher&) = delete;
    Launcher& operator=(const Launcher&) = delete;

    /// Throws base::Failure, naming the command and the cause. `onExit` is given a wait status.
    pid_t start(const Command& command, std::function<void(int)> onExit = {});

    /// Starts a command that nobody waits for. If it cannot be started, that is reported as a
    /// fault.
    void startDetached(const Command& command);

    /// Calls back each time a signal stops the process.
    void watchStops(pid_t id, std::function<void()> onStop);

    /// Drops the callbacks; the process is still reaped.
    void detach(pid_t id);

private:
    struct Process {
        pid_t id;
        std::function<void(int)> onExit;
        std::function<void()> onStop = {};
    };

    void reap();

    Faults& faults_;
    std::vector<Process> processes_;
    SignalWatch childSignal_;
};

/// A wait status in words, such as "ended with status 1".
std::string describeEnd(int status);

} // namespace glass::io
