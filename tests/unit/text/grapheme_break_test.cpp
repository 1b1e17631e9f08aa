#include "text/graphemes.hpp"

#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <gtest/gtest.h>
#include <ios>
#include <sstream>
#include <string>

namespace glass::text {
namespace {

/// From the package unicode-data, or from the folder that UNICODE_DATA names.
std::ifstream openUnicodeData(const std::string& name) {
    const char* folder = std::getenv("UNICODE_DATA");
    return std::ifstream(std::string(folder != nullptr ? folder : "/usr/share/unicode") + "/" +
                         name);
}

TEST(Graphemes, BreakAsUnicodesOwnTestSays) {
    std::ifstream file = openUnicodeData("auxiliary/GraphemeBreakTest.txt");
    std::string line;
    ASSERT_TRUE(std::getline(file, line)) << "the package unicode-data is needed";
    ASSERT_LT(line, "# GraphemeBreakTest-18") << "the table and the rules are Unicode 17's";
    // Before version 17 the test's example of a pictograph is U+2701, which is no longer one.
    const bool older = line < "# GraphemeBreakTest-17";
    int cases = 0;
    while (std::getline(file, line)) {
        std::istringstream words(line.substr(0, line.find('#')));
        std::u32string cluster;
        std::string sign;
        for (std::uint32_t code = 0; words >> sign >> std::hex >> code;) {
            code = older && code == 0x2701 ? 0x2702 : code;
            const bool continues = !cluster.empty() && continuesGrapheme(cluster, code);
            EXPECT_EQ(continues, sign == "×") << line;
            cluster = (continues ? cluster : U"") + static_cast<char32_t>(code);
        }
        cases += cluster.empty() ? 0 : 1;
    }
    EXPECT_GT(cases, 500);
}

TEST(Graphemes, EachOfUnicodesEmojiIsOneWideCluster) {
    std::ifstream file = openUnicodeData("emoji/emoji-test.txt");
    ASSERT_TRUE(file) << "the package unicode-data is needed";
    int cases = 0;
    for (std::string line; std::getline(file, line);) {
        std::istringstream words(line);
        std::u32string cluster;
        for (std::uint32_t code = 0; words >> std::hex >> code;) {
            EXPECT_TRUE(cluster.empty() || continuesGrapheme(cluster, code)) << line;
            cluster += static_cast<char32_t>(code);
        }
        // The unqualified ones lack the selector that would make them wide.
        if (!cluster.empty() && line.find("; unqualified") == std::string::npos) {
            EXPECT_EQ(graphemeWidth(cluster, false), 2) << line;
            ++cases;
        }
    }
    EXPECT_GT(cases, 4000);
}

} // namespace
} // namespace glass::text
