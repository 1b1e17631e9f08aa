#pragma once

namespace glass::io {

/// Work that outlives its owner, such as the backlog of a log whose pane has closed. The event loop
/// keeps it, so that no other pane waits for it. Its destructor does what is left, and may block.
class Leftover {
public:
    virtual ~Leftover() = default;

    /// Whether it is done or has given up, so that destroying it will not block.
    [[nodiscard]] virtual bool finished() = 0;
};

} // namespace glass::io
