#pragma once

#include "input/events.hpp"

#include <string>
#include <string_view>

namespace glass::input {

/// The keys that the terminal presses for the user.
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

/// What a US keyboard has at an evdev keycode, counted as X counts; 0 outside the main block.
Keysym usKeysym(unsigned keycode, bool shifted);
/// The unshifted one, but also for the keys around the main block and for the keypad.
Keysym pcKeysym(unsigned keycode);

/// The keysym that Control acts on: the Latin one, if the layout's own has no control character.
Keysym controlledKeysym(const KeyEvent& key);
/// What the key types, from its keysyms and modifiers.
std::string typedText(const KeyEvent& key);

} // namespace glass::input
