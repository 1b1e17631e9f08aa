#pragma once

#include "graphics/regis/syntax.hpp"

#include <span>
#include <vector>

namespace glass::graphics::regis {

/// Points along an arc, from `start` anticlockwise; both ends are among them.
std::vector<Vector> arcPoints(Vector centre, Vector start, int degrees);

/// Points along a smooth curve through the knots. If it is open, the first and last knots only
/// give the slope at its ends.
std::vector<Vector> curvePoints(std::span<const Vector> knots, bool closed);

} // namespace glass::graphics::regis
