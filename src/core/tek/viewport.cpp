#include "tek/viewport.hpp"

#include <algorithm>
#include <cmath>

namespace glass::tek {

Viewport::Viewport(base::PixelSize window, int border)
    : scale_(std::min(std::max(window.width - 2.0 * border, 1.0) / pageWidth,
                      std::max(window.height - 2.0 * border, 1.0) / (pageHeight + descenderRoom))),
      border_(border) {}

Point Viewport::toPage(base::PixelPoint pixel) const {
    const auto units = [this](double pixels, int side) {
        return static_cast<int>(std::lround(std::clamp(pixels / scale_, 0.0, side - 1.0)));
    };
    return {units(pixel.x - border_, pageWidth),
            pageHeight - 1 - units(pixel.y - border_, pageHeight)};
}

} // namespace glass::tek
