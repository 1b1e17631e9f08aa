#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "headless.hpp"
#include "vt/options.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/rendition.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace glass::vt {
namespace {

/// Output in which whole sequences, their pieces and stray bytes are all likely.
rc::Gen<std::string> anyOutput() {
    static const std::vector<std::string> pieces{"\033",
                                                 "\033[",
                                                 "\033[",
                                                 "\033[?",
                                                 "\033]",
                                                 "\033P",
                                                 "\033_",
                                                 "\033\\",
                                                 "\a",
                                                 "\030",
                                                 ";",
                                                 ";",
                                                 ":",
                                                 "0",
                                                 "1",
                                                 "2",
                                                 "3",
                                                 "7",
                                                 "38",
                                                 "69",
                                                 "1049",
                                                 "2027",
                                                 "m",
                                                 "H",
                                                 "r",
                                                 "s",
                                                 "h",
                                                 "l",
                                                 "J",
                                                 "K",
                                                 "L",
                                                 "M",
                                                 "P",
                                                 "@",
                                                 "b",
                                                 "n",
                                                 "$",
                                                 "x",
                                                 "q",
                                                 "v",
                                                 "\033(0",
                                                 "\033(B",
                                                 "\0337",
                                                 "\0338",
                                                 "\033#6",
                                                 "\r",
                                                 "\n",
                                                 "\r\n",
                                                 "\b",
                                                 "\t",
                                                 "\177",
                                                 "some plain text ",
                                                 "é",
                                                 "漢字",
                                                 "😀",
                                                 "\u0301",
                                                 "\u200d",
                                                 "\xe2\x82",
                                                 "\xff",
                                                 "\x9b",
                                                 "\x9c",
                                                 "\033[1;31m",
                                                 "\033[38;2;1;2;3m",
                                                 "\033[m",
                                                 "\033[38;5;208m",
                                                 "\033[48;2;100;20;3;1m",
                                                 "\033[58;5;1m",
                                                 "\033[0;4m",
                                                 "\033[?1m",
                                                 "\033[1?m",
                                                 "\033[2b",
                                                 "\033[2;3H",
                                                 "\033[4h",
                                                 "\033[6n",
                                                 "\033]2;title",
                                                 "\033[5i",
                                                 "\033[4i",
                                                 "\033[?2l",
                                                 "\033<",
                                                 "\033Y",
                                                 "\033%@",
                                                 "\033%G",
                                                 std::string(70, 'w')};
    return rc::gen::map(
        rc::gen::scale(3, rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces))),
        [](const std::vector<std::string>& chosen) {
            std::string bytes;
            for (const std::string& piece : chosen) {
                bytes += piece;
            }
            return bytes;
        });
}

/// Everything that can be seen of a terminal.
std::string describe(Headless& headless) {
    const grid::Buffer& buffer = headless.terminal.buffer();
    const Cursor& cursor = headless.terminal.page().cursor;
    const auto spell = [&headless](const grid::Style& style) {
        return formatRendition(
            style, headless.terminal.decorations().find(style.decoration()).underlineColour);
    };
    std::string text = fmt::format("{},{},{} {} {}", cursor.row, cursor.column, cursor.wrapPending,
                                   spell(headless.terminal.page().pen), headless.printed);
    grid::Row scratch;
    for (grid::RowNumber number = buffer.oldestRow(); number < buffer.endRow(); ++number) {
        const grid::Row& row = buffer.row(number, scratch);
        for (int column = 0; column < row.columns(); ++column) {
            row.appendText(text, column, column + 1);
            const grid::Style style = row.at(column).style;
            text += style.isPlain() ? "" : spell(style);
        }
        text += row.wrapped() ? "\\\n" : "\n";
    }
    for (const std::string& request : headless.requests) {
        text += request;
    }
    return text;
}

RC_GTEST_PROP(Stream, SplittingTheInputAnywhereChangesNothing, ()) {
    const std::string bytes = *anyOutput();
    Options options;
    options.text.utf8Fixed = false;
    Headless whole({13, 5}, options);
    const std::string replies = whole.play(bytes);
    for (const std::size_t most : {1, 3, 40}) {
        Headless split({13, 5}, options);
        std::string splitReplies;
        for (std::string_view rest = bytes; !rest.empty();) {
            const std::string_view piece =
                rest.substr(0, *rc::gen::inRange<std::size_t>(1, most + 1));
            splitReplies += split.play(piece);
            rest.remove_prefix(piece.size());
        }
        RC_ASSERT(describe(split) == describe(whole));
        RC_ASSERT(splitReplies == replies);
    }
}

