#include "input/modifier_map.hpp"

#include <X11/keysym.h>

namespace glass::input {

void ModifierMap::add(Keysym keysym, unsigned bits) {
    keys_.emplace_back(keysym, bits);
}

unsigned ModifierMap::bitsOf(Keysym keysym) const {
    unsigned result = 0;
    for (const auto& [key, bits] : keys_) {
        result |= key == keysym ? bits : 0;
    }
    return result;
}

Modifiers ModifierMap::meaningOf(unsigned state) const {
    // Layouts put Alt and Meta on one bit, and Super and Hyper on another: the first name wins.
    const auto take = [&](Keysym left, Keysym right) {
        const unsigned bits = (bitsOf(left) | bitsOf(right)) & ~(shiftBit | lockBit | controlBit);
        return (std::exchange(state, state & ~bits) & bits) != 0;
    };
    Modifiers held;
    held.shift = (state & shiftBit) != 0;
    held.capsLock = (state & lockBit) != 0;
    held.control = (state & controlBit) != 0;
    held.numLock = take(XK_Num_Lock, XK_Num_Lock);
    held.alt = take(XK_Alt_L, XK_Alt_R);
    held.meta = take(XK_Meta_L, XK_Meta_R);
    held.super = take(XK_Super_L, XK_Super_R);
    held.hyper = take(XK_Hyper_L, XK_Hyper_R);
    return held;
}

} // namespace glass::input
