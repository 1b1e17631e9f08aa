#pragma once

#include "app/invocation.hpp"
#include "base/relay.hpp"

#include <cstddef>
#include <string_view>

namespace glass::app {

/// Hears what happens in a pane. This and the terminal's ports are a pane's only ways to its
/// window.
class PaneListener {
public:
    virtual ~PaneListener() = default;

    /// The user has changed what the pane shows.
    virtual void frameNeeded() {}
    /// `dry` says that the program has nothing more to say for now.
    virtual void outputArrived(std::size_t /*bytes*/, bool /*dry*/) {}
    /// The output that follows is an answer that the user is waiting for.
    virtual void userTyped() {}
    virtual void hidePointer(bool /*untilMoved*/) {}
    virtual void ringBell(int /*volume*/) {}
    virtual void perform(std::string_view /*action*/, const Invocation& /*invocation*/) {}
    /// The session has ended, and the pane is not held open.
    virtual void ended() {}
};

/// The parts of a pane keep a reference to this, so that the pane can move to another window.
using PaneRelay = base::Relay<PaneListener>;

} // namespace glass::app
