#pragma once

#include "app/services.hpp"
#include "base/geometry.hpp"
#include "io/channel.hpp"
#include "io/pty/pty_session.hpp"
#include "tmux/parser.hpp"

#include <cstddef>
#include <deque>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::app {

/// One run of a command that speaks tmux's control protocol. Destroying it hangs up, which
/// detaches.
class TmuxConnection final : io::Consumer {
public:
    /// None of these may destroy the connection.
    class Listener {
    public:
        virtual ~Listener() = default;

        /// Output from before the protocol has started.
        virtual void prompted(std::string_view bytes) = 0;
        /// Commands may be sent from now on.
        virtual void connected() = 0;
        virtual void paneOutput(int pane, std::string_view bytes) = 0;
        virtual void panePaused(int pane) = 0;
        virtual void layoutChanged(const tmux::LayoutChanged& change) = 0;
        virtual void sessionChanged() = 0;
        /// Nothing follows this. `orderly` says that the client was detached or its session ended.
        virtual void disconnected(bool orderly, const std::string& reason) = 0;
    };
    /// Gets a reply for each command, or for those up to the first that failed.
    using Done = std::function<void(std::span<const tmux::Reply>)>;

    /// Starts the command on a pty. Throws base::Failure.
    TmuxConnection(const Services& services, const std::vector<std::string>& command,
                   base::GridSize grid, Listener& listener);

    /// Answers a prompt. Keys that no prompt has asked for are dropped, as tmux would run them.
    void type(std::string_view bytes);
    /// tmux runs the commands with nothing in between.
    void send(std::span<const std::string> commands, Done done = {});
    void send(const std::string& command, Done done = {});
    /// Ends the connection as if it had been lost.
    void fail(const std::string& reason) { finish(false, reason); }

    [[nodiscard]] const tmux::Parser& parser() const { return parser_; }
    /// The name of a paste buffer that no other client uses.
    [[nodiscard]] const std::string& pasteBuffer() const { return pasteBuffer_; }

private:
    enum class Stage { silent, prompting, attaching, greeting, connected, ended };
    struct Request {
        std::size_t commands = 0;
        Done done;
        std::vector<tmux::Reply> replies;
    };

    std::size_t consume(std::string_view bytes) override;
    void sliceEnded(bool /*dry*/) override {}
    void ended() override;

    void handle(const tmux::Preamble& preamble);
    void handle(tmux::Started started);
    void handle(tmux::Reply& reply);
    void handle(const tmux::Output& output) { listener_.paneOutput(output.pane, output.bytes); }
    void handle(tmux::Paused paused) { listener_.panePaused(paused.pane); }
    void handle(const tmux::LayoutChanged& change) { listener_.layoutChanged(change); }
    void handle(tmux::SessionChanged /*change*/) { listener_.sessionChanged(); }
    void handle(const tmux::StrayLine& line);
    void handle(const tmux::Exit& exit);
    /// tmux reads commands before it has run its own command line, when there is no session for
    /// them yet. So nothing is sent until that has its reply.
    void greetAfter(const tmux::Reply& reply);
    void finish(bool orderly, const std::string& reason);

    Listener& listener_;
    tmux::Parser parser_;
    std::string pasteBuffer_;
    io::PtySession pty_;
    Stage stage_ = Stage::silent;
    /// Those that have been sent and not yet answered, the oldest first.
    std::deque<Request> requests_;
    /// The last error that tmux or the command has printed.
    std::string complaint_;
};

} // namespace glass::app
