#include "app/tmux/pane_feed.hpp"

#include "tmux/commands.hpp"
#include "tmux/snapshot.hpp"

#include <fmt/format.h>
#include <optional>
#include <utility>
#include <vector>

namespace glass::app {

void PaneFeed::connect(TmuxConnection& connection) {
    connection_ = &connection;
    stage_ = Stage::live;
}

void PaneFeed::output(std::string_view bytes) {
    if (stage_ == Stage::live && !session_.offer(names_.filter(bytes))) {
        restore();
    } else if (stage_ == Stage::capturing) {
        missed_ = missed_ || held_.size() > RelayedSession::backlogLimit;
        held_ += missed_ ? "" : bytes;
    }
}

void PaneFeed::restore() {
    missed_ = true;
    if (stage_ != Stage::live || connection_ == nullptr) {
        return;
    }
    stage_ = Stage::pausing;
    connection_->send(fmt::format("refresh-client -A '%{}:pause'", pane_),
                      lifetime_.guard([this](std::span<const tmux::Reply>) {
                          stage_ = Stage::draining;
                          caughtUp();
                      }));
}

void PaneFeed::caughtUp() {
    if (stage_ != Stage::draining || !session_.caughtUp() || connection_ == nullptr) {
        return;
    }
    stage_ = Stage::capturing;
    missed_ = false;
    held_.clear();
    std::vector<std::string> commands =
        tmux::snapshotCommands(pane_, historyLines_, connection_->parser());
    commands.push_back(fmt::format("refresh-client -A '%{}:continue'", pane_));
    connection_->send(commands, lifetime_.guard([this](std::span<const tmux::Reply> replies) {
        replay(replies);
    }));
}

void PaneFeed::replay(std::span<const tmux::Reply> replies) {
    stage_ = Stage::live;
    // There is no snapshot of a pane that has just closed.
    if (const std::optional<std::string> snapshot = tmux::replaySnapshot(replies)) {
        names_ = {};
        session_.show(names_.filter(*snapshot + std::exchange(held_, {})));
        if (missed_) {
            restore();
        }
    }
}

void PaneFeed::sendInput(std::string_view bytes) {
    if (connection_ != nullptr) {
        for (const std::string& command :
             tmux::inputCommands(pane_, bytes, connection_->pasteBuffer())) {
            connection_->send(command);
        }
    }
}

} // namespace glass::app
