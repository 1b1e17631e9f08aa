#include "grid/links.hpp"

#include "grid/buffer.hpp"
#include "grid/buffer_writer.hpp"
#include "grid/decorations.hpp"
#include "grid/point.hpp"
#include "grid/rows/style.hpp"
#include "grid/selection/selection_text.hpp"
#include "grid/shell_marks.hpp"

#include <gmock/gmock.h>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::grid {
namespace {

std::vector<Link> linksTyped(const BufferWriter& writer, const Decorations& decorations,
                             RowNumber from) {
    const std::string schemes[] = {"http", "https", "file", "mailto"};
    return linksIn(writer.buffer, decorations, from, writer.buffer.endRow(), schemes);
}

TEST(Links, EndWhereAReaderWouldEndThem) {
    for (const auto& [text, expected] :
         std::initializer_list<std::pair<std::u32string_view, std::string_view>>{
             {U"See https://a.example/b?c=d#e.", "https://a.example/b?c=d#e"},
             {U"(HTTP://a.example/x_(y)), so", "HTTP://a.example/x_(y)"},
             {U"[http://a.example](http://b.example)", "http://a.examplehttp://b.example"},
             {U"<http://[::1]:80/>", "http://[::1]:80/"},
             {U"url='http://a.example/',b", "http://a.example/"},
             {U"http://a.example/it's?!", "http://a.example/it's"},
             {U"見よhttp://a.example/漢字。", "http://a.example/漢字"},
             {U"│http://a.example│", "http://a.example"},
             {U"http://a.example/?to=http://b.example", "http://a.example/?to=http://b.example"},
             {U"mailto:me@a.example, file:///tmp", "mailto:me@a.examplefile:///tmp"},
             {U"file:12: http:// xhttp://a.example gopher://a.example", ""}}) {
        BufferWriter writer({11, 2}, 100);
        writer.type(text);
        std::string found;
        for (const Link& link : linksTyped(writer, {}, 0)) {
            found += link.target;
            EXPECT_EQ(selectedText(writer.buffer, link.parts.at(0), false), link.target);
        }
        EXPECT_EQ(found, expected);
    }
}

TEST(Links, AreWholeWhenTheyBeginAboveTheView) {
    BufferWriter writer({8, 2}, 100);
    writer.type(U"http://a.example http://b.example/long/path");
    EXPECT_THAT(linksTyped(writer, {}, 5),
                testing::ElementsAre(testing::Field(&Link::target, "http://b.example/long/path")));
}

TEST(Links, ThatAProgramMarkedAreJoinedByTheirIds) {
    BufferWriter writer({20, 4}, 100);
    Decorations decorations;
    for (const char* id : {"1", "1", "", ""}) {
        Style style;
        style.setDecoration(decorations.intern({{}, "http://real.example", id}));
        writer.type(U"http://漢.example", style);
        writer.type(U" ");
    }
    const std::vector<Link> links = linksTyped(writer, decorations, 0);
    EXPECT_THAT(links, testing::Each(testing::Field(&Link::target, "http://real.example")));
    ASSERT_EQ(links.size(), 3);
    EXPECT_THAT(links[0].parts,
                testing::ElementsAre(Range{{0, 0}, {0, 17}}, Range{{0, 18}, {1, 15}}));
}

TEST(ShellMarks, AreFoundThroughTheHistoryAfterReflow) {
    BufferWriter writer({20, 4}, 10'000);
    const Buffer& buffer = writer.buffer;
    const auto command = [&](std::u32string_view name, int lines) {
        writer.row().addMarks(promptMark);
        writer.type(name);
        writer.row().addMarks(outputMark);
        for (int line = 0; line < lines; ++line) {
            writer.type(U"some more output\n");
        }
    };
    command(U"$ a\n", 3000);
    command(U"$ b\n", 2);
    EXPECT_EQ(selectedText(buffer, lastOutput(buffer), false),
              "some more output\nsome more output");
    command(U"$ c\n", 0);
    writer.row().addMarks(promptMark);
    writer.type(U"$ d");
    EXPECT_TRUE(lastOutput(buffer).empty());

    writer.resize({10, 4});
    std::string visited;
    RowNumber row = buffer.endRow();
    for (const auto find : {markAbove, markBelow}) {
        while (const std::optional<RowNumber> next = find(buffer, row, promptMark)) {
            row = *next;
            visited += writer.textOf(row, row + 1)[2];
        }
    }
    EXPECT_EQ(visited, "dcbabcd");
}

} // namespace
} // namespace glass::grid
