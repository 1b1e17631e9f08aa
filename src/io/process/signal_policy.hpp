#pragma once

#include "base/diagnostics.hpp"
#include "io/event_loop.hpp"

#include <array>
#include <functional>

namespace glass::io {

/// Keeps the process going when the terminal that started it closes, when it writes to that
/// terminal from the background, and when a write fails. Call it first thing in `main`.
/// The programs that a Launcher starts do not inherit this.
void ignoreHarmlessSignals();

/// Watches for the signals that ask the terminal to end, so that it can end in good order.
class EndingSignals {
public:
    EndingSignals(EventLoop& loop, std::function<void()> onSignal);
    EndingSignals(const EndingSignals&) = delete;
    EndingSignals& operator=(const EndingSignals&) = delete;

    /// The number of the signal that came, as in xterm, or success if none has.
    [[nodiscard]] base::ExitCode exitCode() const { return exitCode_; }

private:
    SignalWatch watch(EventLoop& loop, int signal);

    std::function<void()> onSignal_;
    std::array<SignalWatch, 3> watches_;
    base::ExitCode exitCode_ = base::ExitCode::success;
};

} // namespace glass::io
