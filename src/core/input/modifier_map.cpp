#include "input/modifier_map.hpp"

#include <X11/keysym.h>

namespace glass::input {

void ModifierMap::add(Keysym keysym, RealModifiers modifiers) {
    keys_.emplace_back(keysym, modifiers);
}

RealModifiers ModifierMap::setBy(Keysym keysym) const {
    RealModifiers result;
    for (const auto& [key, modifiers] : keys_) {
        if (key == keysym) {
            result |= modifiers;
        }
    }
    return result;
}

RealModifiers ModifierMap::shortcutModifiers() const {
    RealModifiers result{RealModifier::control};
    for (Keysym keysym = XK_Meta_L; keysym <= XK_Hyper_R; ++keysym) {
        result |= setBy(keysym);
    }
    return result;
}

Modifiers ModifierMap::meaningOf(RealModifiers real) const {
    using enum RealModifier;
    Modifiers held;
    held.shift = real.has(shift);
    held.capsLock = real.has(lock);
    held.control = real.has(control);
    real -= {shift, lock, control};
    // Layouts put Alt and Meta on one modifier, and Super and Hyper on another. The first name
    // wins.
    const auto take = [&](Keysym left, Keysym right) {
        const RealModifiers named = setBy(left) | setBy(right);
        return std::exchange(real, real - named).hasAny(named);
    };
    held.numLock = take(XK_Num_Lock, XK_Num_Lock);
    held.alt = take(XK_Alt_L, XK_Alt_R);
    held.meta = take(XK_Meta_L, XK_Meta_R);
    held.super = take(XK_Super_L, XK_Super_R);
    held.hyper = take(XK_Hyper_L, XK_Hyper_R);
    return held;
}

} // namespace glass::input
