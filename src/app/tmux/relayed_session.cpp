#include "app/tmux/relayed_session.hpp"

#include "io/foreground.hpp"

#include <array>
#include <cerrno>
#include <fcntl.h>
#include <unistd.h>
#include <utility>

namespace glass::app {

RelayedSession::Pipe::Pipe() {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC | O_NONBLOCK) != 0) {
        throw base::Failure("cannot open a pane for tmux: " + base::errorText(errno));
    }
    reading.reset(ends[0]);
    writing.reset(ends[1]);
}

RelayedSession::RelayedSession(io::EventLoop& loop, io::Consumer& consumer, std::string term)
    : channel_(loop, pipe_.reading.get(), consumer),
      backlog_(loop, pipe_.writing.get(), [this] { onCaughtUp(); }), term_(std::move(term)) {}

std::string RelayedSession::foregroundProgram() const {
    return io::isShellName(program) ? "" : program;
}

} // namespace glass::app
