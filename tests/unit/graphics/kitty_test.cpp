#include "graphics/kitty_graphics.hpp"

#include "graphics/image.hpp"
#include "graphics/kitty_placement.hpp"
#include "pictures.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <gtest/gtest.h>
#include <map>
#include <random>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::graphics {
namespace {

// Each is a red pixel and a half-transparent blue one.
const std::string pngPair = "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAYAAAD0In+"
                            "KAAAAEUlEQVR4nGP4z8Dwn4HhfwMAD3oDfgvLLrEAAAAASUVORK5CYII=";
const std::string zlibPair = "eJz7z8DwH4gaAA95A34=";
const std::string zlibPngPair = "eJzrDPBz5+WS4mJgYOD19HAJAtJMQMzIwQYkvyjVdwEpQU8Xx5CKOck/zh/4ML/"
                                "xYT0zA38Vcx33ab2NQEkGT1c/l3VOCU0AUhMTYw==";

/// Puts each placement on the next row.
struct KittyScreen : KittyHost {
    void sendKittyReply(std::string_view bytes) override {
        EXPECT_TRUE(bytes.starts_with("\033_G") && bytes.ends_with("\033\\"));
        replies += bytes.substr(3, bytes.size() - 5);
    }
    void addPlacement(const KittyPlacement& placement) override {
        placements[nextRow++] = placement;
    }
    std::vector<std::uint32_t> removePlacements(const KittyDeletion& deletion) override {
        std::vector<std::uint32_t> ids;
        std::erase_if(placements, [&](const auto& entry) {
            const auto& [row, placement] = entry;
            const bool goes = deletion.matches(placement, {row, row, row, row + 1}, {1, 1});
            ids.insert(ids.end(), goes ? 1 : 0, placement.imageId);
            return goes;
        });
        return ids;
    }
    [[nodiscard]] bool hasPlacement(std::uint32_t id) const override {
        return std::ranges::any_of(placements,
                                   [id](const auto& entry) { return entry.second.imageId == id; });
    }

    /// Returns the replies.
    std::string send(const std::vector<std::string>& commands) {
        replies.clear();
        for (const std::string& command : commands) {
            feedInPieces(kitty, command, random);
            kitty.finish();
        }
        return replies;
    }

