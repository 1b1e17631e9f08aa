#pragma once

#include "base/geometry.hpp"
#include "graphics/regis/budget.hpp"
#include "graphics/regis/canvas.hpp"
#include "graphics/regis/font.hpp"
#include "graphics/regis/syntax.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <span>

namespace glass::graphics::regis {

/// The settings of the W command.
struct WriteControls {
    enum class Style { overlay, replace, complement, erase };

    Style style = Style::overlay;
    int foreground = 7;
    int planes = 0x0f;
    bool negative = false;
    std::uint8_t pattern = 0xff;
    int patternStretch = 2;
    int vectorLength = 1;
    int lineWidth = 1;

    bool shading = false;
    /// Whether shading runs across to a vertical line, rather than to a horizontal one.
    bool shadesAcross = false;
    base::PixelPoint shadingReference;
    /// The character that shading and filling repeat, in place of the pattern.
    std::shared_ptr<const GlyphMask> tile;
};

/// Where a character goes; the sizes are those before it is turned and slanted.
struct GlyphBox {
    Vector origin;
    base::PixelSize cell;
    base::PixelSize glyph;
    int tilt = 0;
    int slant = 0;
};

/// The pixel that a point is in, kept near enough to the screen for integer arithmetic.
base::PixelPoint nearestPixel(Vector point);

/// Turns lines, polygons and glyphs into writes to the canvas, as far as the budget goes.
class Pen {
public:
    Pen(Canvas& canvas, Budget& budget) : canvas_(canvas), budget_(budget) {}

    /// Ends a run of connected lines. Within a run, joints are drawn once and the pattern
    /// continues.
    void lift();
    void restartPattern() { phase_ = 0; }
    void line(Vector from, Vector to);
    void fill(std::span<const Vector> corners);
    void glyph(const GlyphMask& mask, const GlyphBox& box);

    WriteControls controls;

private:
    void put(int x, int y, bool ink);
    void dab(base::PixelPoint point);
    void paint(base::PixelRect area);
    [[nodiscard]] bool patternAt(int step) const;

    Canvas& canvas_;
    Budget& budget_;
    std::optional<base::PixelPoint> last_;
    int phase_ = 0;
};

} // namespace glass::graphics::regis
