#include "base/geometry.hpp"
#include "platform/capabilities.hpp"
#include "platform/clipboard_text.hpp"
#include "platform/window_geometry.hpp"
#include "platform/window_icon.hpp"

#include <cstdint>
#include <gtest/gtest.h>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::platform {
namespace {

TEST(WindowGeometry, GivesSizeAndPlace) {
    struct Case {
        std::string_view text;
        base::GridSize grid;
        base::PixelPoint corner;
    };
    // A window of 100 by 50 pixels on a monitor of 800 by 600 at 1000,0.
    for (const auto& [text, grid, corner] :
         std::vector<Case>{{"", {80, 24}, {1000, 0}},
                           {"=132X43", {132, 43}, {1000, 0}},
                           {"x50+10+20", {80, 50}, {1010, 20}},
                           {"40-0-0", {40, 24}, {1700, 550}},
                           {"0x0+-5--5@1", {1, 1}, {995, 555}}}) {
        const auto geometry = WindowGeometry::parse(text);
        ASSERT_TRUE(geometry) << text;
        EXPECT_EQ(geometry->gridOr({80, 24}), grid) << text;
        EXPECT_EQ(geometry->place({100, 50}, {1000, 0, 800, 600}), corner) << text;
    }
}

TEST(WindowGeometry, NamesMonitorsAndIsCompletedByAnother) {
    EXPECT_EQ(WindowGeometry::parse("@c")->monitor, WindowGeometry::pointerMonitor);
    EXPECT_EQ(WindowGeometry::parse("1x1@g")->monitor, WindowGeometry::wholeScreen);
    EXPECT_EQ(geometrySetting("90+1+2").completedBy(geometrySetting("10x20-3-4@2")),
              geometrySetting("90x20+1+2@2"));
}

TEST(WindowGeometry, RefusesWhatIsMalformed) {
    for (const char* text :
         {"big", "80x", "80x24+", "80x24+1+2+3", "80x24@left", "99999x1", "@-1"}) {
        EXPECT_FALSE(WindowGeometry::parse(text)) << text;
    }
}

TEST(WindowMetrics, ConvertWithinWhatAWindowCanBe) {
    const WindowMetrics metrics{{10, 20}, {18, 4}};
    EXPECT_EQ(metrics.sizeFor({80, 24}), (base::PixelSize{818, 484}));
    EXPECT_EQ(metrics.sizeFor({65535, 0}), (base::PixelSize{32758, 24}));
    EXPECT_EQ(metrics.gridFor({827, 503}), (base::GridSize{80, 24}));
    EXPECT_EQ(metrics.gridFor({1, 1}), (base::GridSize{1, 1}));
}

TEST(WindowIcon, IsOpaqueWithClearCorners) {
    const std::vector<std::uint32_t> pixels = drawIcon(32);
    ASSERT_EQ(pixels.size(), 32U * 32U);
    EXPECT_EQ(pixels.front() >> 24, 0U);
    EXPECT_EQ(pixels[16 * 32 + 16] >> 24, 255U);
}

TEST(DroppedFiles, BecomeWordsForAShell) {
    using Case = std::pair<std::string_view, std::string_view>;
    for (const auto& [list, words] :
         std::vector<Case>{{"file:///tmp/a.txt\r\n# comment\r\nfile:/b\r\n", "/tmp/a.txt /b "},
                           {"file://here/a%20b\nfile://localhost/%C3%A9", "'/a b' '/é' "},
                           {"file:///it's%5C$(x)", R"('/it'\''s'\\'$(x)' )"},
                           {"file:///a%0Ab%FF", R"('/a'$'\012''b'$'\377' )"},
                           {"file:///100%", "'/100%' "},
                           {"file://there/a%20b", "'file://there/a%20b' "},
                           {"https://example.org/?a&b", "'https://example.org/?a&b' "},
                           {"", ""}}) {
        EXPECT_EQ(urisForShell(list, "here"), words);
    }
}

TEST(Latin1Text, KeepsTheLayout) {
    EXPECT_EQ(limitToLatin1("é€日e\u0301.", "#"), "é## e.");
}

} // namespace
} // namespace glass::platform
