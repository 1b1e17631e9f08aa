#include "config/preprocessor/preprocessor.hpp"
#include "config/preprocessor/symbols.hpp"
#include "config/sources/resource_text.hpp"

#include <gmock/gmock.h>
#include <string>
#include <utility>
#include <vector>

namespace glass::config {
namespace {

/// The resources as "pattern: value" lines, and each other statement after its line's number.
std::string preprocessed(const std::string& text, const SymbolSource& symbols = {}) {
    std::string result;
    Preprocessor(symbols).read(text, [&](const Statement& statement) {
        result += result.empty() ? "" : "\n";
        result += statement.kind == Statement::Kind::resource
                      ? statement.subject + ": " + statement.value
                      : std::to_string(statement.line) + "> " + statement.subject;
    });
    return result;
}

std::string repeated(const std::string& text, int count) {
    std::string result;
    while (count-- > 0) {
        result += text;
    }
    return result;
}

TEST(Preprocessor, KeepsTheValuesThatCppWouldSpoil) {
    for (const std::string value :
         {"linux", "unix", "http://example.org/a", "smbclient //host/share", "sed s/a// file",
          "cat /tmp/*.txt", "ls /*", "ls /*/bin/*/x", "cp a/* b/*/", "ls ~/**/", "ls a/*b*/c",
          "it's /* here */", "\"a // b\"", "a   b\tc", "regex [^ /*]+", "file:///a"}) {
        for (const std::string start : {"", "#define A 1\n"}) {
            const std::string lines = "*a: " + value + "\n*b: x/*/y\n*c: " + value;
            EXPECT_EQ(preprocessed(start + lines), lines) << start;
        }
    }
}

TEST(Preprocessor, LeavesAFileWithoutDirectivesAsItIs) {
    const std::string lines = "*a: HOST COLOR\n*b: a // b\n*c: a /* b */ c";
    EXPECT_EQ(preprocessed(lines), lines);
}

TEST(Preprocessor, SkipsCommentsThatLookLikeDirectives) {
    for (const std::string comment :
         {"#ff0000", "# a comment \\", "#", "#!/bin/sh", "#*a: 2", "# if you like", "# if needed",
          "#if you like", "# else", "# define background color", "# define 16 colours",
          "# include the theme", "# error colours", "# If so", "#Define the colours",
          "! it's in /usr/*", "! art \\", "#pragma once",
          "!*b: #override \\\n  <Key>a: f() \\\n  <Key>b: g()"}) {
        EXPECT_EQ(preprocessed(comment + "\n*background: HOST\n*c: a/*/b"),
                  "*background: HOST\n*c: a/*/b")
            << comment;
    }
    EXPECT_EQ(preprocessed("#if 0\n# if you like\n# else not\n*a: 1\n#endif\n*b: 2"), "*b: 2");
    EXPECT_EQ(preprocessed("# define bg #000\n# define fg white\n*a: bg fg"), "*a: #000 white");
}

TEST(Preprocessor, NamesEachMistakeAndLosesOnlyItsLine) {
    const std::pair<const char*, const char*> cases[] = {
        {"#define 1 a", "needs a name"},
        {"#define G(a b) a", "parameters of G"},
        {"#undef", "needs the name"},
        {"*a: F(1, 2)", "has 1 parameters, but is given 2"},
        {"*a: F(1", "lack their )"},
        {"#if 1 / 0\n*a: 1\n#endif", "divides by zero"},
        {"#if 1.5\n#endif", "whole numbers"},
        {"#if (1\n#endif", "incomplete"},
        {"#if \"a\"\n#endif", "makes no sense at \"a\""},
        {"#if defined\n#endif", "needs the name"},
        {"#else", "has no #if"},
        {"#error no colours", "no colours"}};
    for (const auto& [text, message] : cases) {
        EXPECT_THAT(preprocessed("#define F(x) x\n/*\n*/\n" + std::string(text) + "\n*z: 1"),
                    testing::AllOf(testing::MatchesRegex("4> [^\n]*\n\\*z: 1"),
                                   testing::HasSubstr(message)))
            << text;
    }
}

TEST(Preprocessor, HasLimits) {
    std::string doubling = "#define A0 x\n";
    std::string chain = "#define A0 x\n";
    for (int count = 1; count <= 200; ++count) {
        const std::string definition =
            "#define A" + std::to_string(count) + " A" + std::to_string(count - 1);
        doubling += definition + " A" + std::to_string(count - 1) + "\n";
        chain += definition + "\n";
    }
    const std::pair<std::string, const char*> cases[] = {
        {doubling + "*a: A60", "too much text"},
        {chain + "*a: A200", "nested too deeply"},
        {"#define F(x) x\n*a: " + repeated("F(", 300) + repeated(")", 300), "nested too deeply"},
        {"#if " + repeated("(-", 9999) + "\n#endif", "nested too deeply"},
        {"#if " + repeated("1?1:", 9999) + "\n#endif", "nested too deeply"},
        {"#define A\n*a: " + std::string(300'000, '+'), "too long"}};
    for (const auto& [text, message] : cases) {
        EXPECT_THAT(preprocessed(text + "\n*z: 1"),
                    testing::AllOf(testing::HasSubstr(message), testing::EndsWith("\n*z: 1")));
    }
}

TEST(Preprocessor, AsksTheDisplayOnlyForAFileThatCouldUseIt) {
    int questions = 0;
    const SymbolSource display = [&] {
        ++questions;
        return std::vector<Symbol>{{"WIDTH", "3840"}, {"SERVERHOST", "far-off"}};
    };
    EXPECT_EQ(preprocessed("*a: WIDTH", display), "*a: WIDTH");
    EXPECT_EQ(questions, 0);
    const std::string text = "#if WIDTH > 2000 && defined SRVR_far_off && linux\n*a: HOST\n"
                             "#elif defined COLOR\n*a: PLANES\n#endif";
    EXPECT_EQ(preprocessed(text, display), "*a: far-off");
    EXPECT_EQ(preprocessed(text), "*a: 24");
}

} // namespace
} // namespace glass::config
