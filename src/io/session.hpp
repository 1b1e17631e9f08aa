#pragma once

#include "base/diagnostics.hpp"
#include "io/channel.hpp"
#include "io/child_command.hpp"
#include "io/login_record.hpp"
#include "io/pty.hpp"

namespace glass::io {

/// A program on a pty, or with -S a pty that someone else's program is on.
///
/// The session ends when the child does, even if other processes still have the pty open.
/// Destroying it hangs up on all of them.
class Session {
public:
    /// Opens and configures the pty. Throws base::Failure.
    Session(EventLoop& loop, Launcher& launcher, config::ProcessSettings settings,
            Encoding encoding, Consumer& consumer);
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    ~Session();

    /// Starts the child, once; `pty().resize` comes first. Throws base::Failure.
    void start(const ChildRequest& request);

    Channel& channel() { return channel_; }
    [[nodiscard]] const Pty& pty() const { return pty_; }
    /// The value of TERM.
    [[nodiscard]] const std::string& term() const { return term_; }

    [[nodiscard]] bool running() const { return child_ > 0; }
    /// Signals the child's process group, if the child is running.
    void sendSignal(int signal) const;
    /// The working directory of the foreground job, or else of the child; empty if unknown.
    [[nodiscard]] std::string workingDirectory() const;

    /// After the end: set if the shell, too, could not run the word that -e gave.
    [[nodiscard]] const std::optional<base::Failure>& failure() const { return failure_; }

private:
    void childExited(int status, const std::string& doubtfulWord);

    EventLoop& loop_;
    Launcher& launcher_;
    config::ProcessSettings settings_;
    Encoding encoding_;
    Pty pty_;
    Channel channel_;
    std::string term_;
    pid_t child_ = 0;
    std::optional<LoginRecord> record_;
    std::optional<base::Failure> failure_;
};

} // namespace glass::io
