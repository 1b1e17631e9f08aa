#pragma once

#include "base/diagnostics.hpp"
#include "base/subscribers.hpp"
#include "io/event_loop.hpp"
#include "wayland/callback.hpp"
#include "wayland/protocols.hpp"

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace glass::wayland {

class PacedRequest;

/// The socket to the compositor. After listen(), nothing here waits.
///
/// libwayland buffers only 4 KB of requests, and gives the connection up if they do not fit into
/// the socket either. So whatever output or a timer can cause is a PacedRequest, or is held back
/// while the connection is congested.
class Connection {
public:
    /// Connects to the compositor that the environment names. Throws base::Failure.
    explicit Connection(io::EventLoop& loop);
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    [[nodiscard]] wl_display* display() const { return display_.get(); }
    [[nodiscard]] io::EventLoop& loop() const { return loop_; }

    /// Waits for the answers to all requests so far. Only for the start. Throws base::Failure.
    void roundTrip();
    /// Starts handing out events from the loop.
    void listen();
    /// Sends the requests now. Otherwise they go before the loop sleeps.
    void flush();
    /// Whether the socket is full, because the compositor does not read.
    [[nodiscard]] bool congested() const { return congested_; }

    base::Subscribers<> onDrained;
    /// Called when the connection has broken, after which the process ends.
    std::function<void(const base::Failure&)> beforeExit;

private:
    friend class PacedRequest;

    void read();
    void sendPacedRequests();
    [[nodiscard]] base::Failure failure() const;
    [[noreturn]] void die();

    io::EventLoop& loop_;
    std::string name_;
    std::unique_ptr<wl_display, void (*)(wl_display*)> display_;
    bool congested_ = false;
    io::Watch watch_;
    io::SleepHook hook_;

    std::vector<PacedRequest*> paced_;
    io::Timer pacer_;
    /// Comes back once the compositor has read the last round of paced requests.
    Callback receipt_;
};

/// A request that tells the compositor of some state, such as a title. However often that changes,
/// it is sent at most once for each round trip, and not at all while the compositor is stuck.
class PacedRequest {
public:
    /// `send` is called from the loop. It must write less than 4 KB, and destroy no PacedRequest.
    PacedRequest(Connection& connection, std::function<void()> send);
    PacedRequest(const PacedRequest&) = delete;
    PacedRequest& operator=(const PacedRequest&) = delete;
    ~PacedRequest();

    void schedule();
    [[nodiscard]] bool due() const { return due_; }

private:
    friend class Connection;

    Connection& connection_;
    std::function<void()> send_;
    bool due_ = false;
};

} // namespace glass::wayland
