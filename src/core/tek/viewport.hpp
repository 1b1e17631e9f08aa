#pragma once

#include "base/geometry.hpp"
#include "tek/page.hpp"

namespace glass::tek {

/// Puts the page at the top left of a window, as large as its shape allows.
class Viewport {
public:
    explicit Viewport(base::PixelSize window, int border = 0);

    /// Pixels for each page unit.
    [[nodiscard]] double scale() const { return scale_; }
    [[nodiscard]] double pixelX(int x) const { return border_ + x * scale_; }
    [[nodiscard]] double pixelY(int y) const { return border_ + (pageHeight - 1 - y) * scale_; }
    /// The nearest point that is on the page.
    [[nodiscard]] Point toPage(base::PixelPoint pixel) const;

private:
    double scale_;
    int border_;
};

} // namespace glass::tek
