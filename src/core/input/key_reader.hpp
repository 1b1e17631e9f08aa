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

    /// Call this when the focus changes, since the releases of held keys go to the new window.
    void reset();

private:
    Composer composer_;
    ModifierKeys modifierKeys_;
    /// The held keys that Compose has affected, by keycode. The value is the new keysym, or 0 if
    /// the key was swallowed.
    std::map<unsigned, Keysym> composed_;
};

} // namespace glass::input
