#include "tek/emulator.hpp"
#include "tek/page.hpp"
#include "tek/svg.hpp"
#include "tek/viewport.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <random>
#include <string>
#include <string_view>
#include <utility>

namespace glass::tek {
namespace {

struct Tube : Host {
    explicit Tube(GinTerminator terminator = GinTerminator::none)
        : tek(*this, TextSize::large, terminator) {}

    void sendTekReply(std::string_view bytes) override { heard += bytes; }
    void ringTekBell() override { heard += "<bell>"; }
    void runTekOsc(std::string_view command) override { heard += fmt::format("<{}>", command); }
    void copyTekPage() override { heard += "<copy>"; }
    Point tekCrosshair() override { return {132, 264}; }

    void feed(std::string_view bytes) {
        while (const auto taken = tek.feed(bytes)) {
            heard += "<vt>";
            bytes.remove_prefix(*taken);
        }
    }
    [[nodiscard]] std::string marks() const {
        std::string text;
        for (const Mark& mark : tek.page().marks()) {
            text += fmt::format("{}{},{}", text.empty() ? "" : " ", mark.from.x, mark.from.y);
            if (mark.kind == Mark::Kind::vector) {
                text += fmt::format("{}{},{}", "-.;=_"[static_cast<int>(mark.lineType)], mark.to.x,
                                    mark.to.y);
            } else if (mark.kind == Mark::Kind::character) {
                text += mark.character;
            }
        }
        return text;
    }

