#pragma once

#include <array>
#include <map>
#include <string>

namespace glass::input {

enum class KeyboardType { pc, legacy, hp, sco, sun, tcap, vt220 };

/// The groups of keys that XTMODKEYS and XTFMTKEYS address, by their number there.
enum class KeyGroup { keyboard, cursor, function, keypad, other, modifier = 6, special };
inline constexpr int keyGroupCount = 8;

/// All that decides what a key sends. Resources give the first value, and programs change it.
struct KeyboardState {
    KeyboardType type = KeyboardType::pc;
    /// The modify*Keys and format*Keys levels, by KeyGroup.
    std::array<int, keyGroupCount> modify{0, 2, 2, 0, 0, 0, 0, 0};
    std::array<int, keyGroupCount> format{};
    /// Modifier bits (1 Shift, 2 Alt, 4 Control, 8 Meta) that modifyOtherKeys leaves out.
    int otherKeysIgnoredModifiers = 0;

    bool applicationCursor = false;      // DECCKM
    bool applicationKeypad = false;      // DECNKM
    bool backarrowSendsBackspace = true; // DECBKM
    bool newLine = false;                // LNM
    bool autoRepeat = true;              // DECARM
    bool locked = false;                 // KAM
    bool vt52 = false;
    bool eightBitControls = false; // S8C1T
    bool utf8 = true;

    bool eightBitInput = true;
    bool numLock = true;
    bool metaSendsEscape = false;
    bool altSendsEscape = false;
    bool deleteIsDel = false;
    /// On the legacy keyboard Delete sends DEL by default, unless the user has turned that off.
    bool legacyDeleteIsDel = true;
    /// Mode 1034: whether Meta sets the eighth bit, if the user allows that at all.
    bool eightBitMeta = true;
    bool eightBitMetaAllowed = true;
    bool altIsNotMeta = false;
    bool alwaysUseMods = false;
    /// What Control adds to the number of a function key, on keyboards where it does so.
    int controlFunctionKeys = 10;
    /// The progressive enhancements of kitty's keyboard protocol that are in force.
    int kittyFlags = 0;

    /// The terminfo entry that the tcap keyboard and XTGETTCAP read.
    std::string terminfoName;
    /// DECUDK's strings, by DEC's key number (17 is F6).
    std::map<int, std::string> userKeys;
};

} // namespace glass::input
