#pragma once

#include "input/events.hpp"

#include <string>
#include <string_view>

namespace glass::input {

/// The keysyms of keys that the terminal sends on the user's behalf.
namespace key {
inline constexpr Keysym backspace = 0xff08;
inline constexpr Keysym left = 0xff51;
inline constexpr Keysym up = 0xff52;
inline constexpr Keysym right = 0xff53;
inline constexpr Keysym down = 0xff54;
} // namespace key

/// 0 if there is no such name.
Keysym keysymNamed(std::string_view name);
/// 0 if the keysym stands for no character.
char32_t characterOf(Keysym keysym);
Keysym lowerCase(Keysym keysym);
Keysym upperCase(Keysym keysym);

bool isModifierKey(Keysym keysym);
bool isKeypadKey(Keysym keysym);
/// Whether it is a character of a script other than Latin, such as Cyrillic or Greek.
bool isNonLatin(Keysym keysym);

/// Returns the keysym that a US keyboard has at an evdev keycode in X's numbering, or 0 outside the
/// main block.
Keysym usKeysym(unsigned keycode, bool shifted);
/// Like usKeysym() without Shift, but it also covers the keys around the main block and the keypad.
Keysym pcKeysym(unsigned keycode);

/// The keysym that Control acts on: the Latin one, if the layout's own has no control character.
Keysym controlledKeysym(const KeyEvent& key);
/// What the key types, from its keysyms and modifiers.
std::string typedText(const KeyEvent& key);

} // namespace glass::input
