#include "render/painter.hpp"

#include <algorithm>

namespace glass::render {

void Drawing::restart(base::PixelRect newClip, base::Rgb newGround, std::uint8_t alpha) {
    groundAlpha = alpha;
    clip = newClip;
    ground = newGround;
    areas.clear();
    backgrounds.clear();
    glyphs.clear();
    marks.clear();
    pictures.clear();
    topMarks.clear();
}

void Drawing::addFrame(base::PixelRect outer, int thickness, base::Rgb colour) {
    const auto [x, y, width, height] = outer;
    thickness = std::min({thickness, width, height});
    marks.push_back({{x, y, width, thickness}, colour});
    marks.push_back({{x, y + height - thickness, width, thickness}, colour});
    marks.push_back({{x, y, thickness, height}, colour});
    marks.push_back({{x + width - thickness, y, thickness, height}, colour});
}

} // namespace glass::render
