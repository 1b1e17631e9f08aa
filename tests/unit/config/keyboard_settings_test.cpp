#include "base/colour.hpp"
#include "config/setting.hpp"
#include "config/settings/keyboard_settings.hpp"
#include "input/encoding/key_encoder.hpp"
#include "input/events.hpp"

#include <algorithm>
#include <cstddef>
#include <gtest/gtest.h>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {
namespace {

KeyboardSettings keyboardWith(std::string_view name, std::string_view value) {
    struct : base::ColourNames {
        std::optional<base::Rgb> lookUpColour(std::string_view) override { return std::nullopt; }
    } colours;
    KeyboardSettings settings;
    const Table table = tableOf(settings);
    const auto row = std::ranges::find(table, name, &Setting::name);
    EXPECT_TRUE(row != table.end() && row->binding.read(value, colours)) << name;
    return settings;
}

TEST(KeyboardSettings, ChangeWhatKeysSend) {
    constexpr input::Keysym f1 = 0xffbe;
    constexpr input::Keysym home = 0xff50;
    constexpr input::Keysym backspace = 0xff08;
    constexpr input::Keysym remove = 0xffff;
    struct Case {
        const char* name;
        const char* value;
        input::Keysym keysym;
        const char* text;
        const char* sent;
    };
    const Case cases[] = {
        {"keyboardType", "sco", f1, "", "\033[M"},
        {"hpFunctionKeys", "on", f1, "", "\033p"},
        {"scoFunctionKeys", "on", f1, "", "\033[M"},
        {"sunFunctionKeys", "on", f1, "", "\033[224z"},
        {"oldXtermFKeys", "on", f1, "", "\033[11~"},
        {"sunKeyboard", "on", home, "", "\033[1~"},
        {"appcursorDefault", "on", home, "", "\033OH"},
        {"modifyFunctionKeys", "4", f1, "", "\033[27;1;58046~"},
        {"modifyOtherKeys", "3", 'a', "a", "\033[27;1;97~"},
        {"backarrowKey", "false", backspace, "\b", "ÿ"},
        {"backarrowKeyIsErase", "true", backspace, "\b", "ÿ"},
        {"deleteIsDEL", "true", remove, "\x7f", "ÿ"},
        {"deleteIsDEL", "maybe", remove, "\x7f", "\033[3~"},
        {"eightBitInput", "false", 'a', "a", "\033a"},
        {"metaSendsEscape", "true", 'a', "a", "\033a"},
        {"eightBitMeta", "never", 'a', "a", "a"},
        {"eightBitMeta", "false", 'a', "a", "a"},
    };
    for (const Case& each : cases) {
        const auto state = initialKeyboardState(keyboardWith(each.name, each.value), '\x7f');
        EXPECT_EQ(encodeKey({.keysym = each.keysym, .text = each.text}, state,
                            input::Insertion::eightBit),
                  each.sent)
            << each.name;
    }
}

TEST(KeyboardSettings, ChangeTheBindings) {
    std::vector<std::string> problems;
    const auto count = [&problems](const KeyboardSettings& settings) {
        return vtTranslations(settings, problems).bindings.size();
    };
    const std::size_t usual = count({});
    EXPECT_GT(count(keyboardWith("modernBindings", "true")), usual);
    EXPECT_EQ(count(keyboardWith("omitTranslation", "paging")), usual - 2);
    EXPECT_EQ(count(keyboardWith("translations", "#override <Key>F1: bell()")), usual + 1);
    EXPECT_TRUE(problems.empty());
    EXPECT_EQ(count(keyboardWith("translations", "nonsense")), usual);
    EXPECT_EQ(problems.size(), 1U);
}

} // namespace
} // namespace glass::config
