#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"

#include <vector>

namespace glass::graphics {

inline constexpr int maxColourRegisters = 1024;

/// The colour registers of sixel and ReGIS; a number past the last one wraps round.
class Palette {
public:
    /// Starts with the VT340's colours, repeated, or with shades of grey if there are two or four
    /// registers.
    explicit Palette(int registers = maxColourRegisters);

    [[nodiscard]] int size() const { return static_cast<int>(colours_.size()); }
    base::Rgb& operator[](int number) { return colours_[number % colours_.size()]; }
    base::Rgb operator[](int number) const { return colours_[number % colours_.size()]; }
    bool operator==(const Palette&) const = default;

private:
    std::vector<base::Rgb> colours_;
};

base::Rgb fromPercentages(int red, int green, int blue);

/// DEC's hues start at blue: red is 120 degrees and green 240. The others are percentages.
base::Rgb fromHls(int hue, int lightness, int saturation);

/// The size of the screen of the terminal that decGraphicsID names, such as 340.
base::PixelSize screenSizeOf(int graphicsId);
/// The number of colour registers of the terminal that decGraphicsID names. An id of 0 gives the
/// maximum.
int registerCountOf(int graphicsId);

} // namespace glass::graphics
