#include "graphics/regis/curves.hpp"

#include <algorithm>
#include <cmath>

namespace glass::graphics::regis {

std::vector<Vector> arcPoints(Vector centre, Vector start, int degrees) {
    const Vector radius = start - centre;
    // Chords of about two pixels, so that rounding their ends does not show.
    const double length = std::hypot(radius.x, radius.y) * std::abs(degrees) / 57;
    const int chords = static_cast<int>(std::clamp(length / 2, 8.0, 720.0));
    std::vector<Vector> points(chords + 1);
    for (int i = 0; i <= chords; ++i) {
        points[i] = centre + radius.turned(1.0 * degrees * i / chords);
    }
    return points;
}

std::vector<Vector> curvePoints(std::span<const Vector> knots, bool closed) {
    const int count = static_cast<int>(knots.size());
    std::vector<Vector> points;
    for (int first = closed ? 0 : 1; first < (closed ? count : count - 2); ++first) {
        // A Catmull-Rom segment: the slope at a knot is that between its neighbours.
        const auto knot = [&](int offset) { return knots[(first + offset + count) % count]; };
        const Vector chord = knot(1) - knot(0);
        const Vector leaving = (knot(1) - knot(-1)) * 0.5;
        const Vector arriving = (knot(2) - knot(0)) * 0.5;
        const int steps = static_cast<int>(std::clamp(std::hypot(chord.x, chord.y) / 3, 4.0, 48.0));
        for (int step = 0; step <= steps; ++step) {
            const double t = 1.0 * step / steps;
            points.push_back(knot(0) + chord * (t * t * (3 - 2 * t)) +
                             leaving * (t * (1 - t) * (1 - t)) - arriving * (t * t * (1 - t)));
        }
    }
    return points;
}

} // namespace glass::graphics::regis
