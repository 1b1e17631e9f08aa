#include "widgets/scrollbar.hpp"
#include "widgets/stipple.hpp"

#include <gtest/gtest.h>
#include <string>

namespace glass::widgets {
namespace {

TEST(ScrollTrack, TheThumbShowsTheViewsShareAndPlace) {
    using Span = ScrollTrack::Span;
    EXPECT_EQ((ScrollTrack{{10, 400}, 20, 0, 25}.thumb(0)), (Span{10, 400}));
    EXPECT_EQ((ScrollTrack{{10, 400}, 20, 75, 25}.thumb(25)), (Span{110, 100}));
    EXPECT_EQ((ScrollTrack{{10, 400}, 20, 2'000'000'000, 25}.thumb(2'000'000'000)),
              (Span{390, 20}));
    EXPECT_EQ((ScrollTrack{{0, 5}, 20, 75, 25}.thumb(75)), (Span{0, 5}));
}

TEST(ScrollTrack, EachRowOfAShortHistoryCanBeDraggedTo) {
    const ScrollTrack track{{10, 400}, 20, 100, 25};
    for (int offset = 0; offset <= 100; ++offset) {
        EXPECT_EQ(track.offsetAt(track.thumb(offset).start), offset);
    }
    EXPECT_EQ(track.offsetAt(-50), 0);
    EXPECT_EQ(track.offsetAt(5000), 100);
}

TEST(Stipple, IsReadFromABitmapFile) {
    const std::string head =
        "#define gray_width 2\n#define gray_height 2\nstatic char gray_bits[] = ";
    EXPECT_EQ(parseXbm(head + "{\n   0x01, 0x02};\n"), namedStipple("gray"));
    EXPECT_TRUE(namedStipple("gray"));
    for (const std::string& bad : {head + "{0x01};", head + "{0x01, zz};", std::string("{0x01}")}) {
        EXPECT_FALSE(parseXbm(bad)) << bad;
    }
}

} // namespace
} // namespace glass::widgets
