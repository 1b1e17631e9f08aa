#include "input/composer.hpp"
#include "input/encoding/key_capabilities.hpp"
#include "input/encoding/key_encoder.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "input/events.hpp"
#include "keys.hpp"

#include <cstddef>
#include <gtest/gtest.h>
#include <initializer_list>
#include <optional>
#include <string>
#include <utility>

namespace glass::input {
namespace {

using namespace std::string_literals;
using KeyCases = std::initializer_list<std::pair<const char*, std::string>>;

void expectKeys(const KeyboardState& state, KeyCases cases) {
    for (const auto& [description, bytes] : cases) {
        const KeyEvent key = press(description);
        const Insertion insertion = key.modifiers.alt ? Insertion::eightBit : Insertion::sevenBit;
        EXPECT_EQ(encodeKey(key, state, insertion), bytes) << description;
    }
}

KeyboardState withLevel(KeyGroup group, int level, int format = 0) {
    KeyboardState state;
    state.modify[static_cast<std::size_t>(group)] = level;
    state.format[static_cast<std::size_t>(group)] = format;
    return state;
}

TEST(KeyEncoder, PcKeyboard) {
    expectKeys({}, {{"a", "a"},
                    {"S-a", "A"},
                    {"C-a", "\1"},
                    {"C-space", "\0"s},
                    {"C-3", "\033"},
                    {"CS-slash", "\x7f"},
                    {"C-Cyrillic_es", "\3"},
                    {"Cyrillic_es", "с"},
                    {"S-Tab", "\033[Z"},
                    {"Up", "\033[A"},
                    {"CA-Left", "\033[1;7D"},
                    {"End", "\033[F"},
                    {"S-Delete", "\033[3;2~"},
                    {"F1", "\033OP"},
                    {"S-F1", "\033[1;2P"},
                    {"C-F5", "\033[15;5~"},
                    {"F21", "\033[42~"},
                    {"Menu", "\033[29~"},
                    {"KP_Begin", "\033[E"},
                    {"KP_Enter", "\r"},
                    {"BackSpace", "\b"},
                    {"C-BackSpace", "\x7f"},
                    {"Pause", ""},
                    {"Shift_L", ""}});
}

TEST(KeyEncoder, Modes) {
    expectKeys({.applicationCursor = true, .applicationKeypad = true}, {{"Up", "\033OA"},
                                                                        {"S-Up", "\033[1;2A"},
                                                                        {"KP_Add", "\033Ok"},
                                                                        {"S-KP_Add", "\033O2k"},
                                                                        {"N-KP_Add", "+"},
                                                                        {"KP_Enter", "\033OM"}});
    expectKeys({.applicationKeypad = true, .numLock = false}, {{"N-KP_1", "\033Oq"}});
    expectKeys(
        {.backarrowSendsBackspace = false, .newLine = true, .deleteIsDel = true},
        {{"BackSpace", "\x7f"}, {"C-BackSpace", "\b"}, {"Return", "\r\n"}, {"Delete", "\x7f"}});
    expectKeys({.applicationKeypad = true, .vt52 = true},
               {{"S-Up", "\033A"}, {"F1", "\033P"}, {"KP_Subtract", "\033?m"}});
    expectKeys({.eightBitControls = true}, {{"Prior", "\2335~"}, {"F4", "\217S"}});
    expectKeys({.utf8 = false}, {{"eacute", "\xe9"}, {"A-a", "\xe1"}, {"Cyrillic_es", ""}});
    expectKeys({.locked = true}, {{"a", ""}});
    const KeyEvent repeat = as(KeyEvent::Kind::repeat, press("a"));
    EXPECT_EQ(encodeKey(repeat, {}), "a");
    EXPECT_EQ(encodeKey(repeat, {.autoRepeat = false}), "");
    EXPECT_EQ(encodeKey(as(KeyEvent::Kind::release, press("a")), {}), "");
}

TEST(KeyEncoder, OtherKeyboards) {
    using enum KeyboardType;
    expectKeys({.type = vt220, .applicationKeypad = true, .userKeys = {{17, "six"}}},
               {{"Home", "\033[1~"},
                {"C-F1", "\033[23~"},
                {"S-F6", "six"},
                {"F6", "\033[17~"},
                {"S-Up", "\033[A"},
                {"KP_Add", "\033Ol"},
                {"C-KP_Add", "\033Om"},
                {"KP_Home", "\033Ow"}});
    expectKeys({.type = legacy}, {{"F1", "\033[11~"}, {"Delete", "\x7f"}});
    expectKeys({.type = sun},
               {{"F1", "\033[224z"}, {"S-F11", "\033[192;2z"}, {"Home", "\033[214z"}});
    expectKeys({.type = hp}, {{"F1", "\033p"}, {"Up", "\033A"}, {"Next", "\033S"}});
    expectKeys({.type = sco}, {{"F1", "\033[M"}, {"F15", "\033[a"}, {"Prior", "\033[I"}});
    expectKeys({.type = tcap, .terminfoName = "linux"}, {{"F1", "\033[[A"}, {"Home", "\033[1~"}});
    expectKeys({.type = tcap, .terminfoName = "no-such-entry"}, {{"F1", "\033OP"}});
}

TEST(KeyEncoder, MetaAndAlt) {
    expectKeys({}, {{"A-a", "á"}, {"A-eacute", "é"}});
    expectKeys(
        {.metaSendsEscape = true},
        {{"A-a", "\033a"}, {"A-eacute", "\033é"}, {"CA-a", "\033\1"}, {"A-Up", "\033[1;3A"}});
    expectKeys({.eightBitInput = false}, {{"A-a", "\033a"}});
    expectKeys({.eightBitMeta = false}, {{"A-a", "a"}});
    expectKeys({.eightBitMetaAllowed = false}, {{"A-a", "a"}});
    expectKeys({.altSendsEscape = true, .altIsNotMeta = true}, {{"A-a", "\033a"}});
}

TEST(KeyEncoder, BoundModifiersAreLeftOutOfParameters) {
    KeyEvent key = press("A-F5");
    key.modifiers.meta = true;
    EXPECT_EQ(encodeKey(key, {}), "\033[15;3~");
    EXPECT_EQ(encodeKey(key, {}, Insertion::sevenBit, {true, true}), "\033[15~");
    EXPECT_EQ(encodeKey(key, {.alwaysUseMods = true}), "\033[15;11~");
}

TEST(KeyEncoder, ModifierLevels) {
    using enum KeyGroup;
    expectKeys(withLevel(cursor, -1), {{"C-Up", "\033[A"}});
    expectKeys(withLevel(function, -1), {{"S-F1", "\033[23~"}});
    expectKeys(withLevel(function, 0), {{"C-F1", "\033O5P"}});
    expectKeys(withLevel(function, 1), {{"C-F1", "\033[5P"}});
    expectKeys(withLevel(cursor, 3), {{"C-Up", "\033[>1;5A"}});
    expectKeys(withLevel(cursor, 4), {{"Up", "\033[27;1;57938~"}});
    expectKeys(withLevel(modifier, 4, 1), {{"Shift_L", "\033[58081;1u"}});
    expectKeys(withLevel(special, 4, 1), {{"Escape", "\033[27;1u"}, {"a", "a"}});
    expectKeys(withLevel(other, 1), {{"C-a", "\1"},
                                     {"C-1", "\033[27;5;49~"},
                                     {"C-2", "\0"s},
                                     {"S-Return", "\033[27;2;13~"},
                                     {"A-a", "á"}});
    expectKeys(withLevel(other, 2), {{"a", "a"},
                                     {"S-1", "!"},
                                     {"S-a", "\033[27;2;65~"},
                                     {"C-Cyrillic_es", "\033[27;5;99~"},
                                     {"A-Cyrillic_es", "\033[27;3;1089~"}});
    expectKeys(withLevel(other, 3, 1), {{"space", "\033[32;1u"}, {"A-Tab", "\033[9;3u"}});
    KeyboardState masked = withLevel(other, 2);
    masked.otherKeysIgnoredModifiers = 1;
    expectKeys(masked, {{"S-a", "A"}, {"CS-a", "\033[27;5;65~"}});
}

TEST(KittyKeys, Presses) {
    expectKeys({.kittyFlags = 1}, {{"a", "a"},
                                   {"S-a", "A"},
                                   {"Escape", "\033[27u"},
                                   {"CS-a", "\033[97;6u"},
                                   {"A-a", "\033[97;3u"},
                                   {"W-a", "\033[97;9u"},
                                   {"N-Return", "\r"},
                                   {"S-Return", "\033[13;2u"},
                                   {"S-Tab", "\033[9;2u"},
                                   {"Up", "\033[A"},
                                   {"F3", "\033[13~"},
                                   {"C-F1", "\033[1;5P"},
                                   {"F13", "\033[57376u"},
                                   {"KP_Enter", "\033[57414u"},
                                   {"N-KP_1", "1"},
                                   {"Shift_L", ""}});
    expectKeys({.kittyFlags = 5},
               {{"CS-equal", "\033[61:43;6u"}, {"C-Cyrillic_es", "\033[1089::99;5u"}});
    expectKeys({.kittyFlags = 8},
               {{"a", "\033[97u"}, {"L-a", "\033[97;65u"}, {"Return", "\033[13u"}});
    expectKeys({.kittyFlags = 24},
               {{"a", "\033[97;;97u"}, {"S-a", "\033[97;2;65u"}, {"C-a", "\033[97;5u"}});
}

TEST(KittyKeys, RepeatsReleasesAndComposedText) {
    constexpr auto release = KeyEvent::Kind::release;
    constexpr auto repeat = KeyEvent::Kind::repeat;
    EXPECT_EQ(encodeKey(as(release, press("Up")), {.kittyFlags = 1}), "");
    EXPECT_EQ(encodeKey(as(repeat, press("Up")), {.kittyFlags = 3}), "\033[1;1:2A");
    EXPECT_EQ(encodeKey(as(release, press("a")), {.kittyFlags = 3}), "\033[97;1:3u");
    EXPECT_EQ(encodeKey(as(release, press("Return")), {.kittyFlags = 3}), "");
    EXPECT_EQ(encodeKey(as(release, press("S-Return")), {.kittyFlags = 3}), "\033[13;2:3u");
    EXPECT_EQ(encodeKey(as(repeat, press("C-a")), {.kittyFlags = 2}), "\033[97;5:2u");
    EXPECT_EQ(encodeKey(as(repeat, press("a")), {.kittyFlags = 2}), "a");
    EXPECT_EQ(encodeKey(press("eacute"), {.utf8 = false, .kittyFlags = 1}), "\351");
    EXPECT_EQ(encodeKey({.text = "日本"}, {.kittyFlags = 15}), "日本");
    EXPECT_EQ(encodeKey({.text = "å"}, {.kittyFlags = 31}), "\033[0;;229u");
}

TEST(KeyCapabilities, TellWhatKeysSendNow) {
    for (const auto& [name, bytes] : KeyCases{{"ku", "\033[A"},
                                              {"kf5", "\033[15~"},
                                              {"k;", "\033[21~"},
                                              {"F3", "\033[1;2P"},
                                              {"kf63", "\033[1;4R"},
                                              {"kLFT5", "\033[1;5D"},
                                              {"kbs", "\b"},
                                              {"kB", "\033[Z"}}) {
        EXPECT_EQ(keyCapability(name, {.kittyFlags = 1}), bytes) << name;
    }
    EXPECT_EQ(keyCapability("kcuu1", {.applicationCursor = true}), "\033OA");
    for (const char* name : {"", "cup", "kf0", "kf64"}) {
        EXPECT_EQ(keyCapability(name, {}), std::nullopt) << name;
    }
    EXPECT_TRUE(terminfoEntryExists("vt100"));
    EXPECT_FALSE(terminfoEntryExists("no-such-entry"));
    EXPECT_FALSE(terminfoEntryExists("../v/vt100"));
}

TEST(Composer, ComposesInTheCLocale) {
    Composer composer;
    const auto type = [&composer](std::initializer_list<const char*> keys) {
        std::string text;
        for (const char* description : keys) {
            KeyEvent key = press(description);
            text += composer.feed(key) ? key.text : "";
        }
        return text;
    };
    EXPECT_EQ(type({"a", "dead_acute", "Shift_L", "S-e", "b"}), "aÉb");
    EXPECT_EQ(type({"Multi_key", "o", "c"}), "©");
    EXPECT_EQ(type({"dead_acute", "C-c", "e"}), "\3e");
}

} // namespace
} // namespace glass::input
