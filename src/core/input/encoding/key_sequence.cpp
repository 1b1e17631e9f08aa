#include "input/encoding/key_sequence.hpp"

#include <X11/DECkeysym.h>
#include <X11/keysym.h>
#include <algorithm>
#include <cstddef>
#include <string_view>

namespace glass::input {
namespace {

using Introducer = KeySequence::Introducer;

/// A key's code on each keyboard; 0 where it has none.
struct KeyCodes {
    Keysym keysym;
    char cursor;
    int dec;
    int sun;
    char hp;
    char sco;
};

constexpr KeyCodes keyCodes[] = {
    {XK_Up, 'A', 0, 0, 'A', 'A'},      {XK_Down, 'B', 0, 0, 'B', 'B'},
    {XK_Right, 'C', 0, 0, 'C', 'C'},   {XK_Left, 'D', 0, 0, 'D', 'D'},
    {XK_Home, 'H', 0, 214, 'h', 'H'},  {XK_End, 'F', 0, 220, 'F', 'F'},
    {XK_Begin, 'E', 0, 218, 0, 'E'},   {XK_Find, 0, 1, 1, 'h', 0},
    {XK_Insert, 0, 2, 2, 'Q', 'L'},    {XK_Delete, 0, 3, 3, 'P', 0},
    {XK_KP_Insert, 0, 2, 2, 'Q', 'L'}, {XK_KP_Delete, 0, 3, 3, 'P', 0},
    {DXK_Remove, 0, 3, 3, 'P', 0},     {XK_Select, 0, 4, 4, 'F', 0},
    {XK_Prior, 0, 5, 216, 'T', 'I'},   {XK_Next, 0, 6, 222, 'S', 'G'},
    {XK_Help, 0, 28, 196, 0, 0},       {XK_Menu, 0, 29, 197, 0, 0},
    {XK_Clear, 0, 0, 0, 'J', 0},
};

KeyCodes functionKeyCodes(Keysym keysym) {
    static constexpr int dec[] = {11, 12, 13, 14, 15, 17, 18, 19, 20, 21,
                                  23, 24, 25, 26, 28, 29, 31, 32, 33, 34};
    static constexpr std::string_view sco = "MNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz@[\\]^_`{";
    const std::size_t index = keysym - XK_F1;
    const int number = static_cast<int>(index) + 1;
    const int sun = number <= 10   ? 223 + number
                    : number <= 20 ? 181 + number
                    : number <= 35 ? 187 + number
                    : number <= 37 ? 198 + number
                                   : 0;
    return {keysym,
            0,
            index < std::size(dec) ? dec[index] : 21 + number,
            sun,
            number <= 8 ? static_cast<char>('o' + number) : '\0',
            index < sco.size() ? sco[index] : '\0'};
}

KeyCodes codesOf(const SpecialKey& key) {
    if (key.numbered) {
        return functionKeyCodes(key.keysym);
    }
    const auto* found = std::ranges::find(keyCodes, key.keysym, &KeyCodes::keysym);
    return found == std::end(keyCodes) ? KeyCodes{} : *found;
}

} // namespace

void KeySequence::addParameter(int value) {
    parameters += (parameters.empty() ? "" : ";") + std::to_string(value);
}

void KeySequence::modify(int modifierBits, int level) {
    if (modifierBits == 0 || level < 0) {
        return;
    }
    if (level > 0) {
        introducer = Introducer::csi;
    }
    if (level > 1 && parameters.empty()) {
        addParameter(1);
    }
    addParameter(modifierBits + 1);
    if (level > 2) {
        parameters.insert(0, ">");
    }
}

std::string KeySequence::bytes(const KeyboardState& state) const {
    const bool csi = introducer == Introducer::csi;
    std::string start = "\033";
    if (introducer != Introducer::escape) {
        start = state.eightBitControls ? (csi ? "\x9b" : "\x8f") : (csi ? "\033[" : "\033O");
    }
    return start + parameters + final;
}

int decKeyNumber(SpecialKey key) {
    return codesOf(key).dec;
}

std::optional<KeySequence> vendorSequence(KeyboardType type, SpecialKey key) {
    const KeyCodes codes = codesOf(key);
    if (type == KeyboardType::hp && codes.hp != 0) {
        return KeySequence{Introducer::escape, codes.hp};
    }
    if (type == KeyboardType::sco && codes.sco != 0) {
        return KeySequence{Introducer::csi, codes.sco};
    }
    if (type == KeyboardType::sun && codes.sun != 0) {
        return KeySequence{Introducer::csi, 'z', std::to_string(codes.sun)};
    }
    if (type == KeyboardType::sun && codes.cursor != 0) {
        return KeySequence{Introducer::ss3, codes.cursor};
    }
    return std::nullopt;
}

char cursorFinal(Keysym keysym) {
    return codesOf({keysym, false}).cursor;
}

char keypadFinal(Keysym keysym) {
    // The keypad's keysyms are its characters plus a constant.
    const auto character = static_cast<char>(keysym - XK_KP_Space);
    return keysym == XK_KP_Space   ? ' '
           : keysym == XK_KP_Equal ? 'X'
                                   : static_cast<char>(character + '@');
}

} // namespace glass::input
