#pragma once

#include "input/composer.hpp"
#include "input/events.hpp"
#include "input/key_description.hpp"
#include "input/modifier_keys.hpp"
#include "input/modifier_map.hpp"

#include <map>

namespace glass::input {

/// Completes the key events of one keyboard, whichever window system they come from. It describes
/// each key, follows the modifier keys, and applies dead keys and Compose.
class KeyReader {
public:
    /// The event must have its kind, its keysym and its real modifiers. Returns false if a Compose
    /// sequence swallows it.
    bool read(KeyEvent& key, KeyPlace place, const KeysymLookup& keysymAt,
              const ModifierMap& modifiers);

    /// For a change of focus, since the releases go to whoever has it.
    void reset();

private:
    Composer composer_;
    ModifierKeys modifierKeys_;
    /// By keycode, the keys that are down and that Compose has swallowed (0) or changed.
    std::map<unsigned, Keysym> composed_;
};

} // namespace glass::input
