#include "config/settings.hpp"

#include "config/fixture.hpp"
#include "config/option_help.hpp"
#include "config/profiles/profile.hpp"
#include "config/reference.hpp"
#include "config/resource_report.hpp"
#include "config/setting.hpp"
#include "config/sources/command_line.hpp"
#include "config/sources/option.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <utility>

namespace glass::config {
namespace {

TEST(Tables, DeclareEachResourceOnce) {
    Settings settings;
    std::set<std::pair<std::string_view, std::string_view>> seen;
    for (const Setting& setting : tableOf(settings)) {
        EXPECT_TRUE(setting.name.empty() || seen.emplace(setting.widget.names, setting.name).second)
            << setting.name;
        EXPECT_FALSE(setting.help.empty()) << setting.name;
    }
}

TEST(Tables, ReadBackTheirOwnDefaults) {
    Settings settings;
    FewColourNames colours;
    for (const Setting& setting : tableOf(settings)) {
        if (const std::string value = setting.binding.print(); !value.empty()) {
            EXPECT_TRUE(setting.binding.read(value, colours)) << setting.name;
            EXPECT_EQ(setting.binding.print(), value) << setting.name;
        }
    }
}

TEST(Tables, HaveOptionsThatReachTheirRowsAndAreInTheHelp) {
    Settings settings;
    FewColourNames colours;
    const Table table = tableOf(settings);
    const std::string help = helpText("glassterm");
    for (std::size_t row = 0; row < table.size(); ++row) {
        for (const Option& option : parseOptions(table[row].options)) {
            SCOPED_TRACE(option.spelling);
            const std::string word =
                option.spelling + (option.form == Option::Form::sticky ? "7" : "");
            Arguments arguments{"glassterm", word.c_str(), "7"};
            arguments.resize(option.form == Option::Form::separate ? 3 : 2);
            const CommandLine line = parseCommandLine(arguments);
            const auto found =
                std::ranges::find(line.assignments, row, &CommandLine::Assignment::row);
            ASSERT_NE(found, line.assignments.end());
            if (option.form == Option::Form::fixed) {
                EXPECT_TRUE(table[row].binding.read(found->value, colours));
            } else {
                EXPECT_EQ(found->value, "7");
            }
            EXPECT_THAT(help, testing::HasSubstr(" " + option.spelling));
        }
    }
}

TEST(Reference, DescribesOptionsOfEitherPolarity) {
    const std::string help = helpText("xterm");
    EXPECT_THAT(help, testing::StartsWith("Usage: xterm "));
    EXPECT_THAT(help,
                testing::ContainsRegex("\\+bdc +show bold as colorBD\n +-bdc +the opposite\n"));
    EXPECT_THAT(help, testing::HasSubstr("-fg, -foreground <colour>"));
    EXPECT_THAT(versionText(), testing::HasSubstr("XTerm(410)"));
}

TEST(Reference, ListsAnOptionOnceWithTheMeaningThatItHasInTheProfile) {
    for (const Profile& profile : profiles()) {
        std::set<std::string> seen;
        for (const OptionSection& section : optionSections(profile)) {
            for (const OptionHelp& entry : section.entries) {
                for (const Option& option : entry.options) {
                    EXPECT_TRUE(seen.insert(option.spelling).second) << option.spelling;
                }
            }
        }
        EXPECT_TRUE(seen.contains("-fn"));
        EXPECT_EQ(seen.contains("-keymap"), profile.name == "xwsh");
    }
}

TEST(Reference, ReportsValues) {
    Settings settings;
    settings.colours.scheme.indexed[200] = {1, 2, 3};
    EXPECT_THAT(resourceReport(settings),
                testing::HasSubstr("\ncolor200                : #010203\n"));
    EXPECT_THAT(resourceReport(settings), testing::HasSubstr("\ntek4014.foreground "));
}

TEST(Reference, GivesBothDefaultsInMarkdown) {
    EXPECT_THAT(markdownReference(),
                testing::ContainsRegex("\n. `color4` . `Color4` [^\n]* `#0000ee` . `#4f86e6` .\n"));
}

} // namespace
} // namespace glass::config
