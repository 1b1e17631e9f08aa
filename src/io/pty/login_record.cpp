#include "io/pty/login_record.hpp"

#include <chrono>
#include <csignal>
#include <utempter.h>
#include <utility>

namespace glass::io {
namespace {

/// Long enough for the first prompt to be drawn.
constexpr std::chrono::milliseconds recordDelay{100};

/// libutempter resets SIGCHLD's action, which discards a pending SIGCHLD. So the signal is raised
/// again.
void repeatChildSignal() {
    std::raise(SIGCHLD);
}

} // namespace

LoginRecord::LoginRecord(EventLoop& loop, int master, std::string host)
    : master_(master), delay_(loop, [master, host = std::move(host)] {
          utempter_add_record(master, host.c_str());
          repeatChildSignal();
      }) {
    delay_.start(recordDelay);
}

LoginRecord::~LoginRecord() {
    if (!delay_.running()) {
        utempter_remove_record(master_);
        repeatChildSignal();
    }
}

} // namespace glass::io
