#include "input/key_reader.hpp"

#include "input/held_sets.hpp"
#include "input/keysyms.hpp"

namespace glass::input {

bool KeyReader::read(KeyEvent& key, KeyPlace place, const KeysymLookup& keysymAt,
                     const ModifierMap& modifiers) {
    describeKey(key, place, keysymAt, modifiers);
    const RealModifiers after = modifierKeys_.follow(key, place.keycode, modifiers);
    if (isModifierKey(key.keysym)) {
        key.modifiersAfter = modifiers.meaningOf(after);
    }

    // A program must get a release with the same keysym as the press, and none for a swallowed
    // press.
    const auto composed = composed_.extract(place.keycode);
    if (key.kind == KeyEvent::Kind::release) {
        if (composed) {
            key.identity = lowerCase(composed.mapped());
            key.shiftedIdentity = composed.mapped();
        }
        return !composed || composed.mapped() != 0;
    }
    const Keysym identity = key.identity;
    if (!composer_.feed(key)) {
        composed_[place.keycode] = 0;
        return false;
    }
    if (key.identity != identity) {
        composed_[place.keycode] = key.keysym;
    }
    return true;
}

void KeyReader::reset() {
    composer_.reset();
    modifierKeys_.reset();
    composed_.clear();
}

} // namespace glass::input
