#include "base/geometry.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "vt/headless.hpp"
#include "vt/options.hpp"
#include "vt/terminal.hpp"

#include <array>
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::vt {
namespace {

Options reflowing(int historyLimit = 100'000) {
    Options options;
    options.resize.reflow = true;
    options.historyLimit = historyLimit;
    options.text.precompose = false;
    return options;
}

std::string timesOver(std::string_view text, int count) {
    std::string result;
    for (int i = 0; i < count; ++i) {
        result += text;
    }
    return result;
}

/// The logical lines from `from` on, with a note of each colour and link where it begins.
std::string textFrom(const Terminal& terminal, grid::Point from) {
    const grid::Buffer& buffer = terminal.buffer();
    std::string text;
    grid::Row scratch;
    grid::Style pen;
    for (; from.row < buffer.endRow(); from = {from.row + 1, 0}) {
        const grid::Row& row = buffer.row(from.row, scratch);
        for (int column = from.column; column < row.textEnd(); ++column) {
            const grid::Cell cell = row.at(column);
            if (std::exchange(pen, cell.style) != cell.style) {
                text += fmt::format("<{} {}>", pen.foreground.index(),
                                    terminal.decorations().find(pen.decoration()).link);
            }
            if (!cell.isSpacer()) {
                row.appendText(text, column, column + (cell.isWide() ? 2 : 1));
            }
        }
        text += row.wrapped() ? "" : "\n";
    }
    return text.erase(text.find_last_not_of('\n') + 1);
}

std::string wholeText(const Terminal& terminal) {
    return textFrom(terminal, {terminal.buffer().oldestRow(), 0});
}

std::string someOutput() {
    const auto pieces = *rc::gen::container<std::vector<std::string>>(rc::gen::element<std::string>(
        "a", "word ", "漢字", "e\u0301", "😀", "é", "\r\n", "\r\n\r\n", "\033[31mred\033[m",
        "\033]8;;http://a\alink\033]8;;\a", "\033[44m\033[K\033[m", "a line of some length, ",
        timesOver("0123456789", 9)));
    std::string output;
    for (const std::string& piece : pieces) {
        // Erasing with a wrap pending would take the last character.
        output += piece.find("[K") != std::string::npos ? "\r\ntail" + piece + "\r\n" : piece;
    }
    return output;
}

base::GridSize someSize(int narrowest = 1) {
    return {*rc::gen::resize(100, rc::gen::inRange(narrowest, 50)),
            *rc::gen::resize(100, rc::gen::inRange(1, 12))};
}

void resizeSeveralTimes(Terminal& terminal, std::span<grid::Point* const> points = {}) {
    for (int left = *rc::gen::resize(100, rc::gen::inRange(1, 6)); left > 0; --left) {
        terminal.resize(someSize(), points);
    }
}

RC_GTEST_PROP(Reflow, AnySeriesOfResizesKeepsTextColoursLinksAndTheCursor, ()) {
    const base::GridSize size = someSize(5);
    Headless resized(size, reflowing());
    Headless still(size, reflowing());
    for (int round = 0; round < 3; ++round) {
        std::string output = someOutput();
        resized.play(output);
        still.play(output);
        const bool hidden = *rc::gen::arbitrary<bool>();
        resized.play(hidden ? "\033[?1049hother screen" : "");
        resizeSeveralTimes(resized.terminal);
        resized.terminal.resize(someSize(5));
        resized.play(hidden ? "\033[?1049l" : "");
        RC_ASSERT(wholeText(resized.terminal) == wholeText(still.terminal));
    }
}

RC_GTEST_PROP(Reflow, PointsAndTheSavedCursorStayWithTheirText, ()) {
    Headless headless(someSize(5), reflowing());
    headless.play(someOutput() + "#");
    const Terminal& terminal = headless.terminal;
    grid::Point point{terminal.buffer().screenTop() + terminal.page().cursor.row,
                      terminal.page().cursor.column - (terminal.page().cursor.wrapPending ? 0 : 1)};
    headless.play(timesOver(someOutput(), 8) + "\0337");
    const std::string before = textFrom(terminal, point);
    resizeSeveralTimes(headless.terminal, std::array{&point});
    RC_ASSERT(textFrom(terminal, point) == before);

    headless.play("$");
    const std::string written = textFrom(terminal, point);
    RC_PRE(terminal.buffer().size().rows > 1 && terminal.page().cursor.column > 1);
    headless.play("\033[H\0338$");
    RC_ASSERT(textFrom(terminal, point) == written);
}

RC_GTEST_PROP(Reflow, AFullHistoryLosesNothingOnTheWayThereAndBack, ()) {
    const base::GridSize size = someSize(20);
    Headless headless(size, reflowing(*rc::gen::element(30, 400)));
    for (int line = 0; line < 500; ++line) {
        headless.play(fmt::format("{:.<{}}\r\n", line, line * 7 % 90));
    }
    const std::string before = wholeText(headless.terminal);
    resizeSeveralTimes(headless.terminal);
    headless.terminal.resize(size);
    RC_ASSERT(wholeText(headless.terminal).ends_with(before));
}

TEST(Reflow, ALineLongerThanAChunkStaysOneLine) {
    Headless headless({80, 5}, reflowing());
    const std::string line = timesOver("0123456789漢", 25'000);
    headless.play(line);
    for (const int columns : {33, 200, 80}) {
        headless.terminal.resize({columns, 5});
        EXPECT_TRUE(wholeText(headless.terminal) == line) << columns;
    }
}

TEST(Reflow, ChunksThatWereOnlyCountedHaveTheRowsThatTheyPromised) {
    for (const std::string_view letter : {"a", "é", "\033[1mb\033[m", "漢"}) {
        Headless headless({80, 5}, reflowing());
        for (int line = 0; line < 1000; ++line) {
            headless.play(timesOver(letter, line * 7 % 120) + "\r\n");
        }
        grid::Point top{headless.terminal.buffer().oldestRow(), 0};
        const std::string before = textFrom(headless.terminal, top);
        for (const int columns : {31, 30, 100}) {
            headless.terminal.resize({columns, 5}, std::array{&top});
        }
        headless.terminal.resize({17, 900}, std::array{&top});
        EXPECT_EQ(top.row, headless.terminal.buffer().oldestRow());
        EXPECT_TRUE(textFrom(headless.terminal, top) == before) << letter;
    }
}

TEST(Reflow, AColouredTailTakesNoRowsAndFillsAnyWidth) {
    Headless headless({40, 4}, reflowing());
    headless.play("bar\033[44m\033[K\033[m\r\nnext");
    for (const int columns : {5, 60}) {
        headless.terminal.resize({columns, 4});
        EXPECT_EQ(headless.screen(), "bar|next");
        EXPECT_EQ(headless.terminal.buffer().screen().row(0).at(columns - 1).style.background,
                  grid::Colour::ansi(4));
    }
}

TEST(Reflow, AnEmptyLineLeavesNoColourBehind) {
    Headless headless({4, 3}, reflowing());
    headless.play("\n\n\n\033[31ma\r\n\r\n\033[m\033[Hwxyzb\033[32mc");
    headless.terminal.resize({9, 3});
    EXPECT_EQ(textFrom(headless.terminal, {headless.terminal.buffer().screenTop(), 0}),
              "wxyzb<2 >c");
}

} // namespace
} // namespace glass::vt
