#pragma once

#include "input/encoding/key_sequence.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "input/events.hpp"

#include <optional>

namespace glass::input {

/// A key by its code, as "CSI 27 ; modifiers ; code ~" or, in format 1, "CSI code ; modifiers u".
KeySequence codedKey(char32_t code, int modifierBits, int format);

/// The code for a keysym that is no character, from Unicode's private use areas.
char32_t privateUseCode(Keysym keysym);

/// What modifyOtherKeys makes of an ordinary key; nothing if the key sends its usual text.
/// `altEscapes` says that Alt is sent as an ESC prefix.
std::optional<KeySequence> modifiedOtherKey(const KeyEvent& key, int modifierBits, bool altEscapes,
                                            const KeyboardState& state);

} // namespace glass::input
