#include "io/process/signal_policy.hpp"

#include <csignal>
#include <utility>

namespace glass::io {

void ignoreHarmlessSignals() {
    for (const int signal : {SIGHUP, SIGTTOU, SIGPIPE, SIGXFSZ}) {
        std::signal(signal, SIG_IGN);
    }
}

EndingSignals::EndingSignals(EventLoop& loop, std::function<void()> onSignal)
    : onSignal_(std::move(onSignal)),
      watches_{watch(loop, SIGINT), watch(loop, SIGQUIT), watch(loop, SIGTERM)} {}

SignalWatch EndingSignals::watch(EventLoop& loop, int signal) {
    return {loop, signal, [this, signal] {
                exitCode_ = static_cast<base::ExitCode>(signal);
                onSignal_();
            }};
}

} // namespace glass::io
