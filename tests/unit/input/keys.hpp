#pragma once

#include "input/keysyms.hpp"
#include "input/modifier_map.hpp"

#include <X11/keysym.h>

namespace glass::input {

/// The usual PC mapping, in which Alt and Meta are one modifier.
inline const ModifierMap& pcModifiers() {
    static const ModifierMap map = [] {
        ModifierMap made;
        made.add(XK_Alt_L, 0x8);
        made.add(XK_Meta_L, 0x8);
        made.add(XK_Num_Lock, 0x10);
        made.add(XK_Super_L, 0x40);
        made.add(XK_Hyper_L, 0x40);
        return made;
    }();
    return map;
}

/// From letters for Shift, Lock, Control, Alt, NumLock and the Windows key, and button numbers.
inline unsigned stateOf(std::string_view letters) {
    unsigned state = 0;
    for (const char letter : letters) {
        state |= 1U << std::string_view("SLCAN.W.12345").find(letter);
    }
    return state;
}

/// A press such as "CS-a": the modifiers, and the key's unshifted keysym.
inline KeyEvent press(std::string_view description) {
    const std::size_t dash = description.find('-');
    KeyEvent key;
    key.state = dash == std::string_view::npos ? 0 : stateOf(description.substr(0, dash));
    key.modifiers = pcModifiers().meaningOf(key.state);
    key.unshifted = key.latin = keysymNamed(description.substr(dash + 1));
    key.shifted = key.unshifted == XK_Tab ? XK_ISO_Left_Tab : upperCase(key.unshifted);
    for (unsigned keycode = 0; keycode < 64; ++keycode) {
        if (usKeysym(keycode, false) == key.unshifted) {
            key.shifted = usKeysym(keycode, true);
            key.physical = key.unshifted;
        }
    }
    key.latinShifted = key.shifted;
    if (key.unshifted == XK_Cyrillic_es) {
        key.latin = key.physical = XK_c;
        key.latinShifted = XK_C;
    }
    key.keysym = key.modifiers.shift      ? key.shifted
                 : key.modifiers.capsLock ? upperCase(key.unshifted)
                                          : key.unshifted;
    key.text = typedText(key);
    return key;
}

inline KeyEvent as(KeyEvent::Kind kind, KeyEvent key) {
    key.kind = kind;
    return key;
}

} // namespace glass::input
