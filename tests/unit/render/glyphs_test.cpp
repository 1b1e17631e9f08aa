#include "base/geometry.hpp"
#include "font/bitmap.hpp"
#include "font/glyph_cache.hpp"
#include "font/glyphs/builtin.hpp"
#include "font/typeface.hpp"
#include "grid/rows/row.hpp"
#include "render/drawing_doubles.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <gtest/gtest.h>
#include <ios>
#include <memory>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::render {
namespace {

struct CellShape {
    base::PixelSize box;
    int stroke;
};
constexpr std::array cellShapes{CellShape{{6, 13}, 1}, CellShape{{9, 18}, 1},
                                CellShape{{18, 35}, 2}, CellShape{{25, 50}, 3}};

enum class CellEdge { left, right, top, bottom };

/// Which pixels along an edge are more ink than paper.
std::vector<bool> inkAlong(char32_t code, CellEdge edge, CellShape shape) {
    const font::Bitmap bitmap = font::drawBuiltinGlyph(code, shape.box, shape.stroke).value();
    const auto [width, height] = shape.box;
    const bool upright = edge <= CellEdge::right;
    std::vector<bool> ink(upright ? height : width);
    for (int i = 0; i < std::ssize(ink); ++i) {
        ink[i] = *(upright ? bitmap.at(edge == CellEdge::left ? 0 : width - 1, i)
                           : bitmap.at(i, edge == CellEdge::top ? 0 : height - 1)) > 160;
    }
    return ink;
}

TEST(BuiltinGlyphs, LinesMeetTheirNeighbours) {
    using enum CellEdge;
    struct Case {
        CellEdge edge;
        /// All look like the first at that edge.
        std::u32string_view codes;
    };
    for (const CellShape& shape : cellShapes) {
        for (const Case& test :
             {Case{left, U"─┐┘┤┬┴┼╮╯╖╢╫╴╼"}, Case{right, U"─┌└├┬┴┼╭╰╓╟╫╶╾"},
              Case{top, U"│└┘├┤┴┼╰╯╘╞╪╧⎜⎝⎠⎣⎨⎩⌡⎮⎷"}, Case{bottom, U"│┌┐├┤┬┼╭╮╒╞╪╤⎛⎞⎡⎧⎬⌠"},
              Case{left, U"═╗╝╣╦╩╬╕╡╪"}, Case{bottom, U"║╔╗╠╣╦╬╓╥╫"}, Case{right, U"━┏┣╋┝╼"},
              Case{top, U"┃┗┫╋┸╿"}}) {
            for (const char32_t code : test.codes) {
                EXPECT_EQ(inkAlong(code, test.edge, shape),
                          inkAlong(test.codes[0], test.edge, shape))
                    << std::hex << static_cast<unsigned>(code) << std::dec << " at "
                    << shape.box.width;
            }
        }
    }
}

TEST(BuiltinGlyphs, ComplementsTileTheCell) {
    for (const CellShape& shape : cellShapes) {
        for (const std::u32string_view parts :
             {U"▀▄", U"▌▐", U"▘▝▖▗", U"▚▞", U"▇▔", U"▉▕", U"🬀🬻", U"🬼🭒"}) {
            std::vector<int> sums(static_cast<std::size_t>(shape.box.width) * shape.box.height);
            for (const char32_t code : parts) {
                const font::Bitmap bitmap =
                    font::drawBuiltinGlyph(code, shape.box, shape.stroke).value();
                std::ranges::transform(sums, bitmap.pixels, sums.begin(), std::plus{});
            }
            EXPECT_EQ(std::ranges::count(sums, 255), std::ssize(sums))
                << static_cast<unsigned>(parts[0]);
        }
    }
}

TEST(BuiltinGlyphs, EachOfAFamilyIsDistinctAndSurvivesATinyCell) {
    using Family = std::pair<char32_t, char32_t>;
    for (const auto& [first, last] :
         {Family{0x2500, 0x259f}, Family{0x2800, 0x28ff}, Family{0x1fb00, 0x1fb92},
          Family{0x1fb94, 0x1fbaf}, Family{0x1cd00, 0x1cde5}, Family{0xe0b0, 0xe0bc},
          Family{0x23af, 0x23bd}}) {
        std::set<std::vector<std::uint8_t>> seen;
        for (char32_t code = first; code <= last; ++code) {
            EXPECT_TRUE(
                seen.insert(font::drawBuiltinGlyph(code, {16, 24}, 1).value().pixels).second)
                << std::hex << static_cast<unsigned>(code);
            EXPECT_EQ(font::drawBuiltinGlyph(code, {1, 2}, 1).value().pixels.size(), 2);
        }
    }
    EXPECT_FALSE(font::drawBuiltinGlyph(U'漢', {16, 24}, 1));
}

TEST(Bitmap, FittingKeepsProportionsAndBrightness) {
    font::Bitmap bitmap({-5, 3, 40, 20});
    std::ranges::fill(bitmap.pixels, 200);
    const font::Bitmap small = font::fitted(bitmap, {14, 15});
    EXPECT_EQ(small.bounds, (base::PixelRect{0, 4, 14, 7}));
    EXPECT_EQ(std::ranges::count(small.pixels, 200), 14 * 7);
}

TEST(GlyphCache, KeepsGlyphsWithinTheirRowAndNeighbours) {
    font::GlyphCache cache;
    cache.setTypeface(std::make_unique<PatternTypeface>());
    EXPECT_EQ(cache[cache.find('W', {})].bitmap.bounds, (base::PixelRect{-4, 0, 12, 6}));
    EXPECT_EQ(cache.find(' ', {}), font::blankGlyph);
}

TEST(GlyphCache, FollowsItsOptions) {
    font::GlyphCache cache;
    cache.setTypeface(std::make_unique<PatternTypeface>());
    const auto bitmapOf = [&cache](font::GlyphForm form) {
        return cache[cache.find('a', form)].bitmap;
    };
    const font::GlyphForm doubled{.lineSize = grid::LineSize::doubleWidth};
    EXPECT_NE(cache.find(PatternTypeface::lacking, {}), font::blankGlyph);
    EXPECT_NE(bitmapOf({font::FontStyle::bold}), bitmapOf({}));
    EXPECT_EQ(bitmapOf(doubled).bounds.width, 8);

    cache.setOptions({.allowBold = false, .showMissing = false, .scaleDoubled = false});
    EXPECT_EQ(cache.find(PatternTypeface::lacking, {}), font::blankGlyph);
    EXPECT_EQ(bitmapOf({font::FontStyle::bold}), bitmapOf({}));
    EXPECT_EQ(bitmapOf(doubled), bitmapOf({}));
}

TEST(GlyphCache, StartsAfreshWhenItIsFull) {
    font::GlyphCache cache;
    cache.setTypeface(std::make_unique<PatternTypeface>(base::PixelSize{1, 1}));
    const std::uint64_t generation = cache.generation();
    for (char32_t index = 0; index <= font::GlyphCache::mostGlyphs; ++index) {
        cache.trim();
        cache.find(0x100 + index, {.wide = true});
    }
    EXPECT_EQ(cache.generation(), generation);
    cache.trim();
    EXPECT_NE(cache.generation(), generation);
    EXPECT_EQ(cache.size(), 1);
}

} // namespace
} // namespace glass::render
