#include "input/keysyms.hpp"
#include "xwsh/iris_keys.hpp"
#include "xwsh/key_map.hpp"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>
#include <string>
#include <utility>
#include <vector>

namespace glass::xwsh {
namespace {

using input::keysymNamed;
using enum Mapping::Target;

TEST(KeyMap, ReadsEachTarget) {
    std::vector<KeyMapFault> faults;
    const KeyMap map = parseKeyMap(R"map(! a comment
        F1(Shift Control): send("a;\")\n\033\x41\0b"); F2 ( any ) : func(up-page)
        # another
        Home(Alt+Shift): rebind("");
        End(): unbind();)map",
                                   KeyMapSource::file, faults);
    EXPECT_TRUE(faults.empty());
    EXPECT_EQ(map, (KeyMap{{{keysymNamed("F1"), 3}, send, {"a;\")\n\033A\0b", 9}},
                           {{keysymNamed("F2"), Chord::any}, func, "up-page"},
                           {{keysymNamed("Home"), 5}, rebind, ""},
                           {{keysymNamed("End"), 0}, unbind, ""}}));
}

TEST(KeyMap, NamesABadLineAndReadsOn) {
    const std::pair<std::string, std::string> cases[] = {
        {"Eff1(): send(\"x\");", "\"Eff1\" is not the name of a keysym"},
        {"F1(Super): send(\"x\");", "\"Super\" is not Shift"},
        {"F1: send(\"x\");", "\"(\" is missing"},
        {"F1(Shift", "\")\" is missing"},
        {"F1() send(\"x\");", "\":\" is missing"},
        {"F1(): type(\"x;y\");", "\"type\" is not send"},
        {"F1(): send(\"x);", "no closing quote"},
        {"F1(): send('x');", "double quotes"},
        {"F1(): func(\"up\");", "no function \"up\"; use one of send, up-line"},
    };
    for (const auto& [line, message] : cases) {
        SCOPED_TRACE(line);
        std::vector<KeyMapFault> faults;
        const KeyMap map =
            parseKeyMap("\n" + line + "\nF3(): send(\"y\");", KeyMapSource::file, faults);
        EXPECT_EQ(map, (KeyMap{{{keysymNamed("F3"), 0}, send, "y"}}));
        ASSERT_EQ(faults.size(), 1U);
        EXPECT_EQ(faults[0].line, 2);
        EXPECT_THAT(faults[0].message, testing::HasSubstr(message));
    }
}

RC_GTEST_PROP(KeyMap, RecoversFromAnyLine, ()) {
    const auto pieces = *rc::gen::container<std::vector<std::string>>(rc::gen::element<std::string>(
        "F1", "(", ")", ":", ";", "send", "\"", "\\", " ", "any", ",", "#"));
    std::string line;
    for (const std::string& piece : pieces) {
        line += piece;
    }
    std::vector<KeyMapFault> faults;
    const KeyMap map = parseKeyMap(line + " \nF3(): send(y);", KeyMapSource::file, faults);
    RC_ASSERT(!map.empty());
    RC_ASSERT(map.back().text == "y");
}

TEST(DeviceNumbers, AreThoseOfIrisGl) {
    const std::pair<int, const char*> keys[] = {
        {7, "Escape"}, {20, "z"},   {44, "m"},    {51, "Return"}, {62, "Delete"}, {73, "Left"},
        {83, "space"}, {146, "F1"}, {157, "F12"}, {165, "Next"},  {169, "KP_Add"}};
    for (const auto& [number, name] : keys) {
        EXPECT_EQ(keyOfDevice(number), keysymNamed(name)) << name;
    }
    for (const int number : {0, 6, 13, 84, 145, 166, 170}) {
        EXPECT_EQ(keyOfDevice(number), 0U) << number;
    }
}

} // namespace
} // namespace glass::xwsh
