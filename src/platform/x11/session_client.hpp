#pragma once

#include "base/subscribers.hpp"
#include "config/settings/window_settings.hpp"
#include "io/event_loop.hpp"
#include "platform/capabilities.hpp"
#include "x11/connection.hpp"

#include <functional>
#include <string>
#include <vector>

// The tag of SMlib's SmcConn, whose header defines macros that are best kept out of ours.
struct _SmcConn; // NOLINT(readability-identifier-naming)

namespace glass::x11 {

/// Lets a session manager restart the terminal at the next login, and end it at logout (XSMP).
class SessionClient final : public platform::SessionManagement {
public:
    explicit SessionClient(Connection& connection) : connection_(connection) {}
    SessionClient(const SessionClient&) = delete;
    SessionClient& operator=(const SessionClient&) = delete;
    ~SessionClient() override { disconnect(); }

    /// Does nothing unless SESSION_MANAGER is set, and connects only once start-up is over.
    void join(const config::WindowSettings& settings, std::vector<std::string> command,
              std::function<void()> quit) override;
    base::Subscription enrol(const platform::WindowProperties& window) override;

private:
    void connect();
    void disconnect();
    void serve();
    void describe() const;

    Connection& connection_;
    std::string id_;
    /// One for each window that carries the id.
    base::Subscribers<> onNewId_;
    std::vector<std::string> command_;
    std::function<void()> quit_;
    _SmcConn* session_ = nullptr;
    bool toldToQuit_ = false;
    io::Timer start_;
    io::Watch watch_;
};

} // namespace glass::x11
