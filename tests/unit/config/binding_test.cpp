#include "config/binding.hpp"

#include "base/colour.hpp"
#include "base/strings.hpp"
#include "config/fixture.hpp"

#include <bitset>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::config {
namespace {

/// Each text, and how it prints after it is read; null where it must be refused.
using Readings = std::vector<std::pair<const char*, const char*>>;

void expectReadings(const Binding& binding, const Readings& readings) {
    FewColourNames colours;
    for (const auto& [text, printed] : readings) {
        const std::string before = binding.print();
        EXPECT_EQ(binding.read(text, colours), printed != nullptr) << text;
        EXPECT_EQ(binding.print(), printed != nullptr ? printed : before) << text;
    }
}

TEST(Binding, ReadsBooleansInAnyCase) {
    bool value = false;
    expectReadings(boolean(value), {{"ON", "true"},
                                    {"No", "false"},
                                    {" yes\t", "true"},
                                    {"0", "false"},
                                    {"\"True\"", "true"},
                                    {"maybe", nullptr},
                                    {"", nullptr}});
}

TEST(Binding, KeepsNumbersInRange) {
    int whole = 0;
    expectReadings(integer(whole, -1, 9), {{"-1", "-1"},
                                           {"+9", "9"},
                                           {"10", nullptr},
                                           {"1x", nullptr},
                                           {"99999999999", nullptr},
                                           {"1.5", nullptr},
                                           {"1 ! one", nullptr},
                                           {"2 /* two */", "2"},
                                           {"3 // three", "3"},
                                           {"", "0"}});
    EXPECT_EQ(integer(whole, -1, 9).allowed(), "a whole number from -1 to 9");
    EXPECT_EQ(integer(whole).allowed(), "a whole number, 0 or more");
    float size = 0;
    expectReadings(real(size, 1, 99),
                   {{"10.5", "10.5"}, {"8", "8"}, {"nan", nullptr}, {"0.5", nullptr}});
}

TEST(Binding, TakesTheRealNumberThatATextStartsWith) {
    float size = 0;
    expectReadings(real(size, 1, 99), {{"20pt", "20"},
                                       {"21 ! big", "21"},
                                       {"10,5", "10"},
                                       {".5e2x", "50"},
                                       {"0x10", "16"},
                                       {"+12.", "12"},
                                       {"2e", "2"},
                                       {"big", nullptr},
                                       {"", nullptr},
                                       {"inf", nullptr}});
    expectReadings(clampedReal(size, 0.9, 1.5), {{"2", "1.5"}, {"0.5", "0.9"}, {"nan", nullptr}});
}

TEST(Binding, UnquotesNamesButNotTexts) {
    std::string value;
    expectReadings(string(value),
                   {{" \"Fira Code\" ", "Fira Code"}, {"'a'", "a"}, {R"("a","b")", R"("a","b")"}});
    expectReadings(verbatim(value), {{" \"a\" ", " \"a\" "}});
}

TEST(Binding, ReadsKeywordsByNameNumberOrTruth) {
    enum class When { no, yes, always, never = 5 };
    When when = When::no;
    const Binding binding = keyword(when, "false true always|force never=5");
    expectReadings(binding, {{"Always", "always"},
                             {"on", "true"},
                             {"0", "false"},
                             {"FORCE", "always"},
                             {"3", nullptr},
                             {"0x2", "always"},
                             {"5", "never"},
                             {"alw", nullptr}});
    EXPECT_EQ(when, When::never);
    EXPECT_EQ(binding.allowed(), "false, true, always or never");
}

TEST(Binding, ReadsColours) {
    base::Rgb fixed;
    expectReadings(colour(fixed), {{"Sky Blue", "#87ceeb"},
                                   {"rgb:f/0/80", "#ff0080"},
                                   {"XtDefaultBackground", "#ffffff"},
                                   {"rgb:11/22/33/ff", "#112233"},
                                   {"#12", nullptr},
                                   {"", nullptr}});
    std::optional<base::Rgb> following;
    expectReadings(colour(following),
                   {{"nothing", nullptr}, {"red", "#ff0000"}, {"XtDefaultForeground", ""}});
}

TEST(Binding, ReadsFeatureLists) {
    std::bitset<4> bits;
    expectReadings(features(bits, "GetA|20|Both GetB|Both SetA SetB"), {{"get*, ~20", "GetB"},
                                                                        {"*,~?etB", "GetA,SetA"},
                                                                        {"", ""},
                                                                        {"both,", "GetA,GetB"},
                                                                        {"SetA,Typo", nullptr},
                                                                        {"0x14", "GetA"},
                                                                        {"setb", "SetB"}});
    EXPECT_EQ(bits, 8);
}

TEST(Binding, LeavesAnOptionalEmptyUntilItIsRead) {
    std::optional<bool> value;
    expectReadings(boolean(value), {{"2", nullptr}});
    EXPECT_FALSE(value.has_value());
    expectReadings(boolean(value), {{"off", "false"}});
    EXPECT_EQ(value, false);
}

std::optional<int> parseHexadecimal(std::string_view text) {
    return base::parseInteger(text, 16);
}

std::string printDecimal(const int& value) {
    return std::to_string(value);
}

TEST(Binding, CallsACustomParser) {
    int value = 0;
    const Binding binding = custom<parseHexadecimal, printDecimal>(value, "hexadecimal digits");
    expectReadings(binding, {{"ff", "255"}, {"g", nullptr}});
    EXPECT_EQ(binding.allowed(), "hexadecimal digits");
}

} // namespace
} // namespace glass::config
