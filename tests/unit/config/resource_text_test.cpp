#include "config/sources/resource_text.hpp"

#include "base/utf8.hpp"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::config {
namespace {

std::string withLineEnds(std::string_view text, std::string_view ending) {
    std::string result;
    for (const char& c : text) {
        result += c == '\n' ? ending : std::string_view(&c, 1);
    }
    return result;
}

std::string asUtf16(std::u16string_view text, bool bigEndian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(bigEndian ? unit >> 8 : unit);
        bytes += static_cast<char>(bigEndian ? unit : unit >> 8);
    }
    return bytes;
}

TEST(ResourceText, ReadsFilesAsPeopleSaveThem) {
    using enum Statement::Kind;
    const std::string clean =
        "*a: café\n! été\n*b: #override \\\n <Key>x: f()\\n\\\n :<Key>y: g()\n*c: 1\n";
    const std::vector<Statement> expected{
        {resource, 1, "*a", "café"},
        {resource, 3, "*b", "#override  <Key>x: f()\n :<Key>y: g()"},
        {resource, 6, "*c", "1"}};
    const std::u32string wide = base::fromUtf8(withLineEnds(clean, "\r\n"));
    const std::u16string units(wide.begin(), wide.end());
    for (const std::string& saved :
         {clean, withLineEnds(clean, "\r\n"), withLineEnds(clean, "\r"),
          withLineEnds(clean, " \t\n"), withLineEnds(clean, " \r\n"), "\xef\xbb\xbf" + clean,
          clean.substr(0, clean.size() - 1), base::utf8ToLatin1(clean),
          asUtf16(u"\ufeff" + units, false), asUtf16(u"\ufeff" + units, true),
          asUtf16(units, false), asUtf16(units, true)}) {
        EXPECT_EQ(parseResourceText(saved), expected) << saved;
    }
    EXPECT_EQ(parseResourceText(asUtf16(u"*a: 🙂", false)).at(0).value, "🙂");
}

TEST(ResourceText, ResolvesEscapes) {
    const std::pair<const char*, const char*> cases[] = {{R"(*a: \ b\\n\101\n)", " b\\nA\n"},
                                                         {"*a:\xc2\xa0x", "x"},
                                                         {"*a : b: c", "b: c"},
                                                         {"*a:", ""},
                                                         {"*a: \\ \n*b: c", " "},
                                                         {"*a: b\\", "b"},
                                                         {"*a: b\\\\\n*c: d", "b\\"},
                                                         {"*a: \\\n   b", "b"},
                                                         {"! no \\\n*a: b", "b"}};
    for (const auto& [text, value] : cases) {
        EXPECT_EQ(parseResourceText(text).at(0).value, value) << text;
    }
}

TEST(ResourceText, TellsIncludesAndMalformedLinesFromComments) {
    using enum Statement::Kind;
    const std::vector<Statement> expected{{include, 2, "a b", ""},
                                          {malformed, 3, "*a = 1", ""},
                                          {malformed, 4, "<Key>x: f()", ""},
                                          {malformed, 5, "a*: 1", ""}};
    EXPECT_EQ(parseResourceText("#define A 1\n # include \"a b\"\n*a = 1\n<Key>x: f()\na*: 1\n#\n"),
              expected);
}

RC_GTEST_PROP(ResourceText, ReadsBackWhatWasEscaped, (const std::string& value)) {
    std::string ascii = value;
    std::erase_if(ascii, [](char c) { return (c & 0x80) != 0; });
    RC_ASSERT(parseResourceText("*a: " + escapeResourceValue(ascii)).at(0).value == ascii);
}

} // namespace
} // namespace glass::config
