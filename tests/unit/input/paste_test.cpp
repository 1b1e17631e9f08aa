#include "input/encoding/paste.hpp"

#include <gtest/gtest.h>
#include <optional>

namespace glass::input {
namespace {

TEST(Paste, FiltersControls) {
    EXPECT_EQ(preparePaste("a\tb\né\033\b\x7f\u009b\a", {}, {}), "a\tb\ré   \a");
    EXPECT_EQ(preparePaste("\3\x1a\n", {}, {}, "\3\n"), " \x1a\r");
    EXPECT_EQ(preparePaste("\a\n", {.disallowed = *parseControlSet("nl, Bel")}, {}), "  ");
    EXPECT_EQ(preparePaste("\033\u009b", {.allowControls = true}, {}), "\033\u009b");
    EXPECT_EQ(preparePaste("\x9b", {}, {}), "\ufffd");
}

TEST(Paste, CannotCloseItsOwnBrackets) {
    EXPECT_EQ(preparePaste("\033[201~\u009b201~", {.allowControls = true}, {.bracketed = true}),
              "\033[200~ [201~201~\033[201~");
}

TEST(Paste, FollowsModes) {
    EXPECT_EQ(preparePaste("aé\n", {}, {.quoted = true, .literalNewlines = true}), "\26a\26é\26\n");
    EXPECT_EQ(preparePaste("é€", {}, {.bracketed = true, .eightBitControls = true, .utf8 = false}),
              "\233200~\xe9?\233201~");
}

TEST(Paste, ControlSetsSurviveBeingPrinted) {
    const ControlSet set = *parseControlSet("C0,del,stty");
    EXPECT_EQ(set.codes.count(), 33U);
    EXPECT_EQ(parseControlSet(formatControlSet(set)), set);
    EXPECT_EQ(parseControlSet("BS,ESCAPE"), std::nullopt);
}

} // namespace
} // namespace glass::input
