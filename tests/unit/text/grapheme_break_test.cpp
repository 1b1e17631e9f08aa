#include "text/graphemes.hpp"

#include <fstream>
#include <gtest/gtest.h>
#include <sstream>
#include <utf8proc.h>

namespace glass::text {
namespace {

TEST(Graphemes, BreakAsUnicodesOwnTestSays) {
    std::ifstream file("/usr/share/unicode/auxiliary/GraphemeBreakTest.txt");
    std::string line;
    ASSERT_TRUE(std::getline(file, line)) << "the package unicode-data is needed";
    if (line.find(utf8proc_unicode_version()) == std::string::npos) {
        GTEST_SKIP() << line << " is not for utf8proc's Unicode " << utf8proc_unicode_version();
    }
    int cases = 0;
    while (std::getline(file, line)) {
        std::istringstream words(line.substr(0, line.find('#')));
        std::u32string cluster;
        std::string sign;
        for (std::uint32_t code = 0; words >> sign >> std::hex >> code;) {
            const bool continues = !cluster.empty() && continuesGrapheme(cluster, code);
            EXPECT_EQ(continues, sign == "×") << line;
            cluster = (continues ? cluster : U"") + static_cast<char32_t>(code);
        }
        cases += cluster.empty() ? 0 : 1;
    }
    EXPECT_GT(cases, 500);
}

} // namespace
} // namespace glass::text
