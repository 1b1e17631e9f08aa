#pragma once

#include "base/descriptor.hpp"
#include "io/event_loop.hpp"
#include "io/process/launcher.hpp"
#include "io/write_queue.hpp"

#include <cstddef>
#include <list>
#include <optional>
#include <string>
#include <string_view>
#include <sys/types.h>

namespace glass::io {

/// Feeds a shell command, such as the printer's, without ever waiting for it.
///
/// An error loses only the data concerned, and is reported as a fault.
class CommandPipe {
public:
    /// How much a command may leave unread.
    static constexpr std::size_t backlogLimit = std::size_t{16} << 20;
    /// How many runs of the command may be going at once.
    static constexpr std::size_t runLimit = 16;

    CommandPipe(EventLoop& loop, Launcher& launcher, std::string shellLine);
    CommandPipe(const CommandPipe&) = delete;
    CommandPipe& operator=(const CommandPipe&) = delete;
    /// Flushes.
    ~CommandPipe();

    /// Starts the command if the pipe is not open. If the command dies, all writes until `close`
    /// are dropped. Returns false if the bytes were dropped.
    bool write(std::string_view bytes);

    /// Whether the pipe is open, but nobody is left to read it.
    [[nodiscard]] bool dead() const;

    /// Writes out the backlog, for as long as the command keeps reading.
    void flush();
    /// Gives the command end of file after its backlog. The next write starts it anew.
    void close();

private:
    struct Run {
        /// 0 once it has exited.
        pid_t process = 0;
        base::Descriptor pipe;
        std::optional<WriteQueue> queue;
    };

    void open();
    void settle();
    void complain(std::string_view trouble);

    EventLoop& loop_;
    Launcher& launcher_;
    std::string shellLine_;
    std::list<Run> runs_;
    /// The run that takes writes; null while the pipe is closed, or if it could not be opened.
    Run* current_ = nullptr;
    bool open_ = false;
    /// Whether a fault has been reported since the pipe was opened.
    bool complained_ = false;
};

} // namespace glass::io
