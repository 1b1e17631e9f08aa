#pragma once

#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "input/modifier_map.hpp"

#include <vector>

namespace glass::input {

/// Follows the modifier keys, to tell which modifiers hold after an event. Window systems tell only
/// which held before it.
class ModifierKeys {
public:
    /// To be shown every key event. Returns the real modifiers that hold after it.
    RealModifiers follow(const KeyEvent& key, unsigned keycode, const ModifierMap& modifiers);

    /// For when events have been missed, as while another window had the focus.
    void reset() { *this = {}; }

private:
    struct Held {
        unsigned keycode;
        RealModifiers sets;
        /// It has turned a lock on, which its release leaves on.
        bool locks;
    };

    [[nodiscard]] RealModifiers setByHeldKeys() const;

    std::vector<Held> held_;
    /// What is set by keys that were not seen going down.
    RealModifiers unexplained_;
};

} // namespace glass::input
