#include "config/sources/resource_pattern.hpp"
#include "config/sources/resources.hpp"

#include <algorithm>
#include <cstddef>
#include <gtest/gtest.h>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include <X11/Xlib.h>
#include <X11/Xresource.h>

namespace glass::config {
namespace {

/// The same entries in our database and in Xlib's. Each entry's value is its number and pattern.
class BothDatabases {
public:
    BothDatabases() { XrmInitialize(); }
    BothDatabases(const BothDatabases&) = delete;
    BothDatabases& operator=(const BothDatabases&) = delete;
    ~BothDatabases() { XrmDestroyDatabase(theirs_); }

    void add(const std::string& pattern) {
        const std::string value = std::to_string(patterns.size()) + " " + pattern;
        patterns.push_back(pattern);
        ours_.add({pattern, value, {}});
        XrmPutStringResource(&theirs_, pattern.c_str(), value.c_str());
    }
    [[nodiscard]] std::string ours(const std::string& names, const std::string& classes) const {
        const ResourceEntry* entry = ours_.findGlobal(names, classes);
        return entry != nullptr ? entry->value : "";
    }
    [[nodiscard]] std::string theirs(const std::string& names, const std::string& classes) const {
        char* type = nullptr;
        XrmValue value{};
        return XrmGetResource(theirs_, names.c_str(), classes.c_str(), &type, &value) ? value.addr
                                                                                      : "";
    }

    std::vector<std::string> patterns;

private:
    Resources ours_{{Identity{}}};
    XrmDatabase theirs_ = nullptr;
};

/// Xlib has a fault that we do not copy. If "x.a*b" and "x.a.c.d" are both present, then in a path
/// where "a" lies deeper than they say, it takes the first for "x*a*b" and overlooks the real one.
/// This tells whether patterns and a path could meet that fault.
bool meetsXlibsFault(const std::vector<std::string>& patterns, const std::string& names,
                     const std::string& classes) {
    for (const std::string& shorter : patterns) {
        const std::vector<std::string_view> start = componentsOf(shorter);
        if (start.size() < 2) {
            continue;
        }
        const std::size_t depth = start.size() - 2;
        const auto isTight = [depth](const std::string& pattern) {
            const std::vector<std::string_view> all = componentsOf(pattern);
            const std::string before = pattern.substr(0, all[depth].data() - pattern.data());
            return before.find('*', before.find_last_not_of(".*") + 1) == std::string::npos;
        };
        const bool hasLonger = std::ranges::any_of(patterns, [&](const std::string& longer) {
            const std::vector<std::string_view> other = componentsOf(longer);
            return other.size() > start.size() && isTight(longer) &&
                   std::equal(start.begin(), start.end() - 1, other.begin());
        });
        // Each level of these paths is one letter and a dot.
        const std::size_t deeper = 2 * depth + 2;
        if (isTight(shorter) && hasLonger &&
            (start[depth] == "?" || names.find(start[depth], deeper) != std::string::npos ||
             classes.find(start[depth], deeper) != std::string::npos)) {
            return true;
        }
    }
    return false;
}

/// There are few names/// There are few names, so that patterns compete, and a name may come at
/// several levels.
TEST(Matching, EqualsXrmsOnRandomDatabases) {
    std::mt19937 random(1);
    const auto pick = [&](const std::vector<const char*>& words) {
        return words[random() % words.size()];
    };
    int found = 0;
    int differences = 0;
    for (int round = 0; round < 1000; ++round) {
        BothDatabases both;
        for (auto count = 1 + random() % 12; count > 0; --count) {
            std::string pattern = pick({"", "", "*", "*", ".", "*."});
            for (auto depth = random() % 4; depth > 0; --depth) {
                pattern += pick({"a", "b", "c", "A", "B", "?"});
                pattern += pick({".", ".", "*", "*", "*", ".*", "..", "**"});
            }
            both.add(pattern + pick({"a", "b", "A", "B"}));
        }
        for (int query = 0; query < 10; ++query) {
            std::string names = pick({"a", "b", "c"});
            std::string classes = pick({"A", "B", "a"});
            for (auto depth = random() % 6; depth > 0; --depth) {
                names += pick({".a", ".b", ".c"});
                classes += pick({".A", ".B", ".A", ".B", ".a"});
            }
            if (meetsXlibsFault(both.patterns, names, classes)) {
                continue;
            }
            const std::string expected = both.theirs(names, classes);
            found += expected.empty() ? 0 : 1;
            EXPECT_EQ(both.ours(names, classes), expected)
                << names << " " << classes << " in " << testing::PrintToString(both.patterns);
            differences += both.ours(names, classes) == expected ? 0 : 1;
            ASSERT_LT(differences, 10);
        }
    }
    EXPECT_GT(found, 3000);
}

TEST(Matching, TakesLittleTimeOverManyWildcards) {
    std::string pattern;
    std::string names = "a";
    for (int count = 0; count < 30; ++count) {
        pattern += "*a";
        names += ".a.a";
    }
    Resources resources({Identity{}});
    resources.add({"b" + pattern, "other", {}});
    resources.add({pattern, "found", {}});
    EXPECT_EQ(resources.findGlobal(names, names)->value, "found");
    EXPECT_EQ(resources.findGlobal(names + ".a.a.a", names + ".a.a.a"), nullptr) << "too deep";
}

} // namespace
} // namespace glass::config
