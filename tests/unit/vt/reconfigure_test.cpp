#include "base/members.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "vt/headless.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/terminal.hpp"

#include <array>
#include <cstddef>
#include <gtest/gtest.h>
#include <tuple>

namespace glass::vt {
namespace {

auto switchesOf(Modes& modes) {
    return std::apply([](auto&... members) { return std::array{&members...}; },
                      base::tieMembers(modes));
}

TEST(Reconfigure, EachModeFollowsItsOwnOptionAlone) {
    for (std::size_t index = 0; index < base::memberCount<Modes>(); ++index) {
        Headless headless;
        Options options;
        bool& changed = *switchesOf(options.modes)[index];
        changed = !changed;
        headless.terminal.reconfigure(options);
        EXPECT_TRUE(base::tieMembers(headless.terminal.modes()) == base::tieMembers(options.modes))
            << index;
    }
}

TEST(Reconfigure, ChangedOptionsTakeEffect) {
    Headless headless({4, 2});
    Options options;
    options.modes.autoWrap = false;
    options.keyboard.applicationCursor = true;
    options.mouse.alternateScroll = true;
    options.printer.formFeed = true;
    options.titleModes = 5;
    options.text.ambiguousIsWide = true;
    headless.terminal.reconfigure(options);
    EXPECT_EQ(headless.play("\033[?1$p\033[?1007$p\033[?18$p"),
              "\033[?1;1$y\033[?1007;1$y\033[?18;1$y");
    EXPECT_EQ(headless.terminal.titles().modes, 5);
    EXPECT_EQ(headless.play("\u00b1\033[6n"), "\033[1;3R");
    headless.play("\rabcdef");
    EXPECT_EQ(headless.screen(), "abcf");
}

TEST(Reconfigure, WhatAProgramOrAMenuSetStays) {
    constexpr auto cursorKeys = static_cast<std::size_t>(input::KeyGroup::cursor);
    constexpr auto otherKeys = static_cast<std::size_t>(input::KeyGroup::other);
    Headless headless;
    Terminal& terminal = headless.terminal;
    headless.play("\033[?7l\033[?2004h\033[>4;2m");
    terminal.permissions().window.allowAll = true;
    Options options;
    options.modes.reverseWrap = true;
    options.keyboard.modify[cursorKeys] = 1;
    options.permissions.window.disallowed = 1;
    terminal.reconfigure(options);
    EXPECT_TRUE(terminal.modes().reverseWrap);
    EXPECT_FALSE(terminal.modes().autoWrap);
    EXPECT_TRUE(terminal.modes().bracketedPaste);
    EXPECT_EQ(terminal.keyboard().modify[cursorKeys], 1);
    EXPECT_EQ(terminal.keyboard().modify[otherKeys], 2);
    EXPECT_EQ(terminal.permissions().window.disallowed, 1U);
    EXPECT_TRUE(terminal.permissions().window.allowAll);
}

TEST(Reconfigure, TheModelTheEncodingAndThePrinterModeStay) {
    Options options;
    options.terminalId = 100;
    Headless headless({10, 4}, options);
    options.terminalId = 525;
    options.parser.utf8 = false;
    options.keyboard.eightBitControls = true;
    options.printer.mode = PrinterMode::controller;
    headless.terminal.reconfigure(options);
    EXPECT_EQ(headless.play("\u00e9\033[c"), "\033[?1;2c");
    EXPECT_EQ(headless.screen(), "\u00e9");
    EXPECT_EQ(headless.printed, "");
}

} // namespace
} // namespace glass::vt
