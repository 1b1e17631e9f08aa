#include "font/scalable/colr_gradient.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <numbers>

namespace glass::font {
namespace {

double dotProduct(FontPoint first, FontPoint second) {
    return first.real() * second.real() + first.imag() * second.imag();
}

} // namespace

std::uint32_t ColourLine::at(std::optional<double> position) const {
    if (!position || !std::isfinite(*position) || stops.empty()) {
        return 0;
    }
    double offset = *position;
    const double first = stops.front().offset;
    if (const double length = stops.back().offset - first; length > 0 && extend != Extend::pad) {
        const double lengths = (offset - first) / length;
        offset = first + length * (extend == Extend::repeat ? lengths - std::floor(lengths)
                                                            : std::abs(std::remainder(lengths, 2)));
    }
    const auto next = std::ranges::upper_bound(stops, offset, {}, &Stop::offset);
    const Stop& before = next == stops.begin() ? *next : *std::prev(next);
    const Stop& after = next == stops.end() ? before : *next;
    const double share =
        &before == &after ? 0 : (offset - before.offset) / (after.offset - before.offset);
    std::uint32_t pixel = 0;
    for (std::size_t channel = 0; channel < before.colour.size(); ++channel) {
        const double value = std::lerp(before.colour[channel], after.colour[channel], share);
        pixel |= static_cast<std::uint32_t>(std::lround(value)) << 8 * channel;
    }
    return pixel;
}

std::optional<double> LinearGradient::operator()(FontPoint point) const {
    const FontPoint across = (skew - start) * FontPoint(0, 1);
    const double whole = dotProduct(end - start, across);
    return whole != 0 ? std::optional(dotProduct(point - start, across) / whole) : std::nullopt;
}

std::optional<double> RadialGradient::operator()(FontPoint point) const {
    // The circle at position t passes through the point if a t² - 2 b t + c = 0.
    const FontPoint travel = endCentre - startCentre;
    const double growth = endRadius - startRadius;
    const double a = std::norm(travel) - growth * growth;
    const double b = dotProduct(point - startCentre, travel) + startRadius * growth;
    const double c = std::norm(point - startCentre) - startRadius * startRadius;
    const double discriminant = b * b - a * c;
    if (discriminant < 0 || (a == 0 && b == 0)) {
        return std::nullopt;
    }
    const double middle = a == 0 ? c / (2 * b) : b / a;
    const double spread = a == 0 ? 0 : std::sqrt(discriminant) / std::abs(a);
    // Later circles cover earlier ones, and none has a negative radius.
    for (const double position : {middle + spread, middle - spread}) {
        if (startRadius + position * growth >= 0) {
            return position;
        }
    }
    return std::nullopt;
}

std::optional<double> SweepGradient::operator()(FontPoint point) const {
    const double angle = std::arg(point - centre) / std::numbers::pi;
    // Equal angles make a sharp edge between the first colour and the last.
    const double sweep = endAngle != startAngle ? endAngle - startAngle : 1e-9;
    return ((angle < 0 ? angle + 2 : angle) - startAngle) / sweep;
}

} // namespace glass::font
