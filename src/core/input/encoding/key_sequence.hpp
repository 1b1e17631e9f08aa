#pragma once

#include "input/encoding/keyboard_state.hpp"
#include "input/events.hpp"

#include <optional>
#include <string>

namespace glass::input {

/// The bits of a key sequence's modifier parameter, which is one more than their sum.
inline constexpr int shiftParameter = 1;
inline constexpr int altParameter = 2;
inline constexpr int controlParameter = 4;
inline constexpr int metaParameter = 8;

/// An escape sequence that a key sends.
struct KeySequence {
    enum class Introducer { escape, csi, ss3 };

    Introducer introducer = Introducer::csi;
    char final = '~';
    std::string parameters = {};

    void addParameter(int value);
    /// Adds the modifiers, if any, in the form that a modify*Keys level chooses.
    void modify(int modifierBits, int level);
    [[nodiscard]] std::string bytes(const KeyboardState& state) const;
};

struct SpecialKey {
    Keysym keysym;
    /// Whether this is a function key numbered from F1. Modifiers can raise the number past F35,
    /// X's last.
    bool numbered;
};

/// The number that DEC's keyboards and DECUDK give a function or editing key, or 0.
int decKeyNumber(SpecialKey key);

/// What a key sends on the HP, SCO or Sun keyboard, where that keyboard has its own code for it.
std::optional<KeySequence> vendorSequence(KeyboardType type, SpecialKey key);

/// The final character of a cursor key, or 0.
char cursorFinal(Keysym keysym);
/// The final character of a keypad key in application mode.
char keypadFinal(Keysym keysym);

} // namespace glass::input
