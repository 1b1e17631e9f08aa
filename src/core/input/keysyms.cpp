#include "input/keysyms.hpp"

#include "base/utf8.hpp"

#include <X11/keysym.h>
#include <algorithm>
#include <array>
#include <iterator>
#include <string>
#include <utility>
#include <xkbcommon/xkbcommon.h>

namespace glass::input {
namespace {

/// Applies Control by X's rule, which gives the digits the same controls as a VT220 does.
char32_t withControl(char32_t code) {
    if ((code >= '@' && code < 0x7f) || code == ' ') {
        return code & 0x1f;
    }
    if (code >= '3' && code <= '7') {
        return code - '3' + 0x1b;
    }
    return code == '2' ? 0 : code == '8' ? 0x7f : code == '/' ? 0x1f : code;
}

} // namespace

Keysym keysymNamed(std::string_view name) {
    return xkb_keysym_from_name(std::string(name).c_str(), XKB_KEYSYM_NO_FLAGS);
}

char32_t characterOf(Keysym keysym) {
    return xkb_keysym_to_utf32(keysym);
}

Keysym lowerCase(Keysym keysym) {
    constexpr Keysym capitalSharpS = 0x1001e9e; // Older versions of xkbcommon give it no case.
    return keysym == capitalSharpS ? XK_ssharp : xkb_keysym_to_lower(keysym);
}

Keysym upperCase(Keysym keysym) {
    return xkb_keysym_to_upper(keysym);
}

bool isModifierKey(Keysym keysym) {
    return (keysym >= XK_Shift_L && keysym <= XK_Hyper_R) ||
           (keysym >= XK_ISO_Lock && keysym <= XK_ISO_Level5_Lock) || keysym == XK_Mode_switch ||
           keysym == XK_Num_Lock;
}

bool isKeypadKey(Keysym keysym) {
    return keysym >= XK_KP_Space && keysym <= XK_KP_Equal;
}

bool isNonLatin(Keysym keysym) {
    const char32_t code = characterOf(keysym);
    // Between these two lie Latin Extended Additional, punctuation and symbols.
    return (code >= 0x370 && code < 0x1e00) || code >= 0x2c00;
}

Keysym usKeysym(unsigned keycode, bool shifted) {
    struct Row {
        unsigned first;
        std::string_view plain;
        std::string_view shifted;
    };
    static constexpr std::array<Row, 4> rows{{{10, "1234567890-=", "!@#$%^&*()_+"},
                                              {24, "qwertyuiop[]", "QWERTYUIOP{}"},
                                              {38, "asdfghjkl;'`", "ASDFGHJKL:\"~"},
                                              {51, "\\zxcvbnm,./", "|ZXCVBNM<>?"}}};
    for (const Row& row : rows) {
        if (keycode >= row.first && keycode - row.first < row.plain.size()) {
            return static_cast<Keysym>((shifted ? row.shifted : row.plain)[keycode - row.first]);
        }
    }
    return 0;
}

Keysym pcKeysym(unsigned keycode) {
    using Place = std::pair<unsigned, Keysym>;
    static constexpr Place others[] = {
        {9, XK_Escape},       {22, XK_BackSpace}, {23, XK_Tab},       {36, XK_Return},
        {63, XK_KP_Multiply}, {65, XK_space},     {66, XK_Caps_Lock}, {77, XK_Num_Lock},
        {79, XK_KP_Home},     {80, XK_KP_Up},     {81, XK_KP_Prior},  {82, XK_KP_Subtract},
        {83, XK_KP_Left},     {84, XK_KP_Begin},  {85, XK_KP_Right},  {86, XK_KP_Add},
        {87, XK_KP_End},      {88, XK_KP_Down},   {89, XK_KP_Next},   {90, XK_KP_Insert},
        {91, XK_KP_Delete},   {94, XK_less},      {104, XK_KP_Enter}, {106, XK_KP_Divide}};
    const auto* found = std::ranges::find(others, keycode, &Place::first);
    return found != std::end(others) ? found->second : usKeysym(keycode, false);
}

Keysym controlledKeysym(const KeyEvent& key) {
    const Keysym latin = key.modifiers.shift ? key.latinShifted : key.latin;
    const bool foreign = key.latin != key.unshifted && (key.keysym > 0x7f || key.latin >= 'a');
    return key.modifiers.control && foreign && latin >= ' ' && latin < 0x7f ? latin : key.keysym;
}

std::string typedText(const KeyEvent& key) {
    std::string text;
    if (const char32_t code = characterOf(controlledKeysym(key)); code != 0) {
        base::appendUtf8(text, key.modifiers.control ? withControl(code) : code);
    }
    return text;
}

} // namespace glass::input
