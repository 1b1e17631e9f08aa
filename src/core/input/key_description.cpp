#include "input/key_description.hpp"

#include "input/keysyms.hpp"

#include <X11/keysym.h>
#include <tuple>
#include <utility>

namespace glass::input {
namespace {

constexpr unsigned mostLayouts = 4;

/// A key's keysyms without Shift and with it.
std::pair<Keysym, Keysym> levelsOf(const KeysymLookup& keysymAt, KeyPlace place,
                                   RealModifiers held = {}) {
    return {keysymAt(place, held), keysymAt(place, held | RealModifiers{RealModifier::shift})};
}

/// A layout is taken to be Latin unless its home row is in another script.
bool isLatinLayout(const KeysymLookup& keysymAt, unsigned layout) {
    constexpr unsigned homeRowKey = 41;
    return !isNonLatin(keysymAt({homeRowKey, layout}, {}));
}

void findLatinKeysyms(KeyEvent& key, KeyPlace place, const KeysymLookup& keysymAt) {
    key.latin = key.unshifted;
    key.latinShifted = key.shifted;
    if (usKeysym(place.keycode, false) == 0 || characterOf(key.unshifted) == 0 ||
        isLatinLayout(keysymAt, place.layout)) {
        return;
    }
    key.latin = usKeysym(place.keycode, false);
    key.latinShifted = usKeysym(place.keycode, true);
    for (unsigned layout = 0; layout < mostLayouts; ++layout) {
        if (isLatinLayout(keysymAt, layout)) {
            std::tie(key.latin, key.latinShifted) = levelsOf(keysymAt, {place.keycode, layout});
            return;
        }
    }
}

/// Finds the keysyms that name the key, on the level that AltGr, Num Lock or the like has chosen.
void findIdentity(KeyEvent& key, KeyPlace place, const KeysymLookup& keysymAt,
                  const ModifierMap& modifiers) {
    constexpr RealModifiers shift{RealModifier::shift};
    constexpr RealModifiers lock{RealModifier::lock};
    const RealModifiers levelShifts =
        modifiers.setBy(XK_ISO_Level3_Shift) | modifiers.setBy(XK_ISO_Level5_Shift);
    const RealModifiers choosing =
        key.realModifiers - (modifiers.shortcutModifiers() - levelShifts);
    const auto level = levelsOf(keysymAt, place, choosing - shift - lock);
    key.identity = key.unshifted;
    key.shiftedIdentity = keysymAt(place, choosing | shift);
    if (isModifierKey(key.unshifted) || level == std::pair(key.unshifted, key.shifted)) {
        return;
    }
    // As in kitty, the key is named by what it types, but by the small letter if it has both.
    const Keysym typed = keysymAt(place, choosing);
    key.identity = lowerCase(typed) == level.first ? level.first : typed;
    // Some keymaps give Hyper and the fifth level the same real modifier. Here it chose the level,
    // so it is not Hyper.
    key.modifiers = modifiers.meaningOf(key.realModifiers - levelShifts);
}

} // namespace

void describeKey(KeyEvent& key, KeyPlace place, const KeysymLookup& keysymAt,
                 const ModifierMap& modifiers) {
    key.modifiers = modifiers.meaningOf(key.realModifiers);
    std::tie(key.unshifted, key.shifted) = levelsOf(keysymAt, place);
    findIdentity(key, place, keysymAt, modifiers);
    if (isKeypadKey(key.unshifted)) {
        key.shifted = keysymAt(place, modifiers.setBy(XK_Num_Lock));
    }
    key.physical = pcKeysym(place.keycode);
    findLatinKeysyms(key, place, keysymAt);
    key.text = typedText(key);
}

} // namespace glass::input
