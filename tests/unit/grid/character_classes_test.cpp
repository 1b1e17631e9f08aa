#include "grid/selection/character_classes.hpp"

#include <cstdint>
#include <gmock/gmock.h>
#include <string>
#include <utility>
#include <vector>

namespace glass::grid {
namespace {

TEST(CharacterClasses, StartAsXtermsDo) {
    const CharacterClasses classes;
    const std::vector<std::pair<char32_t, int>> expected{
        {0, 32},         {'\t', 32},       {' ', 32},        {'a', 48},         {'_', 48},
        {'-', '-'},      {0x85, 1},        {U'é', 48},       {U'×', 0xd7},      {U'я', 48},
        {0x2003, 32},    {0x2500, 0x2500}, {0x2074, 0x2070}, {U'ひ', 0x3040},   {U'カ', 0x30a0},
        {U'日', 0x4e00}, {U'한', 0xac00},  {U'。', 0x3002},  {0x1f600, 0x1f600}};
    for (const auto& [code, value] : expected) {
        EXPECT_EQ(classes.classOf(code), value) << std::uint32_t{code};
    }
}

TEST(CharacterClasses, TakeTheGoodItemsOfAListAndReturnTheBad) {
    CharacterClasses classes;
    EXPECT_THAT(classes.add("33:48, 0x2d-057:48,95,9-3:1,x,40:,41-:2,0x110000:1,"),
                testing::ElementsAre("9-3:1", "x", "40:", "41-:2", "0x110000:1"));
    for (const char32_t code : U"!-./") {
        EXPECT_EQ(classes.classOf(code), code == 0 ? 32 : 48);
    }
    EXPECT_EQ(classes.classOf('_'), '_');
    EXPECT_EQ(classes.classOf('('), '(');
}

TEST(CharacterClasses, ReportAValueThatRestoresThem) {
    CharacterClasses original;
    original.add("45-47:48,0x3041,97-99");
    std::string report = original.report();
    report.erase(0, report.find('\t'));
    std::erase(report, '\\');

    CharacterClasses restored;
    restored.add("0-0x10ffff:7");
    ASSERT_THAT(restored.add(report), testing::IsEmpty());
    for (char32_t code = 0; code < 0x10ffff; code += code < 0x3100 ? 1 : 997) {
        ASSERT_EQ(restored.classOf(code), original.classOf(code)) << std::uint32_t{code};
    }
}

} // namespace
} // namespace glass::grid
