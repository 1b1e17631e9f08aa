#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "input/events.hpp"
#include "input/keysyms.hpp"
#include "render/link_policy.hpp"
#include "render/scene.hpp"
#include "widgets/hint_label.hpp"
#include "widgets/line_editor.hpp"
#include "widgets/search_bar.hpp"
#include "widgets/text_fitting.hpp"

#include <array>
#include <gtest/gtest.h>
#include <initializer_list>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::widgets {
namespace {

TEST(LinkPolicy, HidesNothingAndOpensOnlyWhatIsAllowed) {
    const std::string schemes[] = {"https", "file"};
    for (const auto& [target, shown, refusal] :
         std::initializer_list<std::array<std::string_view, 3>>{
             {"HTTPS://a.example/é", "HTTPS://a.example/é", ""},
             {"https://a.example/\xe2\x80\xae"
              "x y\xff",
              "https://a.example/%E2%80%AEx%20y%FF", ""},
             {"https://а.example\\@b/", "https://%D0%B0.example%5C@b/", ""},
             {"javascript:x", "javascript:x", "not in linkSchemes"},
             {"--option", "--option", "not in linkSchemes"},
             {"https", "https", "not in linkSchemes"},
             {"file://Here/tmp/a%20b", "file:///tmp/a%20b", ""},
             {"file://there/tmp", "file://there/tmp", "not on this host"},
             {"file:////there/tmp", "file:////there/tmp", "not on this host"}}) {
        const render::VettedLink link = render::vetLink(target, schemes, "here");
        EXPECT_EQ(link.target, shown);
        EXPECT_EQ(link.refusal, refusal);
    }
}

TEST(LinkPolicy, GivesEachLinkALabelOfItsOwn) {
    for (const auto& [count, length] : {std::pair{1U, 1U}, {3U, 1U}, {4U, 2U}, {10U, 3U}}) {
        std::set<std::string> labels;
        for (unsigned index = 0; index < count; ++index) {
            EXPECT_EQ(labels.insert(hintLabel(index, count, "abc")).first->size(), length);
        }
        EXPECT_EQ(labels.size(), count);
    }
}

TEST(LineEditor, EditsAsAShellDoes) {
    for (const auto& [keys, expected] : {std::pair{"Left BackSpace", "one tw|q\u0301"},
                                         {"BackSpace", "one twé|"},
                                         {"C-w", "one |"},
                                         {"KP_Home C-Right C-k", "one|"},
                                         {"C-Left C-u Delete", "|wéq\u0301"},
                                         {"C-a Left C-e Right", "one twéq\u0301|"}}) {
        LineEditor editor;
        editor.insert("\none \atwe\u0301q\u0301\nsecond line");
        for (const std::string_view name : base::split(keys, ' ')) {
            const bool control = name.starts_with("C-");
            const input::Keysym keysym = input::keysymNamed(name.substr(control ? 2 : 0));
            editor.press({.keysym = keysym, .modifiers = {.control = control}, .latin = keysym});
        }
        EXPECT_EQ(base::toUtf8(std::u32string(editor.text()).insert(editor.cursor(), U"|")),
                  expected);
    }
}

TEST(SearchBar, KeepsItsCursorInAWindowOfAnySize) {
    for (int columns = 2; columns < 60; ++columns) {
        const grid::Row blank(columns);
        const std::vector rows(1 + columns % 9, &blank);
        render::Scene scene{.rows = rows, .columns = columns};
        SearchBar bar;
        bar.query.insert("a query that is far too long for the field 漢字漢字");
        bar.draw(scene, {3, 120}, grid::Range{{0, 0}, {0, columns}});
        EXPECT_LT(scene.cursor.position.column, columns);
        EXPECT_GE(scene.cursor.position.row, std::ssize(rows) - 2);
        EXPECT_EQ(blank.used(), 0);
    }
}

TEST(TextFitting, WrapsByColumnsAndMarksWhatIsLeftOut) {
    using Lines = std::vector<std::u32string>;
    EXPECT_EQ(wrapped(U"a日本語b", 4, 5), (Lines{U"a日", U"本語", U"b"}));
    EXPECT_EQ(wrapped(U"abcdefg", 3, 2), (Lines{U"abc", U"de…"}));
    EXPECT_EQ(wrapped(U"日", 1, 2), (Lines{U"", U""}));
    EXPECT_EQ(wrapped(U"to be or not so", 5, 5), (Lines{U"to be", U"or", U"not", U"so"}));
    EXPECT_EQ(wrapped(U"a longword", 5, 5), (Lines{U"a lon", U"gword"}));
    EXPECT_EQ(wrapped(U"abc", 3, 0), Lines{});
}

} // namespace
} // namespace glass::widgets
