#pragma once

#include <array>
#include <complex>
#include <cstdint>
#include <optional>
#include <vector>

namespace glass::font {

/// A point of a colour glyph, in the font's units.
using FontPoint = std::complex<double>;

/// The colours of a gradient in a COLR table, by position along it.
struct ColourLine {
    /// Premultiplied blue, green, red and alpha, from 0 to 255.
    using Colour = std::array<double, 4>;
    struct Stop {
        double offset = 0;
        Colour colour{};
    };
    /// What lies beyond the first and last stops, numbered as in the table.
    enum class Extend { pad, repeat, reflect };

    /// As 0xAARRGGBB; transparent if there is no position.
    [[nodiscard]] std::uint32_t at(std::optional<double> position) const;

    /// In order of their offsets.
    std::vector<Stop> stops;
    Extend extend = Extend::pad;
};

// Each of these gives a point's position on the colour line, or nothing if it is not painted.

/// The colour is the same along lines parallel to that from `start` to `skew`.
struct LinearGradient {
    FontPoint start;
    FontPoint end;
    FontPoint skew;
    std::optional<double> operator()(FontPoint point) const;
};

/// A gradient that runs from one circle to another.
struct RadialGradient {
    FontPoint startCentre;
    double startRadius = 0;
    FontPoint endCentre;
    double endRadius = 0;
    std::optional<double> operator()(FontPoint point) const;
};

/// Angles go anticlockwise, in half turns.
struct SweepGradient {
    FontPoint centre;
    double startAngle = 0;
    double endAngle = 0;
    std::optional<double> operator()(FontPoint point) const;
};

} // namespace glass::font
