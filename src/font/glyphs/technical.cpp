#include "font/glyphs/sketch.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace glass::font {
namespace {

/// A stem that comes from the top or bottom edge and turns to one side. Stems lie where a
/// vertical box line does, which DEC's technical set uses to extend them.
struct Hook {
    char32_t code;
    bool fromBelow;
    bool toRight;
    /// Where it ends, as a fraction of the height.
    double end;
    /// The height of the bend, in half widths of the cell; 0 for a square corner.
    double bend;
};

// clang-format off
constexpr auto hooks = std::to_array<Hook>({
    {U'⎛', true, true, 0.1, 3}, {U'⎝', false, true, 0.9, 3},
    {U'⎞', true, false, 0.1, 3}, {U'⎠', false, false, 0.9, 3},
    {U'⎡', true, true, 0.1, 0}, {U'⎣', false, true, 0.9, 0},
    {U'⎤', true, false, 0.1, 0}, {U'⎦', false, false, 0.9, 0},
    {U'⎧', true, true, 0.1, 1}, {U'⎩', false, true, 0.9, 1},
    {U'⎫', true, false, 0.1, 1}, {U'⎭', false, false, 0.9, 1},
    {U'⎨', true, false, 0.5, 1}, {U'⎨', false, false, 0.5, 1},
    {U'⎬', true, true, 0.5, 1}, {U'⎬', false, true, 0.5, 1},
    {U'⌠', true, true, 0.1, 1.5}, {U'⌡', false, false, 0.9, 1.5},
});
// clang-format on

/// The middle of a light line that lies on whole pixels, near a fraction of the height.
double snappedHeight(const Sketch& sketch, double fraction) {
    return static_cast<int>(fraction * (sketch.height - sketch.stroke) + 0.25) +
           sketch.stroke / 2.0;
}

/// Draws the hook, with its stem reaching back to the height `root`.
void sketchHook(Sketch& sketch, const Hook& hook, double root) {
    const double x = sketch.centre().x;
    const double y = snappedHeight(sketch, hook.end);
    const double bend = std::min(hook.bend * sketch.width / 2, std::abs(root - y));
    const Spot start{x, hook.fromBelow ? y + bend : y - bend};
    const double inset = sketch.stroke / 2.0;
    sketch.line({{x, root}, start});
    sketch.curve(start, {x, y}, {hook.toRight ? sketch.width - inset : inset, y});
}

void sketchFlatBracket(Sketch& sketch, double height, int direction) {
    const double y = snappedHeight(sketch, height);
    const double left = sketch.stroke / 2.0;
    const double right = sketch.width - left;
    const double tips = y + direction * sketch.height / 6.0;
    sketch.line({{left, tips}, {left, y}, {right, y}, {right, tips}});
}

bool sketchOtherPiece(Sketch& sketch, char32_t code) {
    const int stroke = sketch.stroke;
    switch (code) {
    case U'⎜':
    case U'⎟':
    case U'⎢':
    case U'⎥':
    case U'⎪':
    case U'⎮': return sketchBoxDrawing(sketch, U'│');
    case U'⎯': return sketchBoxDrawing(sketch, U'─');
    case U'⎰':
    case U'⎱':
        sketchHook(sketch, {code, true, code == U'⎰', 0, 1}, sketch.centre().y);
        sketchHook(sketch, {code, false, code != U'⎰', 1, 1}, sketch.centre().y);
        return true;
    case U'⎲':
    case U'⎳': {
        const double y = snappedHeight(sketch, 0.1);
        sketch.line({{sketch.at(1, 0).x, y}, {stroke / 2.0, y}, sketch.at(0.7, 1)});
        if (code == U'⎳') {
            sketch.flip();
        }
        return true;
    }
    case U'⎴': sketchFlatBracket(sketch, 0.1, 1); return true;
    case U'⎵': sketchFlatBracket(sketch, 0.9, -1); return true;
    case U'⎶':
        sketchFlatBracket(sketch, 0.4, -1);
        sketchFlatBracket(sketch, 0.6, 1);
        return true;
    case U'⎷': {
        const double x = sketch.centre().x;
        sketch.line(
            {{x, 0}, {x, snappedHeight(sketch, 0.95)}, sketch.at(0.1, 0.5), sketch.at(0, 0.55)});
        return true;
    }
    case U'⎸': sketch.fill(0, 0, stroke, sketch.height); return true;
    case U'⎹': sketch.fill(sketch.width - stroke, 0, sketch.width, sketch.height); return true;
    default: return false;
    }
}

} // namespace

bool sketchTechnical(Sketch& sketch, char32_t code) {
    if (code >= U'⎺' && code <= U'⎽') {
        // Scan lines 1, 3, 7 and 9; the horizontal box line is number 5.
        constexpr std::array<int, 4> quarters{0, 1, 3, 4};
        const int top = (sketch.height - sketch.stroke) * quarters[code - U'⎺'] / 4;
        sketch.fill(0, top, sketch.width, top + sketch.stroke);
        return true;
    }
    bool found = false;
    for (const Hook& hook : hooks) {
        if (hook.code == code) {
            sketchHook(sketch, hook, hook.fromBelow ? sketch.height : 0);
            found = true;
        }
    }
    return found || sketchOtherPiece(sketch, code);
}

} // namespace glass::font
