#pragma once

#include "io/session.hpp"

#include <string_view>

namespace glass::app {

/// A session whose program has a terminal of its own elsewhere, as a pane of tmux has. That one
/// answers the program's queries, and its text is always UTF-8.
class RemoteSession : public io::Session {
public:
    /// Sends what the terminal says without being asked, such as where the pointer is.
    virtual void report(std::string_view bytes) = 0;
};

} // namespace glass::app
