#pragma once

#include "app/pane/remote_session.hpp"
#include "base/descriptor.hpp"
#include "base/diagnostics.hpp"
#include "io/channel.hpp"
#include "io/event_loop.hpp"
#include "io/pty/child_command.hpp"
#include "io/write_queue.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace glass::app {

/// A pane's share of a connection to tmux. Its output goes through a pipe, so that the pane reads
/// it in slices, and can pause, without holding up the others.
class RelayedSession final : public RemoteSession {
public:
    /// In bytes.
    static constexpr std::size_t backlogLimit = std::size_t{4} << 20;

    /// Throws base::Failure.
    RelayedSession(io::EventLoop& loop, io::Consumer& consumer, std::string term);

    std::function<void(std::string_view)> onTyped = [](std::string_view) {};
    std::function<void(std::string_view)> onReport = [](std::string_view) {};
    /// Called from the loop when a backlog is gone.
    std::function<void()> onCaughtUp = [] {};
    /// The name of what is running in the pane.
    std::string program;

    void show(std::string_view bytes) { backlog_.write(bytes); }
    /// Does the same unless the backlog is at its limit, and returns whether it did.
    bool offer(std::string_view bytes) { return backlog_.writeWithin(backlogLimit, bytes); }
    [[nodiscard]] bool caughtUp() const { return backlog_.empty(); }

    void start(const io::ChildRequest& /*request*/) override {}
    io::Channel& channel() override { return channel_; }
    void type(std::string_view bytes) override { onTyped(bytes); }
    void report(std::string_view bytes) override { onReport(bytes); }
    void hangUp() override {}
    [[nodiscard]] bool running() const override { return true; }
    [[nodiscard]] const std::string& term() const override { return term_; }
    [[nodiscard]] const std::optional<base::Failure>& failure() const override { return failure_; }
    void sendBreak() override { type("\003"); }
    /// These are the usual ones, since tmux does not tell of a pane's own.
    [[nodiscard]] std::optional<char> eraseCharacter() const override { return '\177'; }
    [[nodiscard]] std::string specialCharacters() const override {
        return "\003\004\017\021\022\023\025\026\027\032\034\177";
    }
    [[nodiscard]] std::string foregroundProgram() const override;

private:
    struct Pipe {
        Pipe();
        base::Descriptor reading;
        base::Descriptor writing;
    };

    Pipe pipe_;
    io::Channel channel_;
    io::WriteQueue backlog_;
    std::string term_;
    std::optional<base::Failure> failure_;
};

} // namespace glass::app
