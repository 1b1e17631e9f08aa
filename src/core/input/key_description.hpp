#pragma once

#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "input/modifier_map.hpp"

#include <functional>

namespace glass::input {

/// A key in one of the keymap's layouts, which XKB calls groups.
struct KeyPlace {
    /// The kernel's code plus 8, as XKB counts.
    unsigned keycode = 0;
    /// From 0.
    unsigned layout = 0;
};

/// The keysym that the keymap gives a key under these modifiers, or 0.
using KeysymLookup = std::function<Keysym(KeyPlace, RealModifiers)>;

/// Fills in what the keymap says of a key: the meaning of its modifiers, its other keysyms and its
/// text. The event must have its keysym and its real modifiers.
void describeKey(KeyEvent& key, KeyPlace place, const KeysymLookup& keysymAt,
                 const ModifierMap& modifiers);

} // namespace glass::input
