#include "headless.hpp"
#include "vt/options.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <string>
#include <string_view>

namespace glass::vt {
namespace {

TEST(Effort, CostlySequencesBreakOffLongBeforeTheEndOfARead) {
    constexpr std::size_t repeats = 100;
    for (const std::string_view sequence :
         {"x\033[65535b", "\033[$z", "\033[65$x", "\033[$v", "\033[$t", "\033#8", "\033c", "\033[i",
          "\033[13t", "\033]10;red\a", "\033]4;1;red\a", "\033]22;hand2\a", "\033]52;c;\a"}) {
        std::string flood;
        for (std::size_t i = 0; i < repeats; ++i) {
            flood += sequence;
        }
        Headless headless;
        const std::size_t taken = headless.terminal.feed(flood);
        EXPECT_GT(taken, 0U) << sequence.substr(1);
        EXPECT_LT(taken, flood.size() / 2) << sequence.substr(1);
    }
}

TEST(Effort, RegisBreaksOffInsideItsStringAndLosesNothing) {
    Options options;
    options.graphics.model = 340;
    for (const std::string_view command :
         {"F(V[799][,479][0])", "S[1]", "T(S16)'MMMMMMMM'", "@A"}) {
        std::string drawing = "\033Pp@:AF(C[700])@;";
        for (int i = 0; i < 30; ++i) {
            drawing += fmt::format("P[0,0]{}", command);
        }
        drawing += "P[7,9]R(P)\033\\";
        Headless headless({10, 4}, options);
        const std::size_t taken = headless.terminal.feed(drawing);
        EXPECT_LT(taken, drawing.size() * 3 / 4) << command;
        EXPECT_EQ(headless.play(drawing.substr(taken)), "[7,9]\r") << command;
    }
}

TEST(Effort, NothingIsLostAtABreak) {
    std::string flood;
    for (int i = 0; i < 100; ++i) {
        flood += "\033]10;?\a";
    }
    Headless headless;
    const std::string one = headless.play("\033]10;?\a");
    EXPECT_EQ(headless.play(flood + "end").size(), 100 * one.size());
    EXPECT_EQ(headless.screen(), "end");
}

} // namespace
} // namespace glass::vt