    std::string heard;
    Emulator tek;
};

TEST(Tek, Draws) {
    const std::pair<std::string, const char*> cases[] = {
        {"A B\r\nC", "0,2992A 112,2992B 0,2904C"},
        {"\033;AB\0339CD\033:EF", "0,2992A 31,2992B 62,2992C 113,2992D 164,2992E 198,2992F"},
        {"A\b_\t\177\301", "0,2992A 0,2992_ 112,2992A"},
        {std::string(74, ' ') + "A", "0,2904A"},
        {std::string(35, '\n') + "A\rB", "2048,2992A 2048,2992B"},
        {"\035 ` @!a\"B", "0,0-264,132"},
        {"\035 ` @AbA!Ab!A", "0,0-4,0 4,0-4,8 4,8-4,136 4,136-132,136"},
        {"\035 ` @ga AB", "0,0-7,5 7,5-11,5"},
        {"\035 ` @\177@\033?A", "0,0-0,124 0,124-4,124"},
        {"\035A\035BC\037x", "8,0-12,0 12,0x"},
        {"\035A\035\aB", "4,0-8,0"},
        {"\035AA", "4,0"},
        {"\035@\033aA\033jB\033sC\033dD\033`E", "0,0.4,0 4,0;8,0 8,0=12,0 12,0_16,0 16,0-20,0"},
        {"\034AB", "4,0 8,0"},
        {"\033\034ZAZB", "4,0 8,0"},
        {"\035A\036PAD JPE", "5,0 5,1 5,1"},
        {"A\033\014B", "0,2992B"},
        {"\033\030AB\rC", "0,2992C"},
        {"\033[?38h\033[0;31mA", "0,2992A"},
    };
    for (const auto& [bytes, marks] : cases) {
        Tube tube;
        tube.feed(bytes);
        EXPECT_EQ(tube.marks(), marks) << testing::PrintToString(bytes);
    }
}

TEST(Tek, SpeaksToItsHost) {
    const std::pair<std::string, const char*> cases[] = {
        {"\033\005", "4  7,"},
        {"AB\f\033\005", "4 <7,"},
        {"\033;\n\n\033\005", "4  60"},
        {"\v\033\005", "60   "},
        {"\b\033\005", "6?>  "},
        {"\035 `0@\n\033\005", "60 7,"},
        {"\033\032\033\005", "!!\"\""},
        {"\a\033\027", "<bell><copy>"},
        {"\033]2;caf\303\251\a\033]1;b\033\\", "<2;caf\303\251><1;b>"},
        {"\033]2;" + std::string(maxCommandString, 'x') + "\a", ""},
        {"\033\003\033[?38l", "<vt><vt>"},
    };
    for (const auto& [bytes, heard] : cases) {
        Tube tube;
        tube.feed(bytes);
        EXPECT_EQ(tube.heard, heard) << testing::PrintToString(bytes);
    }
}

TEST(Tek, LeavesTheRestToTheVt) {
    Tube tube;
    EXPECT_EQ(tube.tek.feed("A\033\003B"), 3U);
    EXPECT_EQ(tube.marks(), "0,2992A");
}

TEST(Tek, ReportsGraphicInputOnceAndIgnoresItsEcho) {
    Tube tube(GinTerminator::carriageReturnAndEot);
    tube.feed("\033\032");
    EXPECT_TRUE(tube.tek.awaitsGraphicInput());
    EXPECT_FALSE(tube.tek.cursor());
    tube.tek.sendGinButton('l');
    tube.tek.sendGinKey('x');
    EXPECT_EQ(tube.heard, "\354!!\"\"\r\004");
    tube.feed(tube.heard + "A");
    EXPECT_EQ(tube.marks(), "0,2992A");
}

TEST(Tek, PageKeepsTheTextSizeAndResetDoesNot) {
    Tube tube;
    tube.tek.setTextSize(*parseTextSize("3"));
    tube.feed("A");
    const auto generation = tube.tek.page().generation();
    tube.tek.erasePage();
    EXPECT_EQ(tube.marks(), "");
    EXPECT_NE(tube.tek.page().generation(), generation);
    EXPECT_EQ(tube.tek.textSize(), TextSize::three);
    tube.tek.reset();
    EXPECT_EQ(tube.tek.textSize(), TextSize::large);
}

TEST(Tek, DashesRunOnAlongALine) {
    Tube tube;
    tube.feed("\033a\035@EJ\035@E");
    const auto& marks = tube.tek.page().marks();
    EXPECT_EQ(marks.at(1).dashOffset, 20);
    EXPECT_EQ(marks.at(2).dashOffset, 0);
}

TEST(Tek, AFullPageLosesItsOlderHalf) {
    Page page;
    for (std::size_t i = 0; i <= maxMarks; ++i) {
        page.add({});
    }
    EXPECT_EQ(page.marks().size(), maxMarks / 2 + 1);
    EXPECT_EQ(page.generation(), 1U);
}

TEST(Tek, TheViewportKeepsThePagesShape) {
    const Viewport viewport({1224, 789}, 2);
    EXPECT_EQ(viewport.pixelX(0), 2);
    EXPECT_EQ(viewport.pixelY(pageHeight - 1), 2);
    EXPECT_EQ(viewport.toPage({3, 3}), (Point{4, pageHeight - 5}));
    EXPECT_EQ(viewport.toPage({5000, 5000}), (Point{pageWidth - 1, 0}));
}

TEST(Tek, WritesSvg) {
    Tube tube;
    tube.feed("<&>\033a\035@AB");
    const std::string svg = toSvg(tube.tek.page(), {1, 2, 3}, {});
    for (const char* part : {R"(textLength="168">&lt;&amp;&gt;</text>)", R"(stroke="#010203")",
                             R"(<path d="M0 3119L4 3119L8 3119" stroke-dasharray="6 18"/>)"}) {
        EXPECT_NE(svg.find(part), std::string::npos) << part;
    }
}

TEST(Tek, AnyBytesDrawTheSameWhenSplitOrReplayedFromTheRecording) {
    std::mt19937 random(5);
    for (int round = 0; round < 300; ++round) {
        std::string bytes;
        for (int i = 0; i < 400; ++i) {
            bytes += random() % 10 == 0 ? '\033' : static_cast<char>(random());
        }
        Tube whole;
        Tube pieces;
        Tube replay;
        whole.feed(bytes);
        for (const char byte : bytes) {
            pieces.feed({&byte, 1});
        }
        replay.feed(whole.tek.recording());
        ASSERT_EQ(pieces.marks(), whole.marks());
        ASSERT_EQ(pieces.heard, whole.heard);
        ASSERT_EQ(replay.marks(), whole.marks());
        for (const Mark& mark : whole.tek.page().marks()) {
            ASSERT_TRUE(mark.to.x >= 0 && mark.to.x < 4096 && mark.to.y >= 0 && mark.to.y < 4096);
        }
    }
}

} // namespace
} // namespace glass::tek