    KittyGraphics kitty{*this, 16};
    std::map<int, KittyPlacement> placements;
    int nextRow = 0;
    std::string replies;
    std::mt19937 random{4};
};

std::string onePixel(const std::string& keys) {
    return keys + ",f=24,s=1,v=1;/wAA";
}

TEST(Kitty, DecodesEveryFormat) {
    const std::pair<std::vector<std::string>, const char*> cases[] = {
        {{"a=T,f=24,s=1,v=2;/wAA/wAA"}, "r/r"},
        {{"a=T,s=2,v=1;/wAA/wAA/4A="}, "rb"},
        {{"a=T,s=2,v=1,m=1", "m=1;/wAA/w==", "a=T,m=1;AAD/gA", "m=0"}, "rb"},
        {{"a=T,s=2,v=1,o=z;" + zlibPair}, "rb"},
        {{"a=T,f=100;" + pngPair}, "rb"},
        {{"a=T,f=100,o=z;" + zlibPngPair}, "rb"},
        {{"a=T,s=9,v=9,m=1;AAAA", onePixel("a=T")}, "r"},
    };
    for (const auto& [commands, picture] : cases) {
        KittyScreen screen;
        EXPECT_EQ(screen.send(commands), "");
        ASSERT_EQ(screen.placements.size(), 1U) << commands[0];
        EXPECT_EQ(sketch(*screen.placements[0].image, {{0xffff0000, 'r'}, {0x80000080, 'b'}}),
                  picture);
    }
}

TEST(Kitty, Replies) {
    const std::pair<std::vector<std::string>, std::string> cases[] = {
        {{onePixel("i=4294967295,p=2,a=T")}, "i=4294967295,p=2;OK"},
        {{onePixel("i=1,q=1"), onePixel("I=9")}, "i=2,I=9;OK"},
        {{onePixel("I=9,q=1"), onePixel("I=9,q=1"), "a=p,I=9"}, "i=2,I=9;OK"},
        {{onePixel("a=q,i=1"), "a=p,i=1,q=1"}, "i=1;OKi=1;ENOENT"},
        {{"a=p,i=1,q=2", "a=d,i=1"}, ""},
        {{"i=1,f=24,s=1,v=1,m=1;/w", "m=0;AA"}, "i=1;OK"},
        {{onePixel("i=1,I=1")}, "i=1,I=1;EINVAL"},
        {{onePixel("i=1,t=f")}, "i=1;ENOTSUP"},
        {{onePixel("i=1,t=s")}, "i=1;ENOTSUP"},
        {{onePixel("i=1,a=f")}, "i=1;ENOENT"},
        {{"a=a,i=1,s=3"}, "i=1;ENOENT"},
        {{"a=c,I=4,r=1,c=2"}, "I=4;ENOENT"},
        {{onePixel("i=1,q=1"), onePixel("i=1,a=f")}, "i=1;ENOTSUP"},
        {{onePixel("i=1,q=1"), "a=c,i=1,r=1,c=2"}, "i=1;ENOTSUP"},
        {{onePixel("i=1,a=T,x=1")}, "i=1;OK"},
        // kitty answers none of these.
        {{onePixel("I=7,q=1"), "a=a,I=7,r=1,z=100", "a=a,i=1,s=3", "a=a,s=3"}, ""},
        {{onePixel("i=1,q=1"), "a=d,d=f,i=1", "a=d,d=F,i=9", "a=d,d=k,i=1"}, ""},
        {{"a=x,i=1", "i=1,zz=3", onePixel("i=1,x=-1"), onePixel("a=q,I=4")}, ""},
        {{onePixel("i=1,o=z")}, "i=1;EINVAL"},
        {{onePixel("i=1") + "*"}, "i=1;EINVAL"},
        {{onePixel("i=1" + std::string(5000, ','))}, ""},
        {{"i=1,s=2,v=2;AAAA"}, "i=1;ENODATA"},
        {{"i=1,s=8193,v=1;AAAA"}, "i=1;EFBIG"},
        {{"i=1,s=5,v=1;" + std::string(28, 'A')}, "i=1;ENOSPC"},
        {{"i=1,f=100;" + pngPair.substr(0, 60)}, "i=1;EBADPNG"},
    };
    for (const auto& [commands, expected] : cases) {
        const std::string replies = KittyScreen().send(commands);
        EXPECT_EQ(replies.substr(0, replies.find(':')), expected) << commands[0];
    }
}

TEST(Kitty, ASourceOutsideTheImageReplacesAPlacementWithNothing) {
    KittyScreen screen;
    screen.send({onePixel("a=T,i=1,p=1"), "a=p,i=1,p=2", "a=p,i=1,p=1,x=5"});
    ASSERT_EQ(screen.placements.size(), 1U);
    EXPECT_EQ(screen.placements.begin()->second.placementId, 2U);
}

TEST(Kitty, DeletesPlacementsAndWithCapitalsTheirImages) {
    const struct {
        const char* keys;
        const char* rowsLeft;
        std::size_t imagesLeft;
    } cases[] = {
        {"d=a", "3", 3},          {"d=A", "3", 1},           {"d=i,i=1", "23", 3},
        {"d=I,i=1", "23", 2},     {"d=I,i=1,p=5", "023", 3}, {"d=N,I=7", "013", 2},
        {"d=c", "023", 3},        {"d=P,x=4,y=3", "013", 2}, {"d=q,x=1,y=1,z=1", "0123", 3},
        {"d=x,x=2", "23", 3},     {"d=y,y=1", "123", 3},     {"d=z,z=-4", "013", 3},
        {"d=R,x=2,y=3", "01", 1}, {"d=I", "0123", 3},
    };
    for (const auto& [keys, rowsLeft, imagesLeft] : cases) {
        KittyScreen screen;
        screen.send({onePixel("a=T,i=1"), "a=p,i=1,p=5", onePixel("a=T,I=7,z=-4"),
                     onePixel("a=T,i=3,U=1"), std::string("a=d,") + keys});
        std::string rows;
        for (const auto& [row, placement] : screen.placements) {
            rows += std::to_string(row);
        }
        EXPECT_EQ(rows, rowsLeft) << keys;
        EXPECT_EQ(screen.kitty.storedBytes(), imagesLeft * sizeof(Pixel)) << keys;
    }
}

TEST(Kitty, TheOldestImageThatIsNotShownGoesFirst) {
    KittyScreen screen;
    screen.send(
        {onePixel("a=T,i=1"), onePixel("i=2"), onePixel("i=3"), onePixel("i=4"), onePixel("i=5")});
    EXPECT_EQ(screen.send({"a=p,i=1", "a=p,i=3", "a=p,i=2"}),
              "i=1;OKi=3;OKi=2;ENOENT:no such image");
    screen.kitty.shrinkTo(sizeof(Pixel));
    EXPECT_FALSE(screen.hasPlacement(1));
    EXPECT_TRUE(screen.hasPlacement(3));
    screen.send({onePixel("i=3")});
    EXPECT_FALSE(screen.hasPlacement(3));
}

TEST(Kitty, LaysOutPlacements) {
    const std::pair<const char*, KittyLayout> cases[] = {
        {"X=9,Y=99", {{2, 1}, {9, 19, 2, 1}}},
        {"x=1,w=5", {{1, 1}, {0, 0, 1, 1}}},
        {"c=3,r=2", {{3, 2}, {0, 0, 30, 40}}},
        {"c=6", {{6, 2}, {0, 0, 60, 30}}},
        {"r=1", {{4, 1}, {0, 0, 40, 20}}},
        {"c=4,r=3,U=1", {{4, 3}, {0, 20, 40, 20}}},
        {"c=999999,r=1", {{819, 1}, {0, 0, 8190, 20}}},
    };
    for (const auto& [keys, expected] : cases) {
        KittyScreen screen;
        screen.send({"a=T,f=100," + (keys + (";" + pngPair))});
        const KittyLayout layout = layOut(screen.placements.at(0), {10, 20});
        EXPECT_EQ(layout.cells, expected.cells) << keys;
        EXPECT_EQ(layout.target, expected.target) << keys;
    }
}

TEST(Kitty, ReadsPlaceholders) {
    EXPECT_EQ(diacriticValue(0x1d244), 296);
    EXPECT_FALSE(diacriticValue(0x301));
    const PlaceholderCell first = readPlaceholder(U"\u030d\u0305\u030e", 42, 3, {});
    EXPECT_EQ(first, (PlaceholderCell{0x0200002a, 3, {1, 0}}));
    EXPECT_EQ(readPlaceholder(U"", 42, 3, first), (PlaceholderCell{0x0200002a, 3, {1, 1}}));
    EXPECT_EQ(readPlaceholder(U"\u030e", 42, 3, first), (PlaceholderCell{42, 3, {2, 0}}));
    EXPECT_EQ(readPlaceholder(U"", 43, 3, first), (PlaceholderCell{43, 3, {0, 0}}));
}

TEST(Kitty, AnyBytesStayWithinTheQuotaAndAreNotRepeated) {
    KittyScreen screen;
    for (int round = 0; round < 2000; ++round) {
        const std::string keys = babble(screen.random,
                                        {"i=1,", "i=2,", "I=3,", "a=T,", "a=p,", "a=d,", "d=A,",
                                         "m=1,", "s=1,v=1,", "s=1,v=1,", "o=z,", "f=100,", "#,"},
                                        4);
        const std::string replies =
            screen.send({keys + ';' + babble(screen.random, {"AAAA", "=", pngPair, zlibPair}, 2)});
        ASSERT_EQ(replies.find_first_of("#\033\r\n"), std::string::npos);
        ASSERT_LE(screen.kitty.storedBytes(), 16U);
    }
    EXPECT_GT(screen.nextRow, 0);
}

} // namespace
} // namespace glass::graphics
