#include "io/event_loop.hpp"

#include "base/diagnostics.hpp"

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <ctime>
#include <sys/signalfd.h>
#include <unistd.h>
#include <utility>

namespace glass::io {
namespace {

/// Visits the handles that exist now. Each is kept alive for its visit, and the list may grow.
template <typename State, typename Visit>
void forEachLive(const std::vector<std::weak_ptr<State>>& states, Visit visit) {
    for (std::size_t i = 0, count = states.size(); i < count; ++i) {
        if (const auto state = states[i].lock()) {
            visit(*state);
        }
    }
}

template <typename... Lists>
void forgetDestroyed(Lists&... lists) {
    (std::erase_if(lists, [](const auto& state) { return state.expired(); }), ...);
}

timespec toTimespec(Clock::duration duration) {
    const auto seconds = std::chrono::floor<std::chrono::seconds>(duration);
    return {seconds.count(), std::chrono::nanoseconds(duration - seconds).count()};
}

} // namespace

Watch::Watch(EventLoop& loop, int descriptor, std::function<void(Readiness)> callback)
    : state_(std::make_shared<State>(State{descriptor, {.read = true}, std::move(callback)})) {
    loop.watches_.emplace_back(state_);
}

Timer::Timer(EventLoop& loop, std::function<void()> callback)
    : state_(std::make_shared<State>(State{never, std::move(callback)})) {
    loop.timers_.emplace_back(state_);
}

SignalWatch::SignalWatch(EventLoop& loop, int signal, std::function<void()> callback)
    : state_(std::make_shared<State>(State{signal, std::move(callback)})) {
    loop.catchSignal(signal);
    loop.signals_.emplace_back(state_);
}

SleepHook::SleepHook(EventLoop& loop, std::function<bool()> callback)
    : state_(std::make_shared<State>(State{std::move(callback)})) {
    loop.hooks_.emplace_back(state_);
}

EventLoop::EventLoop() {
    sigemptyset(&caught_);
    sigprocmask(SIG_BLOCK, nullptr, &originalMask_);
}

EventLoop::~EventLoop() {
    leftovers_.clear();
    // A caught signal that is still pending would take its default action once unblocked.
    const timespec immediately{};
    while (sigtimedwait(&caught_, nullptr, &immediately) > 0) {
    }
    sigprocmask(SIG_SETMASK, &originalMask_, nullptr);
}

void EventLoop::finishLater(std::unique_ptr<Leftover> work) {
    leftovers_.push_back(std::move(work));
    leftoverCheck_ = Timer(*this, [this] { dropFinishedLeftovers(); });
    dropFinishedLeftovers();
}

void EventLoop::dropFinishedLeftovers() {
    std::erase_if(leftovers_, [](const auto& work) { return work->finished(); });
    if (!leftovers_.empty()) {
        leftoverCheck_.start(std::chrono::milliseconds(10));
    }
}

void EventLoop::run() {
    while (!quitting_) {
        turn();
    }
    quitting_ = false;
}

void EventLoop::turn() {
    const bool busy = runHooks();
    forgetDestroyed(watches_, timers_, signals_, hooks_);
    pollUntil(busy || quitting_ ? Clock::time_point() : nextDeadline());
    serveDescriptors();
    serveTimers();
}

void EventLoop::catchSignal(int signal) {
    if (sigismember(&caught_, signal) == 1) {
        return;
    }
    sigaddset(&caught_, signal);
    sigprocmask(SIG_BLOCK, &caught_, nullptr);
    // If our parent process ignored SIGCHLD, the kernel would reap our children without telling us.
    std::signal(signal, SIG_DFL);
    const int descriptor = signalfd(signalDescriptor_.get(), &caught_, SFD_NONBLOCK | SFD_CLOEXEC);
    if (descriptor < 0) {
        throw base::Failure("cannot watch signals: " + base::errorText(errno),
                            base::ExitCode::poll);
    }
    if (!signalDescriptor_) {
        signalDescriptor_.reset(descriptor);
        signalWatch_ = Watch(*this, descriptor, [this](Readiness) { serveSignals(); });
    }
}

bool EventLoop::runHooks() {
    bool busy = false;
    forEachLive(hooks_, [&busy](const SleepHook::State& hook) { busy |= hook.callback(); });
    return busy;
}

Clock::time_point EventLoop::nextDeadline() const {
    Clock::time_point earliest = Timer::never;
    forEachLive(timers_, [&earliest](const Timer::State& timer) {
        earliest = std::min(earliest, timer.deadline);
    });
    return earliest;
}

void EventLoop::pollUntil(Clock::time_point deadline) {
    polled_.clear();
    forEachLive(watches_, [this](const Watch::State& watch) {
        const auto events = static_cast<short>((watch.wanted.read ? POLLIN : 0) |
                                               (watch.wanted.write ? POLLOUT : 0));
        // poll() reports hang-ups even when no event is asked for, unless the descriptor is
        // negative.
        polled_.push_back({events != 0 ? watch.descriptor : -1, events, 0});
    });
    const bool timed = deadline != Timer::never;
    const timespec timeout =
        timed ? toTimespec(std::max(deadline - Clock::now(), Clock::duration())) : timespec{};
    if (ppoll(polled_.data(), polled_.size(), timed ? &timeout : nullptr, nullptr) < 0 &&
        errno != EINTR) {
        throw base::Failure("cannot wait for events: " + base::errorText(errno),
                            base::ExitCode::poll);
    }
}

void EventLoop::serveDescriptors() {
    constexpr int broken = POLLHUP | POLLERR | POLLNVAL;
    for (std::size_t i = 0; i < polled_.size(); ++i) {
        const int events = polled_[i].revents;
        const auto watch = events != 0 ? watches_[i].lock() : nullptr;
        if (!watch) {
            continue;
        }
        // An earlier callback of this turn may have withdrawn the interest.
        const Readiness ready{.read = watch->wanted.read && (events & (POLLIN | broken)) != 0,
                              .write = watch->wanted.write && (events & (POLLOUT | broken)) != 0};
        if (ready.read || ready.write) {
            watch->callback(ready);
        }
    }
}

void EventLoop::serveTimers() {
    forEachLive(timers_, [now = Clock::now()](Timer::State& timer) {
        if (timer.deadline <= now) {
            timer.deadline = Timer::never;
            timer.callback();
        }
    });
}

void EventLoop::serveSignals() {
    signalfd_siginfo info{};
    while (::read(signalDescriptor_.get(), &info, sizeof info) == sizeof info) {
        forEachLive(signals_, [&info](const SignalWatch::State& watch) {
            if (watch.signal == static_cast<int>(info.ssi_signo)) {
                watch.callback();
            }
        });
    }
}

} // namespace glass::io
