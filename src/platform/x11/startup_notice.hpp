#pragma once

#include "x11/connection.hpp"

#include <string>

namespace glass::x11 {

/// Our part in the start-up notification protocol, by which a launcher shows that we are on our
/// way and the window manager learns which click asked for us.
class StartupNotice {
public:
    /// Takes DESKTOP_STARTUP_ID out of the environment, so that nothing we start can use it again.
    explicit StartupNotice(Connection& connection);

    /// Before the main window is mapped.
    void mark(::Window leader) const;
    /// After it has been.
    void finish() const;

private:
    Connection& connection_;
    std::string id_;
};

} // namespace glass::x11
