#include "base/strings.hpp"
#include "grid/point.hpp"
#include "grid/shell_marks.hpp"
#include "vt/headless.hpp"
#include "vt/options.hpp"

#include <array>
#include <gtest/gtest.h>
#include <initializer_list>
#include <string_view>

namespace glass::vt {
namespace {

constexpr std::string_view cut = "outpu|t 1|upper|$";
constexpr std::string_view wrapped = "outpu|t 1|upper| line|$";

using PromptCases = std::initializer_list<std::array<std::string_view, 2>>;

/// Plays each case after a line of output, and narrows the window. At "@" the user presses Return.
void expectAfterNarrowing(PromptCases cases) {
    for (const auto& [bytes, expected] : cases) {
        Options options;
        options.resize.reflow = true;
        Headless headless({12, 8}, options);
        const auto [before, after] = base::splitOnce(bytes, '@');
        headless.play("output 1");
        headless.play(before);
        if (before != bytes) {
            headless.terminal.userEndedLine();
        }
        headless.play(after);
        headless.terminal.resize({5, 8});
        EXPECT_EQ(headless.screen(), expected) << bytes;
    }
}

TEST(Prompt, KeepsFromReflowJustWhatTheShellRedraws) {
    expectAfterNarrowing(
        {{"\r\n\033]133;A\aupper line\r\n$ ", cut},
         {"\033]133;L\a\033]133;A;redraw=last\aupper line\r\n$ ", wrapped},
         // As bash, zsh and fish write without marks; the last two after no newline.
         {"\033[K\r\n\033[?2004hupper line\r\n$ ", wrapped},
         {"            \r \r\033[Jupper line\r\n$ \033[?2004h", cut},
         {"            \r\033[K\033[?2004hupper line\033[K\r\n$ ", cut},
         // A job in the background has written past the prompt.
         {"\r\n\033]133;A\aupper line\r\n$\r\n", wrapped}});
}

TEST(Prompt, NothingIsCutIfTheShellDoesNotRedraw) {
    constexpr std::string_view whole = "outpu|t 1|upper| line|$ inp|ut";
    expectAfterNarrowing(
        {{"\r\n\033]133;A;redraw=0\aupper line\r\n$ input", whole},
         {"\r\n\033]133;A;cl=m;redraw=0;aid=7\aupper line\r\n$ \033]133;B\ainput", whole},
         {"\r\n\033]133;A;redraw=0\aupper line\r\n$ \033[?2004hinput", whole},
         {"\r\n\033]133;A;redraw=0\a\033]133;P;k=i\aupper line\r\n$ input", whole},
         {"\r\n\033]133;A;redraw=0\aupper line@\r\n\033[?2004h$ input", whole},
         {"\r\n\033]133;A;redraw=0\aupper line@\r\n\033]133;A;k=s\a$ input", whole},
         // Each new prompt speaks for itself.
         {"\r\n\033]133;A;redraw=0\a\033]133;A\aupper line\r\n$ ", cut},
         {"\r\n\033]133;A;redraw=1\aupper line\r\n$ ", cut},
         {"\r\n\033]133;A;aid=redraw=0;noredraw=0\aupper line\r\n$ ", cut}});
}

TEST(Prompt, KindsOfPrompt) {
    expectAfterNarrowing(
        {{"\r\n\033]133;N;aid=7\aupper line\r\n$ ", cut},
         {"\r\n\033]133;P\aupper line\r\n$ ", cut},
         {"\r\n\033]133;A;click_events=1;special_key=1\aupper line\r\n$ \033]133;I\a", cut},
         {"\r\n\033]133;A\aupper line\r\n\033]133;A;k=s\a$ ", wrapped},
         {"\r\n\033]133;A\aupper line\r\n\033]133;P;k=s\a$ ", wrapped},
         {"\r\n\033]133;A\aupper line\r\n\033]133;P;k=c\a$ ", cut},
         {"\r\n\033]133;A\aupper line\r\n$ \033]133;A;k=r\a", cut},
         {"\r\n\033]133;A\aupper line\r\n$ \033]133;k;unknown\a", cut}});
}

TEST(Prompt, OutputIsSafeThoughNothingMarksItsStart) {
    expectAfterNarrowing({{"\r\n\033]133;A\a@upper line\r\n$ ", wrapped},
                          {"\r\n\033]133;A\a\033]133;I\a@upper line\r\n$ ", wrapped},
                          {"\r\n\033]133;A\a@upper line\r\n\033[?2004h$ ", wrapped},
                          // Here Return has only added a line to what is being edited.
                          {"\r\n\033]133;A\a\033[?2004hupper line@\r\n$ ", cut}});
}

TEST(Prompt, OutputFollowsInputThatEndsWithItsLine) {
    Headless headless({12, 8});
    headless.play("\033]133;A\a$ \033]133;I\aa long command\r\none\r\ntwo\r\n"
                  "\033]133;A\a$ \033]133;I\a");
    const grid::Range output = grid::lastOutput(headless.terminal.buffer());
    const grid::RowNumber top = headless.terminal.buffer().screenTop();
    EXPECT_EQ(output, (grid::Range{{top + 2, 0}, {top + 3, 3}}));
}

} // namespace
} // namespace glass::vt
