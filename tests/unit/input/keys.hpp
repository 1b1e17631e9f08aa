#pragma once

#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "input/keysyms.hpp"
#include "input/modifier_map.hpp"

#include <X11/keysym.h>
#include <cstddef>
#include <string_view>

namespace glass::input {

/// The usual PC mapping, in which Alt and Meta are one modifier.
inline const ModifierMap& pcModifiers() {
    static const ModifierMap map = [] {
        ModifierMap made;
        made.add(XK_Alt_L, {RealModifier::mod1});
        made.add(XK_Meta_L, {RealModifier::mod1});
        made.add(XK_Num_Lock, {RealModifier::mod2});
        made.add(XK_Super_L, {RealModifier::mod4});
        made.add(XK_Hyper_L, {RealModifier::mod4});
        return made;
    }();
    return map;
}

/// Gives the event what is held, from letters for Shift, Lock, Control, Alt, NumLock and the
/// Windows key, and from button numbers.
template <typename Event>
Event holding(std::string_view letters, Event event) {
    for (const char letter : letters) {
        if (const std::size_t index = std::string_view("SLCAN.W").find(letter);
            index != std::string_view::npos) {
            event.realModifiers |= {static_cast<RealModifier>(index)};
        } else {
            event.buttons |= {letter - '0'};
        }
    }
    event.modifiers = pcModifiers().meaningOf(event.realModifiers);
    return event;
}

/// A press such as "CS-a": the modifiers, and the key's unshifted keysym.
inline KeyEvent press(std::string_view description) {
    const std::size_t dash = description.find('-');
    KeyEvent key =
        holding(description.substr(0, dash == std::string_view::npos ? 0 : dash), KeyEvent{});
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
    key.identity = key.unshifted;
    key.shiftedIdentity = key.shifted;
    key.text = typedText(key);
    return key;
}

inline KeyEvent as(KeyEvent::Kind kind, KeyEvent key) {
    key.kind = kind;
    return key;
}

} // namespace glass::input
