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
    /// Call this for every key event. Returns the real modifiers that are in force after it.
    RealModifiers follow(const KeyEvent& key, unsigned keycode, const ModifierMap& modifiers);

    /// Call this when events have been missed, as happens while another window has the focus.
    void reset() { *this = {}; }

private:
    struct Held {
        unsigned keycode;
        RealModifiers sets;
        /// Whether the press turned a lock on, which then stays on after the release.
        bool locks;
    };

    [[nodiscard]] RealModifiers setByHeldKeys() const;

    std::vector<Held> held_;
    /// The modifiers that are set by keys whose press we did not see.
    RealModifiers unexplained_;
};

} // namespace glass::input
