#pragma once

#include "base/descriptor.hpp"
#include "io/faults.hpp"
#include "io/leftover.hpp"

#include <chrono>
#include <csignal>
#include <functional>
#include <memory>
#include <poll.h>
#include <vector>

namespace glass::io {

using Clock = std::chrono::steady_clock;

class EventLoop;

/// What a descriptor is wanted for, or is ready for.
struct Readiness {
    bool read = false;
    bool write = false;
};

/// Calls back for as long as a descriptor is ready. A hang-up or an error counts as ready.
class Watch {
public:
    Watch() = default;
    /// Starts out wanting to read only.
    Watch(EventLoop& loop, int descriptor, std::function<void(Readiness)> callback);

    void wantRead(bool wanted) { state_->wanted.read = wanted; }
    void wantWrite(bool wanted) { state_->wanted.write = wanted; }
    explicit operator bool() const { return state_ != nullptr; }

private:
    friend class EventLoop;
    struct State {
        int descriptor;
        Readiness wanted;
        std::function<void(Readiness)> callback;
    };
    std::shared_ptr<State> state_;
};

/// Calls back once each time it is started. Starting and stopping make no system call.
class Timer {
public:
    Timer() = default;
    /// Starts out stopped.
    Timer(EventLoop& loop, std::function<void()> callback);

    /// Replaces any earlier deadline.
    void start(Clock::duration delay) { startAt(Clock::now() + delay); }
    void startAt(Clock::time_point deadline) { state_->deadline = deadline; }
    void stop() { state_->deadline = never; }
    [[nodiscard]] bool running() const { return state_ && state_->deadline != never; }

private:
    friend class EventLoop;
    static constexpr Clock::time_point never = Clock::time_point::max();
    struct State {
        Clock::time_point deadline;
        std::function<void()> callback;
    };
    std::shared_ptr<State> state_;
};

/// Calls back from the loop after a signal arrives. The signal stays blocked while the loop lives.
class SignalWatch {
public:
    SignalWatch() = default;
    SignalWatch(EventLoop& loop, int signal, std::function<void()> callback);

private:
    friend class EventLoop;
    struct State {
        int signal;
        std::function<void()> callback;
    };
    std::shared_ptr<State> state_;
};

/// Calls back before every poll, in order of creation.
class SleepHook {
public:
    SleepHook() = default;
    /// The callback returns true if it has more work, which keeps the loop from blocking.
    SleepHook(EventLoop& loop, std::function<bool()> callback);

private:
    friend class EventLoop;
    struct State {
        std::function<bool()> callback;
    };
    std::shared_ptr<State> state_;
};

/// Waits for descriptors, timers and signals on one thread.
///
/// The handles above are movable, and their callbacks end when they are destroyed or assigned `{}`.
/// A callback may create or destroy any handle, including its own, but must not call turn() or
/// run().
class EventLoop {
public:
    EventLoop();
    EventLoop(const EventLoop&) = delete;
    EventLoop& operator=(const EventLoop&) = delete;
    ~EventLoop();

    /// Calls turn() until `quit` is called.
    void run();
    void quit() { quitting_ = true; }

    /// Runs the hooks, sleeps until something happens, then serves descriptors and due timers.
    void turn();

    /// Callbacks report their errors here, as they have no caller to return them to.
    Faults& faults() { return faults_; }
    /// Keeps the work until it is finished. Whatever is left when the loop ends is finished at that
    /// point.
    void finishLater(std::unique_ptr<Leftover> work);

private:
    friend class Watch;
    friend class Timer;
    friend class SignalWatch;
    friend class SleepHook;

    void catchSignal(int signal);
    bool runHooks();
    [[nodiscard]] Clock::time_point nextDeadline() const;
    void pollUntil(Clock::time_point deadline);
    void serveDescriptors();
    void serveTimers();
    void serveSignals();
    void dropFinishedLeftovers();

    std::vector<std::weak_ptr<Watch::State>> watches_;
    std::vector<std::weak_ptr<Timer::State>> timers_;
    std::vector<std::weak_ptr<SignalWatch::State>> signals_;
    std::vector<std::weak_ptr<SleepHook::State>> hooks_;
    /// Parallel to the start of `watches_`.
    std::vector<pollfd> polled_;

    sigset_t caught_{};
    sigset_t originalMask_{};
    base::Descriptor signalDescriptor_;
    Watch signalWatch_;
    Faults faults_;
    std::vector<std::unique_ptr<Leftover>> leftovers_;
    Timer leftoverCheck_;
    bool quitting_ = false;
};

} // namespace glass::io
