#include "base/geometry.hpp"
#include "tmux/commands.hpp"
#include "tmux/layout.hpp"
#include "tmux/listing.hpp"
#include "tmux/name_filter.hpp"
#include "tmux/parser.hpp"

#include <cstddef>
#include <gtest/gtest.h>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace glass::tmux {
namespace {

using Events = std::vector<Event>;
using Lines = std::vector<std::string>;

/// Also checks that reading byte by byte gives the same.
Events eventsAfterStart(std::string_view bytes, std::size_t limit = Parser::usualLimit) {
    Parser whole("secret", limit);
    Parser split("secret", limit);
    whole.feed("\033P1000p");
    split.feed("\033P1000p");
    Events pieces;
    for (const char& byte : bytes) {
        for (Event& event : split.feed({&byte, 1})) {
            pieces.push_back(std::move(event));
        }
    }
    EXPECT_EQ(whole.feed(bytes), pieces);
    return pieces;
}

TEST(TmuxParser, PassesPromptsOnUntilTheProtocolStarts) {
    Parser parser("secret");
    EXPECT_EQ(parser.feed("50%begin \n%exit\nPassword: "),
              Events{Preamble{"50%begin \n%exit\nPassword: "}});
    EXPECT_EQ(parser.feed("\033\033P10"), Events{Preamble{"\033"}});
    EXPECT_EQ(parser.feed("00p%exit\r\n%pause %1\n"), (Events{Started{}, Exit{}}));
    EXPECT_EQ(Parser("secret").feed("hello\n%begin 1 2 0\n%end 1 2 0\n"),
              (Events{Preamble{"hello\n"}, Started{}, Reply{}}));
}

TEST(TmuxParser, ReadsNotifications) {
    EXPECT_EQ(eventsAfterStart("%output %1 a\\015\\134\\9 \r\n%extended-output %2 5 new : b : c\n"
                               "%pause %3\n%window-add @1\n%unknown\n%output %-1 x\nssh: lost\n"
                               "%layout-change @1 nonsense\n%exit too far behind\n"),
              (Events{Output{1, "a\r\\\\9 "}, Output{2, "b : c"}, Paused{3}, SessionChanged{},
                      StrayLine{"ssh: lost"}, SessionChanged{}, Exit{"too far behind"}}));
}

TEST(TmuxParser, AReplyEndsOnlyAtItsOwnGuard) {
    EXPECT_EQ(eventsAfterStart("%begin 1 2 1\n%end 1 3 1\n%exit\n\n%error 1 2 1\n"),
              (Events{Reply{{"%end 1 3 1", "%exit", ""}, true, true}}));
}

TEST(TmuxParser, TextInAFenceCannotEndItsReplyEvenWithTheRightGuard) {
    EXPECT_EQ(eventsAfterStart("%begin 1 1 1\nstart-secret\n%end 1 1 1\n%begin 1 2 1\n"
                               "%end 1 2 1\n%output %7 x\n%begin 1 3 1\n"
                               "%end 1 2 1\n%begin 1 9 0\nhook\n%end 1 9 0\n"
                               "%begin 1 3 1\nend-secret\n%end 1 3 1\n"),
              (Events{Reply{{"%end 1 2 1", "%output %7 x", "%begin 1 3 1"}, false, true}}));
}

TEST(TmuxParser, EndsAtALineOrAReplyBeyondTheLimit) {
    for (const std::string& bytes :
         {std::string(101, 'x'), "%begin 1 1 1\n" + std::string(100, '\n')}) {
        const Events events = eventsAfterStart(bytes + "\n%pause %1\n", 100);
        ASSERT_EQ(events.size(), 1U);
        EXPECT_TRUE(std::get<Exit>(events[0]).reason.ends_with("too long"));
    }
}

TEST(TmuxLayout, ReadsNestedSplits) {
    const Layout right{{19, 6}, 0, false, {{{19, 2}, 1}, {{19, 3}, 12}}};
    EXPECT_EQ(parseLayout("5285,40x6,0,0{20x6,0,0,0,19x6,21,0[19x2,21,0,1,19x3,21,3,12]}"),
              (Layout{{40, 6}, 0, true, {{{20, 6}, 0}, right}}));
}

TEST(TmuxLayout, RefusesWhatIsMalformedOrBeyondTheLimits) {
    std::string deep = "0,";
    std::string wide = "0,9x9,0,0{1x9,0,0,0";
    for (int depth = 0; depth < deepestLayout; ++depth) {
        deep += "9x9,0,0[";
    }
    for (std::size_t pane = 1; pane <= mostPanes; ++pane) {
        wide += ",1x9,0,0," + std::to_string(pane);
    }
    for (const std::string& text :
         Lines{"", "0,9x9,0,0", "0,0x9,0,0,1", "0,10001x9,0,0,1", "0,9x9,0,0,99999999999",
               "0,9x9,0,0,1x", "0,9x9,0,0{}", "0,9x9,0,0{4x9,0,0,1]",
               "0,9x9,0,0{4x9,0,0,1,4x9,5,0,1}", wide + "}",
               deep + "9x9,0,0,1" + std::string(deepestLayout, ']')}) {
        EXPECT_FALSE(parseLayout(text)) << text;
    }
}

TEST(TmuxListing, HasTheWindowsAndTheirPanes) {
    const std::string window = "@4 1 0,9x4,0,0{4x4,0,0,0,4x4,5,0,1} 0,9x4,0,0,1 a\\\\b \033c";
    std::vector<Reply> replies{{{"7-7 $2 my work"}},
                               {{window, window}},
                               {{"%0 0 3 sh ", "%1 1 4 vi a title"}},
                               {{"%9", "%1"}}};
    const Listing listing = parseListing(replies).value_or(Listing{});
    ASSERT_EQ(listing.windows.size(), 1U);
    EXPECT_EQ(listing.sessionName, "my work");
    EXPECT_EQ(listing.newestPane, 9);
    const Listing::Window& only = listing.windows[0];
    EXPECT_EQ(only.name, "a\\b c");
    EXPECT_EQ(only.activePane, 1);
    EXPECT_EQ(only.roomOf(only.layout.parts[1]), (base::GridSize{9, 4}));
    EXPECT_EQ(listing.panes.at(0).statusRows, 1);
    EXPECT_EQ(listing.panes.at(1).title, "a title");

    replies[2].lines.pop_back();
    EXPECT_FALSE(parseListing(replies));
}

TEST(TmuxCommands, QuoteOrEncodeAllText) {
    EXPECT_EQ(quote("~a \"$b\"\\\n;é"), R"("\176a \042\044b\042\134\012;\303\251")");
    EXPECT_EQ(quoteWithoutFormats("#(ls)"), "\"##(ls)\"");
    EXPECT_EQ(inputCommands(3, ";\n", "b"), Lines{"send-keys -t %3 -H 3B 0A"});
    EXPECT_EQ(inputCommands(3, std::string(257, 'a'), "b").back(), "send-keys -t %3 -H 61");
    EXPECT_EQ(inputCommands(3, "\033[200~-a\r\033[201~", "b"),
              (Lines{R"(set-buffer -b "b" -- "-a\015")", R"(paste-buffer -dpr -b "b" -t %3)"}));
}

TEST(TmuxNameFilter, TakesOutOnlyNames) {
    NameFilter names;
    EXPECT_EQ(names.filter("a\033[mk\033"), "a\033[mk");
    EXPECT_EQ(names.filter("kna"), "");
    EXPECT_EQ(names.filter("me\033\\b\033kcut\030c"), "\033\\bc");
}

} // namespace
} // namespace glass::tmux
