#pragma once

#include <fontconfig/fontconfig.h>
#include <optional>

namespace glass::font {

/// The cell that xterm gives a scalable font. It follows from the exact size, such as 10.67 pixels
/// for 8 points, whereas fcft draws and measures at whole sizes only.
struct FaceMeasure {
    int width = 0;
    int ascent = 0;
    int descent = 0;
    /// The distance between lines that the font asks for.
    int lineHeight = 0;
    /// The nearest whole size whose letters are no wider than the cell.
    double drawnPixels = 0;
};

/// Nothing if the font that fontconfig found is a bitmap font, or cannot be read.
std::optional<FaceMeasure> measureFace(const FcPattern* match);

} // namespace glass::font