/// One byte at a time, no line arrives whole, and a row that is looked at is no draft.
RC_GTEST_PROP(Stream, AFloodIsLikeOutputThatIsWatched, ()) {
    static const std::vector<std::string> pieces{"\r\n",
                                                 "1\r\n",
                                                 "1\r\n22\r\n333\r\n",
                                                 "a\r\nb\r\n\r\nd\r\ne\r\nf\r\ng\r\n",
                                                 "twelve chars\r\n",
                                                 "thirteen char\r\n",
                                                 "x",
                                                 "é",
                                                 "漢字a😀",
                                                 "ωmega漢字ω",
                                                 "\u0301",
                                                 "\u20d7",
                                                 "\033[44m",
                                                 "\033[m",
                                                 "\033[0m",
                                                 "\r\n\033[1;31mred\033[m and \033[44m",
                                                 "\r\nab\033[mcd",
                                                 "\033[58;5;1m",
                                                 "\033]8;;http://a\a",
                                                 "\033]8;;\a",
                                                 "\033[2b",
                                                 "\033[K",
                                                 "\033]133;A\a",
                                                 "\033[1;3r\033[3H",
                                                 "\033[r\033[5H",
                                                 "\033[2;4r\033[4H",
                                                 "\033[?1049h",
                                                 "\033[?1049l",
                                                 "\t",
                                                 "\033#6",
                                                 "\033[4h",
                                                 "\033[4l",
                                                 "\033(0",
                                                 "\033(B"};
    std::string bytes = "\n\n\n\n\n";
    for (const std::string& piece :
         *rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces))) {
        bytes += piece;
    }
    Options options;
    options.resize.reflow = true;
    Headless flooded({13, 5}, options);
    Headless watched({13, 5}, options);
    flooded.play(bytes);
    for (const char byte : bytes) {
        watched.play({&byte, 1});
        std::ignore = watched.terminal.page().cursorRow().usedCells();
    }
    RC_ASSERT(describe(flooded) == describe(watched));
    for (Headless* each : {&flooded, &watched}) {
        each->terminal.resize({5, 5});
    }
    RC_ASSERT(describe(flooded) == describe(watched));
}

TEST(Stream, HistoryKeepsTheGapBeforeAColouredEnd) {
    Headless headless({10, 1});
    headless.play("a\033[44m\033[2C\033[K\n");
    grid::Row scratch;
    const grid::Buffer& buffer = headless.terminal.buffer();
    const grid::Row& row = buffer.row(buffer.oldestRow(), scratch);
    EXPECT_TRUE(row.at(2).style.isPlain());
    EXPECT_EQ(row.at(3).style.background, grid::Colour::ansi(4));
}

TEST(Stream, AnyCharacterPastADoubleRowsEndTakesItsLastColumn) {
    for (const std::string character : {"a", "é"}) {
        Headless headless({10, 2});
        headless.play("\033#6\033[1;9H" + character);
        EXPECT_EQ(headless.screen(), "    " + character);
    }
}

TEST(Stream, HalfACharacterIsDroppedWhenUtf8IsSwitchedOff) {
    Headless headless;
    headless.play("a\xf0\x9f\x87");
    headless.terminal.setUtf8(false);
    EXPECT_EQ(headless.terminal.feed("b"), 1U);
    EXPECT_EQ(headless.screen(), "ab");
}

RC_GTEST_PROP(Stream, AResetRecoversFromAnyOutputAndResizes, (bool reflow)) {
    Options options;
    options.resize.reflow = reflow;
    Headless headless({13, 5}, options);
    for (int round = 0; round < 3; ++round) {
        headless.play(*anyOutput());
        headless.terminal.resize({*rc::gen::inRange(1, 20), *rc::gen::inRange(1, 8)});
    }
    headless.terminal.resize({13, 5});
    headless.terminal.fullReset(true);
    headless.play("well\r\nagain");
    RC_ASSERT(headless.screen() == "well|again");
}

} // namespace
} // namespace glass::vt
