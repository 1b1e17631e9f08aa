#include "grid/rows/row.hpp"
#include "headless.hpp"
#include "vt/options.hpp"
#include "vt/parts/status_line.hpp"
#include "vt/soft_font.hpp"

#include <cstdint>
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::vt {
namespace {

struct ScreenCase {
    const char* what;
    std::string_view bytes;
    std::string_view screen;
    /// As CPR gives it.
    std::string_view cursor;
};

// All on 10 columns and 4 rows.
constexpr ScreenCase screenCases[] = {
    {"text waits in the last column", "0123456789", "0123456789", "1;10"},
    {"and then wraps", "0123456789a", "0123456789|a", "2;2"},
    {"CR cancels the wrap", "0123456789\ra", "a123456789", "1;2"},
    {"a tab does not", "0123456789\ta", "0123456789|a", "2;2"},
    {"without DECAWM the last column is overwritten", "\033[?7l0123456789ab", "012345678b", "1;10"},
    {"a wide character wraps whole", "012345678漢", "012345678|漢", "2;3"},
    {"overwriting half of one clears it", "漢字\033[2Gx", " x字", "1;3"},
    {"marks join the cell before", "q\u0301\u0302\u0303z", "q\u0301\u0302z", "1;3"},
    {"and compose", "e\u0301", "é", "1;2"},
    {"a mark reaches the last column", "012345678q\u0301", "012345678q\u0301", "1;10"},
    {"emoji sequences follow wcwidth", "👩\u200d💻", "👩\u200d💻", "1;5"},
    {"but are one cluster in mode 2027", "\033[?2027h👩\u200d💻❤\ufe0f", "👩\u200d💻❤\ufe0f",
     "1;5"},
    {"bad UTF-8 is replaced", "a\xe2\x82z\xff", "a\ufffdz\ufffd", "1;5"},
    {"once for each character", "\xc0\x80-\xed\xa0\x80-\xf8\x88\x80\x80\x80\x80",
     "\ufffd-\ufffd-\ufffd\ufffd", "1;7"},
    {"G2 and G3 start as ASCII in UTF-8", "\033na\033ob", "ab", "1;3"},
    {"a 96-character set has space and DEL", "\033-A\016 a\x7f\017\x7f", "\u00a0áÿ", "1;4"},
    {"a VT52 skips sequences with intermediates", "\033[?2l\033(0a\033#6b\033<", "ab", "1;3"},
    {"a rectangle that starts off the screen is empty",
     "\033[42;5;1$x\033[42;1;11$xa\033[1;1;1;1;1;1;11$v", "a", "1;2"},
    {"RIS leaves the alternate screen its saved cursor",
     "\033[?47h\033[2;3H\0337\033[?47l\033c\033[?47h\0338", "", "2;3"},
    {"IRM inserts", "abc\r\033[4hX", "Xabc", "1;2"},
    {"from the left margin on", "abcdefgh\033[?69h\033[3;7s\033[2G\033[4hXYZ", "aXYZcdeh", "1;5"},
    {"REP repeats", "é\033[2b\033[2b", "ééé", "1;4"},
    {"tabs stop every eight columns", "a\tb\tc", "a       bc", "1;10"},
    {"HTS and TBC", "\033[3g\033[4G\033H\r\tx", "   x", "1;5"},
    {"EL", "abcdef\033[3G\033[K\r\nabcdef\033[3G\033[1K", "ab|   def", "2;3"},
    {"ED", "a\r\nbb\r\nc\033[2;2H\033[J", "a|b", "2;2"},
    {"ICH, DCH and ECH", "abcdef\033[2G\033[2@\033[5G\033[P\033[1G\033[X", "   bdef", "1;1"},
    {"IL and DL keep to the margins", "a\r\nb\r\nc\r\nd\033[2;3r\033[2;3H\033[L", "a||b|d", "2;1"},
    {"LF scrolls the region", "a\r\nb\r\nc\r\nd\033[2;3r\033[3H\n", "a|c||d", "3;1"},
    {"RI scrolls it back", "a\r\nb\033[H\033M", "|a|b", "1;1"},
    {"side margins wrap text", "\033[?69h\033[3;5s\033[1;3Habcde", "  abc|  de", "2;5"},
    {"and bound scrolling", "abcd\r\nefgh\033[?69h\033[2;3s\033[S", "afgd|e  h", "1;1"},
    {"origin mode", "\033[2;3r\033[?6h\033[9;2Hx", "|| x", "2;3"},
    {"DECIC and DECDC", "abcd\r\nefgh\033[1;2H\033['}\033[4G\033['~", "a bd|e fh", "1;4"},
    {"mode 45 backs into a wrapped row", "\033[?45h0123456789a\b\bX", "012345678X|a", "1;10"},
    {"but into no other", "\033[?45ha\r\n\bX", "a|X", "2;2"},
    {"mode 1045 goes round the top", "\033[?1045h\bX", "|||         X", "4;10"},
    {"DECSCA guards from DECSEL only", "a\033[1\"qb\033[0\"qc\033[?2K\r\n\033[1\"qd\033[2K", " b",
     "2;2"},
    {"SPA guards from EL too", "a\033Vb\033Wc\033[2K", " b", "1;4"},
    {"DECFRA, DECERA and DECCRA", "\033[42;1;1;2;3$x\033[1;2;1;2$z\033[1;1;2;3;1;2;5$v",
     "* *|*** * *|    ***", "1;1"},
    {"a double-width row has half the columns", "\033#6abcdefg", "abcde|fg", "2;3"},
    {"DEC graphics", "\033(0lqk\033(Bq", "┌─┐q", "1;5"},
    {"locking and single shifts", "\033)0\033*A\016q\017\033N##", "─£#", "1;4"},
    {"national sets need DECNRCM", "\033(K~\033[?42h\033(K~", "~ß", "1;3"},
    {"DECSC keeps position and character set", "\033[2;2H\033(0\0337\033(B\033[H\0338q", "| ─",
     "2;3"},
    {"mode 1049 keeps the normal screen", "ab\033[?1049hxyz\033[?1049l", "ab", "1;3"},
    {"VT52", "\033[?2l\033Y!#a\033Ab\033<", "    b|   a", "1;6"},
    {"controls act inside a sequence", "ab\033[\r2Cx", "abx", "1;4"},
    {"CAN abandons one", "\033[2\030Cx", "Cx", "1;3"},
    {"an unknown prefix is not ignored", "\033[>2Cx\033[2$Cy\033[2:1Cz", "xyz", "1;4"},
    {"unknown strings vanish", "a\033_x\033\\b\033P1zx\033\\c\033]999;x\ad", "abcd", "1;5"},
    {"so does the Linux palette", "\033]P1aabbccx\033]Ry", "xy", "1;3"},
    {"huge counts saturate", "\033[99999999999C\033[99999999999Bx", "|||         x", "4;10"},
    {"RIS", "a\033[2;3r\033[?6h\033(0\033cq", "q", "1;2"},
};

TEST(Screen, EndsAsXtermsDoes) {
    for (const ScreenCase& each : screenCases) {
        Headless headless;
        headless.play(each.bytes);
        EXPECT_EQ(headless.screen(), each.screen) << each.what;
        EXPECT_EQ(headless.play("\033[6n"), fmt::format("\033[{}R", each.cursor)) << each.what;
    }
}

TEST(ErrorCharacter, IsNotTakenForAByteOfACharacterSet) {
    Options options;
    options.parser.utf8 = false;
    for (const auto& [model, shown] : {std::pair{100, "a▒b"}, {420, "a␦b"}}) {
        options.terminalId = model;
        Headless headless({10, 4}, options);
        headless.play("a\032b");
        EXPECT_EQ(headless.screen(), shown);
    }
}

TEST(History, TakesRowsFromTheTopOfTheNormalScreenOnly) {
    Headless headless({10, 3});
    headless.play("1\r\n2\r\n3\r\n4\033[?1049h\r\nx\r\ny\r\nz\033[?1049l\033[2;3r\033[3H\n\n");
    EXPECT_EQ(headless.history(), "1");
    headless.play("\033[3J");
    EXPECT_EQ(headless.history(), "");
}

TEST(SmoothScroll, StopsAfterEachRow) {
    Headless headless({10, 1});
    headless.play("\033[?4h");
    EXPECT_EQ(headless.terminal.feed("a\nb\n"), 2U);
}

TEST(StatusLine, IsWrittenApartFromTheScreen) {
    Headless headless;
    headless.play("a\033[2$~\033[1$}status\033[0$}b");
    EXPECT_EQ(headless.screen(), "ab");
    std::string status;
    headless.terminal.statusLine().row().appendText(status, 0, 6);
    EXPECT_EQ(status, "status");
}

TEST(SoftFont, IsLoadedAndDesignated) {
    Headless headless;
    headless.play("\033P1;1;0;5;0;2;6;0{ @~?@;A\033\\\033( @!\"#");
    const grid::Row& row = headless.terminal.buffer().screen().row(0);
    const SoftGlyph& first = headless.terminal.softFont().glyphs.at(row.at(0).code());
    EXPECT_EQ(first.width, 5);
    EXPECT_EQ(first.height, 6);
    EXPECT_EQ(std::vector(first.dots.begin(), first.dots.begin() + 8),
              (std::vector<std::uint8_t>{1, 0, 1, 0, 0, 1, 0, 0}));
    EXPECT_EQ(row.at(1).code(), row.at(0).code() + 1);
    EXPECT_EQ(row.at(2).code(), U'⸮');
}

TEST(Resize, LeavesAPromptForTheShellToRedraw) {
    Options options;
    options.resize.reflow = true;
    Headless headless({10, 6}, options);
    headless.play("output 123\r\n\033[?2004h$ typed text");
    headless.terminal.resize({5, 6});
    headless.play("\r\033[K\033[A\033[K$ typed text");
    EXPECT_EQ(headless.screen(), "outpu|t 123|$ typ|ed te|xt");
}

} // namespace
} // namespace glass::vt
