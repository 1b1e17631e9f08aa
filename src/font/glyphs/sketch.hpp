#pragma once

#include "base/geometry.hpp"
#include "font/bitmap.hpp"

#include <cstdint>
#include <initializer_list>
#include <span>
#include <utility>

namespace glass::font {

/// A place in a cell, in pixels; the middle of the first pixel is 0.5, 0.5.
struct Spot {
    double x = 0;
    double y = 0;
};

/// An alpha mask of the size of a cell, and the means to draw on it.
class Sketch {
public:
    static constexpr std::uint8_t solid = 255;

    Sketch(base::PixelSize box, int lightStroke);

    /// Sets the pixels in [left, right) and [top, bottom).
    void fill(int left, int top, int right, int bottom, std::uint8_t alpha = solid);
    /// Like fill(), with the cell divided into `parts` as the unit. Edges are rounded so that
    /// neighbouring parts leave no gap.
    void fillParts(int left, int top, int right, int bottom, base::PixelSize parts,
                   std::uint8_t alpha = solid);
    /// Fills the parts whose bits are set, in two columns from the top left.
    void fillMosaic(unsigned bits, int rows);
    /// A smooth light line through the spots.
    void line(std::span<const Spot> spots);
    void line(std::initializer_list<Spot> spots) { line(std::span(spots.begin(), spots.size())); }
    /// A smooth light line that bends towards `pull`.
    void curve(Spot from, Spot pull, Spot to);

    /// Fills, with smooth edges, where `inside(x, y)` holds; both run from 0 to 1 over the cell.
    template <class Predicate>
    void fillWhere(Predicate inside, std::uint8_t alpha = solid) {
        constexpr int samples = 8;
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < width; ++x) {
                int hits = 0;
                for (int i = 0; i < samples; ++i) {
                    for (int j = 0; j < samples; ++j) {
                        hits += inside((x + (i + 0.5) / samples) / width,
                                       (y + (j + 0.5) / samples) / height);
                    }
                }
                raise(x, y, alpha * hits / (samples * samples));
            }
        }
    }

    void invert();
    void mirror();
    void flip();

    /// Where a line of this thickness starts if it is to lie in the middle.
    [[nodiscard]] int centredLeft(int thickness) const { return (width - thickness) / 2; }
    [[nodiscard]] int centredTop(int thickness) const { return (height - thickness) / 2; }
    /// Where the axes of the two light lines cross.
    [[nodiscard]] Spot centre() const;
    /// Returns the spot at these fractions of the cell's width and height.
    [[nodiscard]] Spot at(double x, double y) const { return {x * width, y * height}; }

    Bitmap take() { return std::move(bitmap_); }

    const int width;
    const int height;
    const int stroke;

private:
    void raise(int x, int y, int alpha);

    Bitmap bitmap_;
};

// Each of these returns whether the character is one of its family.
bool sketchBoxDrawing(Sketch& sketch, char32_t code);
bool sketchBlock(Sketch& sketch, char32_t code);
bool sketchLegacyComputing(Sketch& sketch, char32_t code);
bool sketchBraille(Sketch& sketch, char32_t code);
bool sketchPowerline(Sketch& sketch, char32_t code);
bool sketchTechnical(Sketch& sketch, char32_t code);

} // namespace glass::font
