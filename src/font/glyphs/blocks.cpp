#include "base/geometry.hpp"
#include "font/glyphs/sketch.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <string_view>

namespace glass::font {
namespace {

constexpr base::PixelSize eighths{8, 8};
constexpr std::uint8_t mediumShade = 128;

/// A rectangle in eighths of the cell. A character may have several.
struct BlockPart {
    char32_t code;
    std::uint8_t left;
    std::uint8_t top;
    std::uint8_t right;
    std::uint8_t bottom;
    std::uint8_t alpha = Sketch::solid;
};

// clang-format off
constexpr auto blockParts = std::to_array<BlockPart>({
    {0x2580, 0, 0, 8, 4}, {0x2590, 4, 0, 8, 8}, {0x2594, 0, 0, 8, 1}, {0x2595, 7, 0, 8, 8},
    {0x2591, 0, 0, 8, 8, 64}, {0x2592, 0, 0, 8, 8, mediumShade}, {0x2593, 0, 0, 8, 8, 192},
    {0x1fb7c, 0, 0, 1, 8}, {0x1fb7c, 0, 7, 8, 8}, {0x1fb7d, 0, 0, 1, 8}, {0x1fb7d, 0, 0, 8, 1},
    {0x1fb7e, 7, 0, 8, 8}, {0x1fb7e, 0, 0, 8, 1}, {0x1fb7f, 7, 0, 8, 8}, {0x1fb7f, 0, 7, 8, 8},
    {0x1fb80, 0, 0, 8, 1}, {0x1fb80, 0, 7, 8, 8},
    {0x1fb81, 0, 0, 8, 1}, {0x1fb81, 0, 2, 8, 3}, {0x1fb81, 0, 4, 8, 5}, {0x1fb81, 0, 7, 8, 8},
    {0x1fb82, 0, 0, 8, 2}, {0x1fb83, 0, 0, 8, 3}, {0x1fb84, 0, 0, 8, 5}, {0x1fb85, 0, 0, 8, 6},
    {0x1fb86, 0, 0, 8, 7}, {0x1fb87, 6, 0, 8, 8}, {0x1fb88, 5, 0, 8, 8}, {0x1fb89, 3, 0, 8, 8},
    {0x1fb8a, 2, 0, 8, 8}, {0x1fb8b, 1, 0, 8, 8},
    {0x1fb8c, 0, 0, 4, 8, mediumShade}, {0x1fb8d, 4, 0, 8, 8, mediumShade},
    {0x1fb8e, 0, 0, 8, 4, mediumShade}, {0x1fb8f, 0, 4, 8, 8, mediumShade},
    {0x1fb90, 0, 0, 8, 8, mediumShade},
    {0x1fb91, 0, 0, 8, 4}, {0x1fb91, 0, 4, 8, 8, mediumShade},
    {0x1fb92, 0, 4, 8, 8}, {0x1fb92, 0, 0, 8, 4, mediumShade},
    {0x1fb94, 4, 0, 8, 8}, {0x1fb94, 0, 0, 4, 8, mediumShade},
    {0x1fb97, 0, 2, 8, 4}, {0x1fb97, 0, 6, 8, 8},
    {0x1fbe4, 2, 0, 6, 4}, {0x1fbe5, 2, 4, 6, 8}, {0x1fbe6, 0, 2, 4, 6}, {0x1fbe7, 4, 2, 8, 6},
    {0x1cea0, 4, 6, 8, 8}, {0x1cea3, 0, 6, 4, 8}, {0x1cea8, 0, 0, 4, 2}, {0x1ceab, 4, 0, 8, 2},
});
// clang-format on

/// The place of a character in a range, or -1.
int placeIn(char32_t code, char32_t first, char32_t last) {
    return code >= first && code <= last ? static_cast<int>(code - first) : -1;
}

/// Octants are numbered in the order of their bits, less the patterns that other characters have.
unsigned octantBits(int place) {
    constexpr std::array<unsigned, 10> elsewhere{1, 2, 3, 0x14, 0x28, 0x3f, 0x40, 0x80, 0xc0, 0xfc};
    for (unsigned bits = 0;; ++bits) {
        const bool quadrants = (bits & 0x33) == (bits >> 2 & 0x33);
        if (!quadrants && std::ranges::count(elsewhere, bits) == 0 && place-- == 0) {
            return bits;
        }
    }
}

/// Draws the smooth mosaics from U+1FB3C on. The first half fill the area below a line, and the
/// second half the area above the same lines.
void sketchSmoothMosaic(Sketch& sketch, int place) {
    // The line's left and right ends, as x in halves and y in thirds.
    constexpr std::string_view ends = "0213 0223 0113 0123 0013 0110 0120 0210 0220 0310 0221 "
                                      "1322 0322 1321 0321 1320 1021 0021 1022 0022 1023 0122 ";
    constexpr int lines = ends.size() / 5;
    const auto digit = [&](int i) { return ends[place % lines * 5 + i] - '0'; };
    const Spot left{digit(0) / 2.0, digit(1) / 3.0};
    const double slope = (digit(3) / 3.0 - left.y) / (digit(2) / 2.0 - left.x);
    sketch.fillWhere([=](double x, double y) { return y > left.y + slope * (x - left.x); });
    if (place >= lines) {
        sketch.invert();
    }
}

/// The triangles between the diagonals; the bits are left, upper, right and lower.
void sketchWedges(Sketch& sketch, unsigned bits) {
    sketch.fillWhere([=](double x, double y) {
        const int wedge =
            std::abs(x - 0.5) > std::abs(y - 0.5) ? (x < 0.5 ? 0 : 2) : (y < 0.5 ? 1 : 3);
        return (bits >> wedge & 1) != 0;
    });
}

/// The half of the cell around one corner, numbered clockwise from the upper left.
void sketchCornerTriangle(Sketch& sketch, int corner, std::uint8_t alpha) {
    const bool right = corner == 1 || corner == 2;
    sketch.fillWhere(
        [=](double x, double y) { return (right ? 1 - x : x) + (corner >= 2 ? 1 - y : y) < 1; },
        alpha);
}

void sketchDiamondSides(Sketch& sketch, int place) {
    // The bits are the upper left, upper right, lower left and lower right side.
    constexpr std::array<unsigned, 15> sides{1, 2, 4, 8, 5, 10, 12, 3, 9, 6, 14, 13, 11, 7, 15};
    const Spot centre = sketch.centre();
    for (int side = 0; side < 4; ++side) {
        if ((sides[place] >> side & 1) != 0) {
            const Spot corner = sketch.at(side % 2, side >= 2 ? 1 : 0);
            sketch.line({{centre.x, corner.y}, {corner.x, centre.y}});
        }
    }
}

bool sketchLegacyPattern(Sketch& sketch, char32_t code) {
    if (code == 0x1fb95 || code == 0x1fb96) {
        for (int square = 0; square < 16; ++square) {
            const int x = square % 4;
            const int y = square / 4;
            if (((x + y) % 2 == 0) == (code == 0x1fb95)) {
                sketch.fillParts(x, y, x + 1, y + 1, {4, 4});
            }
        }
    } else if (code == 0x1fb98 || code == 0x1fb99) {
        const int count = std::max(1, sketch.width / (3 * sketch.stroke));
        for (int i = -count; i <= count; ++i) {
            const double offset = static_cast<double>(i) / count;
            sketch.line({sketch.at(offset - 1, -1), sketch.at(offset + 2, 2)});
        }
        if (code == 0x1fb99) {
            sketch.mirror();
        }
    } else if (code == 0x1fbaf) {
        sketchBoxDrawing(sketch, U'─');
        const int left = sketch.centredLeft(sketch.stroke);
        sketch.fill(left, sketch.height / 3, left + sketch.stroke,
                    sketch.height - sketch.height / 3);
    } else if (code == 0x1fbce || code == 0x1fbcf) {
        sketch.fillParts(0, 0, code == 0x1fbce ? 2 : 1, 1, {3, 1});
    } else {
        return false;
    }
    return true;
}

} // namespace

bool sketchBlock(Sketch& sketch, char32_t code) {
    constexpr std::array<unsigned, 10> quadrants{4, 8, 1, 13, 9, 7, 11, 2, 6, 14};
    if (const int lower = placeIn(code, 0x2581, 0x2588); lower >= 0) {
        sketch.fillParts(0, 7 - lower, 8, 8, eighths);
    } else if (const int left = placeIn(code, 0x2589, 0x258f); left >= 0) {
        sketch.fillParts(0, 0, 7 - left, 8, eighths);
    } else if (const int quadrant = placeIn(code, 0x2596, 0x259f); quadrant >= 0) {
        sketch.fillMosaic(quadrants[quadrant], 2);
    } else if (const int triangle = placeIn(code, 0x25e2, 0x25e5); triangle >= 0) {
        sketchCornerTriangle(sketch, (triangle + 2) % 4, Sketch::solid);
    } else {
        bool found = false;
        for (const BlockPart& part : blockParts) {
            if (part.code == code) {
                sketch.fillParts(part.left, part.top, part.right, part.bottom, eighths, part.alpha);
                found = true;
            }
        }
        return found;
    }
    return true;
}

bool sketchLegacyComputing(Sketch& sketch, char32_t code) {
    if (const int sextant = placeIn(code, 0x1fb00, 0x1fb3b); sextant >= 0) {
        // The empty cell and the two upright halves are left out.
        sketch.fillMosaic(sextant + 1 + sextant / 20, 3);
    } else if (const int octant = placeIn(code, 0x1cd00, 0x1cde5); octant >= 0) {
        sketch.fillMosaic(octantBits(octant), 4);
    } else if (const int mosaic = placeIn(code, 0x1fb3c, 0x1fb67); mosaic >= 0) {
        sketchSmoothMosaic(sketch, mosaic);
    } else if (const int wedge = placeIn(code, 0x1fb68, 0x1fb6f); wedge >= 0) {
        sketchWedges(sketch, wedge < 4 ? ~(1U << wedge) : 1U << (wedge - 4));
    } else if (const int column = placeIn(code, 0x1fb70, 0x1fb75); column >= 0) {
        sketch.fillParts(column + 1, 0, column + 2, 8, eighths);
    } else if (const int row = placeIn(code, 0x1fb76, 0x1fb7b); row >= 0) {
        sketch.fillParts(0, row + 1, 8, row + 2, eighths);
    } else if (code == 0x1fb9a || code == 0x1fb9b) {
        sketchWedges(sketch, code == 0x1fb9a ? 0b1010 : 0b0101);
    } else if (const int corner = placeIn(code, 0x1fb9c, 0x1fb9f); corner >= 0) {
        sketchCornerTriangle(sketch, corner, mediumShade);
    } else if (const int diamond = placeIn(code, 0x1fba0, 0x1fbae); diamond >= 0) {
        sketchDiamondSides(sketch, diamond);
    } else {
        return sketchLegacyPattern(sketch, code);
    }
    return true;
}

bool sketchBraille(Sketch& sketch, char32_t code) {
    if (placeIn(code, 0x2800, 0x28ff) < 0) {
        return false;
    }
    // Each dot is a whole number of pixels in the middle of its eighth, so that plots look even.
    const int size = std::max(1, (std::min(sketch.width * 2, sketch.height) + 3) / 8);
    for (int dot = 0; dot < 8; ++dot) {
        if ((code >> dot & 1) != 0) {
            const int column = dot < 6 ? dot / 3 : dot - 6;
            const int row = dot < 6 ? dot % 3 : 3;
            const int left = ((2 * column + 1) * sketch.width - 2 * size + 1) / 4;
            const int top = ((2 * row + 1) * sketch.height - 4 * size + 3) / 8;
            sketch.fill(left, top, left + size, top + size);
        }
    }
    return true;
}

bool sketchPowerline(Sketch& sketch, char32_t code) {
    const int place = placeIn(code, 0xe0b0, 0xe0bf);
    if (place < 0) {
        return false;
    }
    // These come in groups of four: solid and thin, and then both again facing the other way.
    const bool thin = place % 2 == 1;
    const Spot tip{sketch.width - sketch.stroke / 2.0, sketch.height / 2.0};
    if (place < 4 && thin) {
        sketch.line({sketch.at(0, 0), tip, sketch.at(0, 1)});
    } else if (place < 4) {
        sketch.fillWhere([](double x, double y) { return x < 1 - std::abs(2 * y - 1); });
    } else if (place < 8 && thin) {
        for (const double y : {sketch.stroke / 2.0, sketch.height - sketch.stroke / 2.0}) {
            sketch.curve({0, y}, {tip.x, y}, tip);
        }
    } else if (place < 8) {
        sketch.fillWhere([](double x, double y) { return std::hypot(x, 2 * y - 1) < 1; });
    } else if (thin) {
        sketchBoxDrawing(sketch, U'╲');
    } else {
        sketchCornerTriangle(sketch, 3, Sketch::solid);
    }
    if (place % 4 >= 2) {
        sketch.mirror();
    }
    if (place >= 12) {
        sketch.flip();
    }
    return true;
}

} // namespace glass::font
