#include "render/selection.hpp"

#include "base/geometry.hpp"
#include "base/utf8.hpp"
#include "config/settings/selection_settings.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "text/width.hpp"

#include <cstdint>
#include <gtest/gtest.h>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::render {
namespace {

/// A screen of 12 by 7 cells with some text on it, and a pointer to select it with.
class SelectionScene {
public:
    explicit SelectionScene(
        config::SelectionSettings chosen = {},
        std::string_view text = "one two  \n  three-4 wrapping on\n\nx 日本 y\nlast")
        : settings(std::move(chosen)) {
        print(text);
    }

    void print(std::string_view utf8) {
        for (const char32_t code : base::fromUtf8(utf8)) {
            const int width = code == '\n' ? 0 : text::width(code);
            const bool wraps = column_ + width > buffer.size().columns;
            if (code == '\n' || wraps) {
                cursorRow().setWrapped(wraps);
                newLine();
            }
            if (code != '\n') {
                cursorRow().write(column_, code, width, {});
                column_ += width;
            }
        }
    }

    [[nodiscard]] Selection::Spot at(base::CellPosition cell) const {
        return selection.underPointer(cell, buffer.screenTop() - scrolledBack);
    }

    /// Clicks, and drags the last of the clicks.
    std::string select(int clicks, base::CellPosition from, base::CellPosition to,
                       bool rectangular = false) {
        now_ += 1000;
        for (int click = 1; click <= clicks; ++click) {
            selection.start(at(from), now_ += 50, rectangular);
            selection.end(at(click == clicks ? to : from), now_ += 50);
        }
        return selection.text();
    }
    std::string click(int clicks, base::CellPosition cell) { return select(clicks, cell, cell); }

    std::string extend(base::CellPosition from, base::CellPosition to, std::uint32_t pause = 1000) {
        selection.startExtending(at(from), now_ += pause);
        selection.end(at(to), now_ += 50);
        return selection.text();
    }

    /// Returns whether the highlight went.
    bool resize(base::GridSize size) {
        grid::Point cursor{buffer.screenTop() + row_, column_};
        base::CellPosition alternate;
        buffer.resize(size, {.reflow = true}, cursor, alternate, selection.points());
        row_ = static_cast<int>(cursor.row - buffer.screenTop());
        column_ = cursor.column;
        return selection.resized();
    }

    config::SelectionSettings settings;
    grid::Buffer buffer{{12, 7}, 100};
    Selection selection{buffer, settings};
    int scrolledBack = 0;

private:
    grid::Row& cursorRow() { return buffer.screen().row(row_); }
    void newLine() {
        column_ = 0;
        if (row_ + 1 < buffer.size().rows) {
            ++row_;
        } else {
            buffer.history().push(buffer.screen().row(0));
            buffer.screen().advance(row_, {});
        }
    }

