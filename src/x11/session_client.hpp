#pragma once

#include "config/settings/window_settings.hpp"
#include "x11/connection.hpp"

// The tag of SMlib's SmcConn, whose header defines macros that are best kept out of ours.
struct _SmcConn; // NOLINT(readability-identifier-naming)

namespace glass::x11 {

/// Lets a session manager restart the terminal at the next login, and end it at logout (XSMP).
class SessionClient {
public:
    /// Does nothing unless SESSION_MANAGER is set, and connects only once start-up is over.
    SessionClient(Connection& connection, ::Window leader, const config::WindowSettings& settings,
                  std::vector<std::string> command, std::function<void()> quit);
    SessionClient(const SessionClient&) = delete;
    SessionClient& operator=(const SessionClient&) = delete;
    ~SessionClient() { disconnect(); }

private:
    void connect();
    void publishId() const;
    void disconnect();
    void serve();
    void describe() const;

    Connection& connection_;
    ::Window leader_;
    std::string id_;
    std::vector<std::string> command_;
    std::function<void()> quit_;
    _SmcConn* session_ = nullptr;
    bool toldToQuit_ = false;
    io::Timer start_;
    io::Watch watch_;
};

} // namespace glass::x11
