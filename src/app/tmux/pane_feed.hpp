#pragma once

#include "app/tmux/connection.hpp"
#include "app/tmux/relayed_session.hpp"
#include "base/lifetime.hpp"
#include "tmux/name_filter.hpp"
#include "tmux/parser.hpp"

#include <span>
#include <string>
#include <string_view>

namespace glass::app {

/// Keeps a pane's terminal the same as tmux's. It passes the output on for as long as none is
/// missed, and otherwise starts again from a snapshot.
class PaneFeed {
public:
    PaneFeed(int pane, RelayedSession& session, int historyLines)
        : pane_(pane), session_(session), historyLines_(historyLines) {}

    /// The connection must last until disconnect().
    void connect(TmuxConnection& connection);
    void disconnect() { connection_ = nullptr; }

    void output(std::string_view bytes);
    /// Asks for a snapshot, as soon as the terminal has read what it has been given.
    void restore();
    void caughtUp();
    void sendInput(std::string_view bytes);

private:
    enum class Stage {
        live,
        /// Output is dropped until tmux has paused the pane, and then until the backlog is gone.
        pausing,
        draining,
        /// Output is newer than the snapshot, and can overtake it, so it is held.
        capturing
    };

    void replay(std::span<const tmux::Reply> replies);

    int pane_;
    RelayedSession& session_;
    int historyLines_;
    TmuxConnection* connection_ = nullptr;
    Stage stage_ = Stage::live;
    tmux::NameFilter names_;
    std::string held_;
    /// Whether output has been missed since the awaited snapshot was taken.
    bool missed_ = false;
    base::Lifetime lifetime_;
};

} // namespace glass::app
