#pragma once

#include "io/event_loop.hpp"

#include <string>

namespace glass::io {

/// An entry in utmp and wtmp, for as long as this lives.
class LoginRecord {
public:
    /// The entry is made a moment later, because libutempter forks and waits for a helper.
    LoginRecord(EventLoop& loop, int master, std::string host);
    LoginRecord(const LoginRecord&) = delete;
    LoginRecord& operator=(const LoginRecord&) = delete;
    ~LoginRecord();

private:
    int master_;
    Timer delay_;
};

} // namespace glass::io
