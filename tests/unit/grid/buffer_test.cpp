#include "grid/buffer.hpp"

#include "base/geometry.hpp"
#include "base/utf8.hpp"
#include "grid/buffer_writer.hpp"
#include "grid/history/history.hpp"
#include "grid/point.hpp"
#include "grid/rows/draft.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/row_digest.hpp"
#include "grid/rows/strips.hpp"
#include "grid/rows/style.hpp"

#include <functional>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <string>
#include <string_view>
#include <vector>

namespace glass::grid {
namespace {

TEST(Row, NoEditLeavesHalfAWideCharacter) {
    Row row(6);
    const auto refill = [&] {
        for (int column = 0; column < 6; column += 2) {
            row.write(column, U'漢', 2, {});
        }
    };
    const auto text = [&] {
        std::string bytes;
        row.appendText(bytes, 0, row.columns());
        return bytes;
    };
    refill();
    row.writeAscii(1, "ab", {});
    EXPECT_EQ(text(), " ab 漢");
    refill();
    row.erase(3, 6, {});
    EXPECT_EQ(text(), "漢    ");
    refill();
    row.shift(0, 6, 1, {});
    EXPECT_EQ(text(), " 漢漢 ");
    refill();
    row.resize(5);
    EXPECT_EQ(text(), "漢漢 ");
}

TEST(Row, SharesItsDigestWithACopyUntilItIsEdited) {
    const std::string padded(100, 'p');
    Row other(20);
    other.writeAscii(0, "other", {});
    Style bold;
    bold.set(Attribute::bold);
    const std::function<void(Row&)> edits[] = {
        [](Row& row) { row.writeAscii(1, "x", {}); },
        [&](Row& row) { row.writePaddedAscii(4, std::string_view(padded).substr(0, 9), {}); },
        [](Row& row) {
            int column = row.used();
            row.writeCodes(column, U"é", 19, {}, [](char32_t) { return 1; });
        },
        [](Row& row) { row.write(1, U'漢', 2, {}); },
        [](Row& row) { row.writeCluster(1, U"q\u0301", 1, {}); },
        [&](Row& row) { row.setStyle(1, bold); },
        [](Row& row) { row.setLineSize(LineSize::doubleWidth); },
        [](Row& row) { row.addStrip({.picture = 2, .to = 3}); },
        [](Row& row) { row.removeStripsIf([](const Strip&) { return true; }); },
        [](Row& row) { row.copyFloatingStrips(nullptr, 0, 20); },
        [](Row& row) { row.clear({}); },
        [](Row& row) { row.clearToDraft({}); },
        [](Row& row) { row.clearText({}); },
        [](Row& row) { row.erase(1, 2, {}); },
        [&](Row& row) { row.erase(4, 20, bold); },
        [](Row& row) { row.shift(0, 20, 1, {}); },
        [&](Row& row) { row.copyFrom(other, 0, 2, 0); },
        [](Row& row) { row.resize(2); }};
    for (const auto& edit : edits) {
        Row row(20);
        row.writeAscii(0, "text", {});
        row.addStrip({.picture = 1, .to = 3, .floats = true});
        const RowDigest& before = row.digest();
        const Row copy = row;
        EXPECT_EQ(&copy.digest(), &before);
        edit(row);
        EXPECT_NE(row.digest().hash, before.hash) << &edit - edits;
    }
}

TEST(Row, RewritingClustersDoesNotGrowIt) {
    Row row(4);
    row.writeCluster(0, U"a\u0301", 1, {});
    for (int i = 0; i < 10'000; ++i) {
        row.writeCluster(1, U"b\u0302\u0303", 1, {});
    }
    EXPECT_LT(row.clusterBytes(), 2000U);
    EXPECT_EQ(row.codesAt(0), U"a\u0301");
    EXPECT_EQ(row.codesAt(1), U"b\u0302\u0303");
}

TEST(History, GivesBackStylesClustersAndRowDetails) {
    Style red;
    red.foreground = Colour::ansi(1);
    Style blue;
    blue.background = Colour::direct({0, 0, 255});
    Row row(10);
    row.clear(blue);
    row.writeAscii(0, "ab", red);
    row.write(2, U'漢', 2, red);
    row.writeCluster(4, U"👩\u200d💻", 2, {});
    row.write(6, U'é', 1, {});
    row.setLineSize(LineSize::doubleTop);
    History history(10);
    history.push(row);
    Row back(10);
    history.read(0, back);
    for (int column = 0; column < 10; ++column) {
        EXPECT_EQ(back.codesAt(column), row.codesAt(column)) << column;
        EXPECT_EQ(back.at(column).style, row.at(column).style) << column;
    }
    EXPECT_EQ(back.lineSize(), LineSize::doubleTop);
}

TEST(History, KeepsExactlyItsLimitAndLittleMoreThanTheText) {
    History history(50'000);
    Row row(80);
    row.writeAscii(0, std::string(40, 'x'), {});
    for (int i = 0; i < 120'000; ++i) {
        history.push(row);
    }
    EXPECT_EQ(history.end() - history.first(), 50'000);
    EXPECT_LT(history.bytesHeld(), 50'000U * 41 * 115 / 100);
}

TEST(History, OneLongEnoughForSlabsKeepsEveryRow) {
    constexpr int columns = 4000;
    const auto textOf = [](RowNumber number) {
        return std::to_string(number) + std::string(columns - 10, 'x');
    };
    History history(7000);
    for (RowNumber number = 0; number < 15'000; ++number) {
        const std::string padded = textOf(number) + std::string(Draft::block, ' ');
        const std::string_view line(padded.data(), padded.size() - Draft::block);
        history.pushLines({&line, 1});
    }
    history.truncate(14'001);
    Row row(columns);
    for (RowNumber number = 8000; number <= 14'000; number += 200) {
        std::string text;
        history.read(number, row);
        row.appendText(text, 0, row.textEnd());
        EXPECT_EQ(text, textOf(number));
    }
}

TEST(Resize, WithoutReflowCutsRowsAndKeepsTheBottom) {
    BufferWriter writer({6, 3}, 100);
    writer.type(U"one\ntwo\nthree\nfour");
    writer.resize({4, 2}, false);
    EXPECT_EQ(writer.shown(), "thre\nfour");
    writer.resize({6, 5}, false);
    EXPECT_EQ(writer.shown(), "one\ntwo\nthre\nfour");
}

TEST(Resize, ReflowMovesPointsWithTheirText) {
    BufferWriter writer({10, 4}, 100);
    writer.type(U"0123456789abcd\n$ ");
    Point onB{1, 1};
    writer.resize({4, 4}, true, {&onB});
    Row scratch;
    EXPECT_EQ(writer.buffer.row(onB.row, scratch).codesAt(onB.column), U"b");
    EXPECT_EQ(writer.cursor, (Point{writer.buffer.endRow() - 1, 2}));
    writer.resize({20, 4});
    EXPECT_EQ(writer.shown(), "0123456789abcd\n$ ");
}

TEST(Resize, ReflowLeavesAClearedScreenCleared) {
    BufferWriter writer({10, 3}, 100);
    writer.type(U"a\nb\nc\nd");
    writer.buffer.screen().clear({});
    writer.cursor = {writer.buffer.screenTop(), 0};
    writer.type(U"$");
    writer.resize({7, 3});
    EXPECT_EQ(writer.shown(), "$");
}

RC_GTEST_PROP(Resize, AnySeriesKeepsTheText, ()) {
    const auto anySize = [] {
        return base::GridSize{*rc::gen::inRange(2, 40), *rc::gen::inRange(1, 12)};
    };
    const auto text = *rc::gen::container<std::vector<int>>(rc::gen::inRange(0, 12));
    BufferWriter writer(anySize(), 1'000'000);
    Style style;
    // One case in ten is long enough for several chunks.
    for (int round = *rc::gen::inRange(0, 10) == 9 ? 250 : 2; round > 0; --round) {
        for (const int pick : text) {
            style.foreground = Colour::ansi(pick / 6);
            writer.type(std::u32string_view(U"abcde é漢字😀z\n").substr(pick, 1), style);
        }
    }
    const std::string before = writer.all();
    for (int i = *rc::gen::inRange(1, 6); i > 0; --i) {
        writer.resize(anySize());
    }
    RC_ASSERT(writer.all() == before);
}

} // namespace
} // namespace glass::grid
