#include "input/modifier_keys.hpp"

#include "input/keysyms.hpp"

#include <X11/keysym.h>
#include <algorithm>

namespace glass::input {
namespace {

bool isLockKey(Keysym keysym) {
    return keysym == XK_Caps_Lock || keysym == XK_Shift_Lock || keysym == XK_Num_Lock;
}

RealModifiers effectOf(Keysym keysym, const ModifierMap& modifiers) {
    // Where both Shift keys together make Caps Lock, the map lists them under both modifiers.
    constexpr RealModifiers lock{RealModifier::lock};
    if (keysym == XK_Caps_Lock) {
        return lock;
    }
    return isModifierKey(keysym) ? modifiers.setBy(keysym) - lock : RealModifiers();
}

} // namespace

RealModifiers ModifierKeys::setByHeldKeys() const {
    RealModifiers set;
    for (const Held& key : held_) {
        set |= key.sets;
    }
    return set;
}

RealModifiers ModifierKeys::follow(const KeyEvent& key, unsigned keycode,
                                   const ModifierMap& modifiers) {
    // A grab or an input method may have taken a release, so the event's own modifiers are trusted
    // first.
    const RealModifiers before = key.realModifiers;
    std::erase_if(held_, [before](const Held& held) { return !before.hasAll(held.sets); });
    unexplained_ = before - (setByHeldKeys() - unexplained_);

    const auto seen = std::ranges::find(held_, keycode, &Held::keycode);
    if (key.kind != KeyEvent::Kind::release) {
        const RealModifiers sets = effectOf(key.keysym, modifiers);
        if (seen == held_.end() && !sets.empty()) {
            const bool locking = isLockKey(key.keysym);
            held_.push_back({keycode, sets, locking && !before.hasAll(sets)});
            unexplained_ -= locking ? sets : RealModifiers();
        }
        return before | sets;
    }
    Held released{keycode, effectOf(key.unshifted, modifiers), isLockKey(key.unshifted)};
    if (seen != held_.end()) {
        released = *seen;
        held_.erase(seen);
    } else {
        unexplained_ -= released.sets;
    }
    return released.locks ? before : before - (released.sets - setByHeldKeys() - unexplained_);
}

} // namespace glass::input
