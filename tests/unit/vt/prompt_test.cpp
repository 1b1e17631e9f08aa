#include "vt/headless.hpp"

#include <gtest/gtest.h>

namespace glass::vt {
namespace {

TEST(Prompt, KeepsFromReflowJustWhatTheShellRedraws) {
    constexpr std::string_view cut = "outpu|t 1|upper|$";
    constexpr std::string_view wrapped = "outpu|t 1|upper| line|$";
    for (const auto& [bytes, expected] : std::initializer_list<std::array<std::string_view, 2>>{
             {"\r\n\033]133;A\aupper line\r\n$ ", cut},
             {"\033]133;L\a\033]133;A;redraw=last\aupper line\r\n$ ", wrapped},
             // As bash, zsh and fish write without marks; the last two after no newline.
             {"\033[K\r\n\033[?2004hupper line\r\n$ ", wrapped},
             {"            \r \r\033[Jupper line\r\n$ \033[?2004h", cut},
             {"            \r\033[K\033[?2004hupper line\033[K\r\n$ ", cut},
             // A job in the background has written past the prompt.
             {"\r\n\033]133;A\aupper line\r\n$\r\n", wrapped}}) {
        Options options;
        options.resize.reflow = true;
        Headless headless({12, 8}, options);
        headless.play("output 1");
        headless.play(bytes);
        headless.terminal.resize({5, 8});
        EXPECT_EQ(headless.screen(), expected) << bytes;
    }
}

} // namespace
} // namespace glass::vt
