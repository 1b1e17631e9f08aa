#include "input/encoding/other_keys.hpp"

#include "input/keysyms.hpp"

#include <X11/keysym.h>
#include <cstddef>

namespace glass::input {
namespace {

/// Whether Control makes a control character of it by the usual rule.
bool isControllable(Keysym keysym) {
    return keysym >= '@' && keysym <= 0x7f;
}

bool typesControl(const KeyEvent& key) {
    return key.text.size() == 1 &&
           (static_cast<unsigned char>(key.text[0]) < ' ' || key.text[0] == 0x7f);
}

/// The modifiers that level 1 reports: none for combinations that already have a meaning.
int levelOneModifiers(const KeyEvent& key, Keysym keysym, int bits, bool altEscapes) {
    if (keysym == XK_BackSpace || keysym == XK_Delete || keysym == XK_ISO_Left_Tab) {
        return 0;
    }
    const bool alt = (bits & altParameter) != 0;
    const bool control = (bits & controlParameter) != 0;
    if (keysym == XK_Return || keysym == XK_Tab) {
        return alt ? bits & ~(altParameter | controlParameter) : bits;
    }
    const bool wellKnown = isControllable(keysym) || typesControl(key);
    if (wellKnown && (bits & ~(shiftParameter | controlParameter)) == 0) {
        return 0;
    }
    if (!typesControl(key) && !control) {
        bits &= ~shiftParameter;
    }
    if (alt && (altEscapes || bits == altParameter)) {
        bits &= ~altParameter;
    }
    if (alt && control && isControllable(keysym)) {
        bits &= ~(altParameter | controlParameter);
    }
    const bool character = keysym < XK_BackSpace;
    return wellKnown && character && (bits == shiftParameter || bits == controlParameter) ? 0
                                                                                          : bits;
}

bool levelTwoApplies(Keysym keysym, int bits) {
    switch (keysym) {
    case XK_BackSpace: return (bits & ~controlParameter) != 0;
    case XK_Delete:
    case XK_Escape:
    case XK_Return:
    case XK_Tab:
    case XK_space: return bits != 0;
    default: return (bits & ~shiftParameter) != 0 || (bits != 0 && isControllable(keysym));
    }
}

} // namespace

KeySequence codedKey(char32_t code, int modifierBits, int format) {
    KeySequence sequence{KeySequence::Introducer::csi, format == 0 ? '~' : 'u'};
    sequence.addParameter(format == 0 ? 27 : static_cast<int>(code));
    sequence.addParameter(modifierBits + 1);
    if (format == 0) {
        sequence.addParameter(static_cast<int>(code));
    }
    return sequence;
}

char32_t privateUseCode(Keysym keysym) {
    return keysym >= 0xfd00 && keysym <= 0xffff ? 0xe000 + (keysym - 0xfd00)
                                                : 0xf0000 + (keysym & 0xffff);
}

std::optional<KeySequence> modifiedOtherKey(const KeyEvent& key, int modifierBits, bool altEscapes,
                                            const KeyboardState& state) {
    constexpr auto group = static_cast<std::size_t>(KeyGroup::other);
    const int level = state.modify[group];
    Keysym keysym = controlledKeysym(key);
    int bits = modifierBits & ~state.otherKeysIgnoredModifiers;
    int deciding = bits;
    if (keysym == XK_BackSpace && state.backarrowSendsBackspace == key.modifiers.control) {
        keysym = XK_Delete;
        deciding &= ~controlParameter;
    }
    const char32_t code = keysym == XK_ISO_Left_Tab ? '\t' : characterOf(keysym);
    if (level <= 0 || code == 0) {
        return std::nullopt;
    }
    if (level == 1) {
        bits = levelOneModifiers(key, keysym, bits, altEscapes);
    }
    if (level == 1 ? bits == 0 : level == 2 && !levelTwoApplies(keysym, deciding)) {
        return std::nullopt;
    }
    return codedKey(code, bits, state.format[group]);
}

} // namespace glass::input