    int row_ = 0;
    int column_ = 0;
    // Near the end of the server's clock, which wraps.
    std::uint32_t now_ = 0xfffffb00;
};

struct SelectionCase {
    int clicks;
    base::CellPosition from;
    base::CellPosition to;
    std::string_view text;
};

void expectSelections(const config::SelectionSettings& settings,
                      const std::vector<SelectionCase>& cases) {
    SelectionScene scene(settings);
    for (const auto& [clicks, from, to, text] : cases) {
        EXPECT_EQ(scene.select(clicks, from, to), text)
            << clicks << " clicks at " << from.row << ',' << from.column;
    }
}

constexpr std::string_view wholeScene = "one two  \n  three-4 wrapping on\n\nx 日本 y\nlast\n";

TEST(Selection, TakesWhatXtermTakes) {
    expectSelections({.on4Clicks = "Group", .on5Clicks = "page"},
                     {
                         {1, {0, 1}, {0, 1}, ""},
                         {1, {0, 1}, {0, 5}, "ne t"},
                         {1, {0, 5}, {0, 1}, "ne t"},
                         {1, {0, 4}, {0, 9}, "two  "},
                         {1, {0, 4}, {0, 10}, "two  \n"},
                         {1, {0, 11}, {1, 4}, "  th"},
                         {1, {0, 9}, {1, 4}, "\n  th"},
                         {1, {1, 10}, {2, 2}, "wrap"},
                         {1, {4, 3}, {4, 5}, "日"},
                         {1, {4, 0}, {4, 3}, "x "},
                         {1, {0, 2}, {-5, -5}, "on"},
                         {2, {0, 5}, {0, 5}, "two"},
                         {2, {0, 8}, {0, 8}, "  "},
                         {2, {0, 9}, {0, 9}, "  \n"},
                         {2, {0, 11}, {0, 11}, ""},
                         {2, {1, 11}, {1, 11}, "wrapping"},
                         {2, {2, 3}, {2, 3}, "wrapping"},
                         {2, {4, 5}, {4, 5}, "日本"},
                         {2, {0, 5}, {0, 11}, "two  \n"},
                         {2, {1, 3}, {0, 5}, "two  \n  three"},
                         {3, {2, 1}, {2, 1}, "  three-4 wrapping on\n"},
                         {3, {3, 1}, {3, 1}, "\n"},
                         {4, {5, 1}, {5, 1}, "x 日本 y\nlast\n"},
                         {5, {1, 1}, {1, 1}, wholeScene},
                         {6, {0, 1}, {0, 2}, "n"},
                     });
}

TEST(Selection, FollowsTheCutAndTrimSettings) {
    expectSelections({.cutNewline = false, .cutToBeginningOfLine = false, .trimSelection = true},
                     {
                         {3, {0, 5}, {0, 5}, "two"},
                         {3, {1, 4}, {1, 4}, "three-4 wrapping on"},
                         {3, {2, 2}, {2, 2}, "wrapping on"},
                         {1, {0, 0}, {0, 4}, "one"},
                         {1, {0, 0}, {1, 4}, "one two\n  th"},
                     });
}

TEST(Selection, UsesCharClassAndEndsTheUnitsAtNone) {
    expectSelections({.charClass = "45:48", .on3Clicks = "none", .on4Clicks = "all"},
                     {{2, {1, 3}, {1, 3}, "three-4"}, {3, {1, 3}, {1, 3}, ""}});
}

TEST(Selection, TakesTheLongestMatchAroundThePointer) {
    expectSelections({.on2Clicks = "regex [^ ]+ [^ ]+", .on3Clicks = "regex ^ *t|on$|本 y"},
                     {
                         {2, {1, 3}, {1, 3}, "three-4 wrapping"},
                         {2, {2, 1}, {2, 1}, "three-4 wrapping"},
                         {2, {2, 8}, {2, 8}, "wrapping on"},
                         {2, {5, 1}, {5, 1}, ""},
                         {3, {1, 1}, {1, 1}, "  t"},
                         {3, {2, 7}, {2, 7}, "on"},
                         {3, {0, 0}, {0, 0}, ""},
                         {3, {0, 4}, {0, 4}, ""},
                         {3, {4, 5}, {4, 5}, "本 y"},
                     });
}

TEST(Selection, WarnsOfAMalformedUnitAndSelectsWords) {
    testing::internal::CaptureStderr();
    expectSelections(
        {.on2Clicks = "regex [a", .on3Clicks = "sentence", .on4Clicks = "all"},
        {{2, {0, 1}, {0, 1}, "one"}, {3, {0, 1}, {0, 1}, "one"}, {4, {}, {}, wholeScene}});
    const std::string warnings = testing::internal::GetCapturedStderr();
    EXPECT_NE(warnings.find("on2Clicks: regex [a: "), std::string::npos) << warnings;
    EXPECT_NE(warnings.find("on3Clicks: \"sentence\""), std::string::npos) << warnings;
}

TEST(Selection, JoinsAWideCharacterThatWrappedEarly) {
    SelectionScene scene({}, "abcdefg 日 本語です");
    EXPECT_EQ(scene.click(3, {1, 0}), "abcdefg 日 本語です\n");
    SelectionScene word({}, "abcdef 日本語学");
    EXPECT_EQ(word.click(2, {1, 1}), "日本語学");
    EXPECT_EQ(word.click(2, {0, 7}), "日本語学");
}

TEST(Selection, KeepsClustersWholeAndHalvesColumnsOnDoubleLines) {
    SelectionScene scene({}, "cafe ab\nab cd");
    scene.buffer.screen().row(0).writeCluster(3, U"e\u0301", 1, {});
    scene.buffer.screen().row(1).setLineSize(grid::LineSize::doubleWidth);
    EXPECT_EQ(scene.click(2, {0, 0}), "cafe\u0301");
    EXPECT_EQ(scene.click(2, {1, 7}), "cd");
    EXPECT_EQ(scene.select(1, {1, 2}, {1, 8}), "b c");
}

TEST(Selection, TakesRectanglesRowByRow) {
    SelectionScene scene;
    EXPECT_EQ(scene.select(1, {4, 3}, {0, 6}, true), " tw\nhre\ning\n\n日本");
    EXPECT_TRUE(scene.selection.range().rectangular);
    EXPECT_TRUE(scene.resize({10, 7}));
}

TEST(Selection, ExtendsTheNearerEnd) {
    SelectionScene scene;
    scene.click(1, {1, 4});
    EXPECT_EQ(scene.extend({1, 9}, {1, 9}), "ree-4");
    EXPECT_EQ(scene.extend({1, 5}, {1, 5}), "ee-4");
    EXPECT_EQ(scene.extend({1, 8}, {1, 8}), "ee-");
    // Pushed past the other end, the right end goes back to where it was.
    EXPECT_EQ(scene.extend({1, 8}, {1, 2}), "three-");
    // A second click changes the unit, and that unit stays for later extensions.
    EXPECT_EQ(scene.extend({1, 3}, {1, 3}, 50), "three-4");
    EXPECT_EQ(scene.extend({0, 5}, {0, 5}), "two  \n  three-4");
}

TEST(Selection, StartsAtTheCursorWhereverTheViewIs) {
    SelectionScene scene({}, "0\n1\n2\n3\n4\n5\n6\n7\nsome words");
    const Selection::Spot cursor = scene.selection.atCursor({6, 6}, scene.buffer.screenTop() - 2);
    for (const std::uint32_t time : {10, 20}) {
        scene.selection.start(cursor, time);
        EXPECT_EQ(scene.selection.end(cursor, time), time == 20);
    }
    EXPECT_EQ(scene.selection.text(), "words");
    EXPECT_FALSE(scene.selection.end(cursor, 30));
}

TEST(Selection, AsksToScrollOnlyAsFarAsThereIsText) {
    SelectionScene scene({}, "0\n1\n2\n3\n4\n5\n6\n7\n8");
    EXPECT_EQ(scene.selection.extend(scene.at({-1, 0})), 0);
    scene.selection.start(scene.at({1, 1}), 0);
    EXPECT_EQ(scene.selection.extend(scene.at({9, 0})), 0);
    EXPECT_EQ(scene.selection.extend(scene.at({-5, 0})), -2);
    scene.scrolledBack = 2;
    EXPECT_EQ(scene.selection.extend(scene.at({7, 0})), 1);
    EXPECT_EQ(scene.selection.extend(scene.at({-5, 0})), 0);
    EXPECT_EQ(scene.selection.text(), "0\n1\n2\n3");
}

TEST(Selection, StaysOnItsTextUntilThatLeavesTheHistory) {
    SelectionScene scene;
    scene.click(2, {1, 11});
    scene.buffer.screen().row(1).writeAscii(2, "THREE", {});
    scene.print(std::string(20, '\n'));
    EXPECT_FALSE(scene.selection.dropIfStale());
    EXPECT_EQ(scene.selection.text(), "wrapping");
    scene.buffer.history().clear();
    EXPECT_TRUE(scene.selection.dropIfStale());
    EXPECT_TRUE(scene.selection.range().empty());
    EXPECT_FALSE(scene.selection.dropIfStale());
}

TEST(Selection, GoesWhenOverwrittenOrHidden) {
    SelectionScene scene;
    scene.click(2, {0, 0});
    scene.buffer.screen().row(0).writeAscii(0, "one", {});
    EXPECT_FALSE(scene.selection.dropIfStale());
    // Also if the row has gone into the history before the next frame.
    scene.buffer.screen().row(0).writeAscii(2, "E", {});
    scene.print(std::string(20, '\n') + "word");
    EXPECT_TRUE(scene.selection.dropIfStale());

    EXPECT_EQ(scene.click(2, {6, 0}), "word");
    scene.buffer.showAlternate(true);
    EXPECT_TRUE(scene.selection.dropIfStale());
}

TEST(Selection, FollowsItsTextThroughReflow) {
    for (const SelectionCase& wanted :
         std::vector<SelectionCase>{{2, {1, 11}, {1, 11}, "wrapping"},
                                    {3, {4, 0}, {5, 0}, "x 日本 y\nlast\n"},
                                    {1, {0, 0}, {5, 9}, wholeScene}}) {
        SelectionScene scene;
        scene.select(wanted.clicks, wanted.from, wanted.to);
        for (const int columns : {4, 30, 7, 12}) {
            EXPECT_FALSE(scene.resize({columns, 7}));
            EXPECT_FALSE(scene.selection.dropIfStale());
            EXPECT_EQ(scene.selection.text(), wanted.text) << columns;
        }
    }
}

TEST(Selection, TakesEverythingWithTheHistory) {
    SelectionScene scene;
    scene.print(std::string(30, '\n'));
    scene.selection.select(scene.selection.rangeOf("all", {}));
    EXPECT_EQ(scene.selection.text(), wholeScene);
}

} // namespace
} // namespace glass::render
