#include "config/sources/command_line.hpp"

#include "base/diagnostics.hpp"
#include "config/fixture.hpp"
#include "config/sources/option.hpp"

#include <string>
#include <utility>
#include <vector>

namespace glass::config {
namespace {

TEST(CommandLine, WhatFollowsTmuxIsItsCommand) {
    EXPECT_TRUE(commandLineOf({"-rv", "-tmux"}).tmux);
    EXPECT_THAT(commandLineOf({"-tmux", "ssh", "-t", "-e"}).command,
                testing::ElementsAre("ssh", "-t", "-e"));
    EXPECT_FALSE(commandLineOf({"-tm", "erase ^h", "-e", "sh", "-tmux"}).tmux);
}

TEST(Option, ReadsEachNotation) {
    using enum Option::Form;
    const std::vector<Option> expected{{"+cm", fixed, "true"},
                                       {"-cm", fixed, "false"},
                                       {"-u8", fixed, "2"},
                                       {"-fg", separate, "colour"},
                                       {"%", sticky, "geometry"}};
    EXPECT_EQ(parseOptions("+/-cm, -u8=2, -fg <colour>, %<geometry>"), expected);
}

TEST(CommandLine, ExpandsAbbreviationsButPrefersExactMatches) {
    std::vector<std::string> found;
    for (const auto& assignment :
         commandLineOf({"-foregr", "-e", "-r", "+rv", "--bg", ""}).assignments) {
        found.push_back(assignment.option + "=" + assignment.value);
    }
    EXPECT_THAT(found, testing::ElementsAre("-foreground=-e", "-r=true", "+rv=false", "-bg="));
}

TEST(CommandLine, GivesTheCommandAllThatFollows) {
    for (const char* option : {"-e", "--"}) {
        const CommandLine line = commandLineOf({"-d", ":7", option, "vi", "-help", "-e", ""});
        EXPECT_EQ(line.request, CommandLine::Request::run);
        EXPECT_EQ(line.displayName, ":7");
        EXPECT_THAT(line.command, testing::ElementsAre("vi", "-help", "-e", ""));
    }
    EXPECT_EQ(commandLineOf({"-rv", "./zsh"}).shell, "./zsh");
}

TEST(CommandLine, ChoosesTheProfile) {
    EXPECT_EQ(parseCommandLine({}).profile->name, "glassterm");
    EXPECT_EQ(commandLineOf({"/usr/bin/x-terminal-emulator"}).profile->name, "glassterm");
    EXPECT_EQ(commandLineOf({"/usr/bin/uxterm"}).profile->name, "uxterm");
    EXPECT_EQ(commandLineOf({"-profile", "xterm"}).profile->name, "xterm");
    EXPECT_EQ(commandLineOf({"xterm", "-profile", "glassterm"}).profile->name, "glassterm");
}

TEST(CommandLine, AnswersHelpWhateverElseIsWrong) {
    EXPECT_EQ(commandLineOf({"-nonsense", "--help", "-fg"}).request, CommandLine::Request::help);
    EXPECT_EQ(commandLineOf({"-v"}).request, CommandLine::Request::version);
    EXPECT_EQ(commandLineOf({"-check", "-rv"}).request, CommandLine::Request::check);
}

TEST(CommandLine, NamesWhatIsWrong) {
    const std::pair<Arguments, const char*> cases[] = {
        {{"-forgeround", "red"}, "unknown option -forgeround; did you mean -foreground?"},
        {{"--name=x"}, "did you mean -name x?"},
        {{"-qqq"}, "unknown option -qqq; -help lists"},
        {{"-"}, "unknown option -;"},
        {{"-sel"}, "-sel is ambiguous: it could be -selbg"},
        {{"-backgr"}, "-background needs a value: -background <colour>"},
        {{"-S"}, "-S needs a value: -S<ccn>"},
        {{"-e"}, "-e needs a value"},
        {{"-tmux", "-rv"}, "options go before -tmux"},
        {{"xterm", "sh", "-tmux"}, "together with -tmux"},
        {{"-profile", "vt"}, "no profile \"vt\"; use glassterm, xterm"},
        {{"xterm", "vi", "file"}, "goes after -e"},
        {{"xterm", "sh", "-e", "vi"}, "together with -e"}};
    for (const auto& row : cases) {
        EXPECT_THAT([&] { commandLineOf(row.first); },
                    testing::ThrowsMessage<base::Failure>(testing::HasSubstr(row.second)));
    }
}

} // namespace
} // namespace glass::config
