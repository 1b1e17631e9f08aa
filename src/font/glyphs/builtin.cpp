#include "font/glyphs/builtin.hpp"

#include "font/glyphs/sketch.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>

namespace glass::font {
namespace {

void sketchWave(Sketch& sketch, int top) {
    const double swing = std::max(1.0, std::round(sketch.width / 8.0));
    const double half = sketch.stroke / 2.0;
    const double middle = std::min(top + half + swing / 2, sketch.height - half - swing);
    std::array<Spot, 17> spots;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        const double part = static_cast<double>(i) / (spots.size() - 1);
        spots[i] = {part * sketch.width, middle + swing * std::cos(2 * std::numbers::pi * part)};
    }
    sketch.line(spots);
}

} // namespace

std::optional<Bitmap> drawBuiltinGlyph(char32_t code, base::PixelSize box, int stroke) {
    if (code < U'⌠') {
        return std::nullopt;
    }
    Sketch sketch(box, stroke);
    for (const auto family : {sketchBoxDrawing, sketchBlock, sketchBraille, sketchPowerline,
                              sketchLegacyComputing, sketchTechnical}) {
        if (family(sketch, code)) {
            return sketch.take();
        }
    }
    return std::nullopt;
}

Bitmap drawMissingGlyph(base::PixelSize box, int stroke) {
    Sketch sketch(box, stroke);
    const int dot = sketch.stroke;
    const int columns = std::max(0, box.width / dot - 2) / 2 * 2;
    const int rows = std::max(0, box.height / dot - 3) / 2 * 2;
    for (int y = 0; y <= rows; y += 2) {
        for (int x = 0; x <= columns; x += 2) {
            if (y == 0 || y == rows || x == 0 || x == columns) {
                sketch.fill(x * dot, (y + 1) * dot, (x + 1) * dot, (y + 2) * dot);
            }
        }
    }
    return sketch.take();
}

Bitmap drawUnderline(char32_t code, base::PixelSize box, int top, int stroke) {
    using enum grid::Underline;
    Sketch sketch(box, stroke);
    const int width = box.width;
    stroke = sketch.stroke;
    if (code == underlineCode(curly)) {
        sketchWave(sketch, top);
    } else if (code == underlineCode(doubled)) {
        // Where there is no room for the gap, one thick line is better than touching the letters.
        top = std::clamp(box.height - 3 * stroke, top - stroke, top);
        const int second = std::min(top + 2 * stroke, box.height - stroke);
        sketch.fill(0, top, width, top + stroke);
        sketch.fill(0, second, width, second + stroke);
    } else if (code == underlineCode(dotted)) {
        const int count = std::max(1, width / (2 * stroke));
        for (int i = 0; i < count; ++i) {
            sketch.fill(i * width / count, top, i * width / count + stroke, top + stroke);
        }
    } else {
        const int gap = std::max(1, (width + 1) / 3);
        sketch.fill(gap / 2, top, width - (gap + 1) / 2, top + stroke);
    }
    return sketch.take();
}

} // namespace glass::font
