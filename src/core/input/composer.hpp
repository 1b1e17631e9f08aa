#pragma once

#include "input/events.hpp"

#include <memory>

struct xkb_compose_state;

namespace glass::input {

/// Dead keys and Compose sequences, in any locale. The table is read when a key first needs it.
class Composer {
public:
    /// Returns false if a sequence swallows the key. The key that ends a sequence is replaced by
    /// its result.
    bool feed(KeyEvent& key);
    /// Abandons a sequence that has been begun.
    void reset();

private:
    struct Release {
        void operator()(xkb_compose_state* state) const;
    };

    bool needsTable(Keysym keysym);
    void load();

    std::unique_ptr<xkb_compose_state, Release> state_;
    bool loaded_ = false;
    bool lookedForUserTable_ = false;
};

} // namespace glass::input
