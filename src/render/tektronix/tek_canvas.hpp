#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/bitmap.hpp"
#include "render/painter.hpp"
#include "render/tektronix/tek_lettering.hpp"
#include "tek/page.hpp"
#include "tek/viewport.hpp"

#include <cstddef>
#include <cstdint>

namespace glass::render {

/// A Tektronix page as the amount of ink on each pixel of a window.
///
/// Where marks meet, the stronger wins, so that joints and overdrawn lines are no heavier than the
/// rest. Colours come in only when it is painted.
class TekCanvas {
public:
    explicit TekCanvas(Lettering& lettering) : lettering_(lettering) {}

    /// Starts afresh if either has changed.
    void fit(base::PixelSize size, int border);
    /// Forgets the marks that it has seen.
    void erase();
    [[nodiscard]] const tek::Viewport& viewport() const { return viewport_; }

    /// Draws new marks for a few milliseconds. Returns whether it drew all of them.
    bool catchUp(const tek::Page& page);
    /// What has changed since the last call.
    base::PixelRect takeDamage();
    /// Restarts the drawing with this part of the canvas.
    void show(base::PixelRect area, base::Rgb ink, base::Rgb paper, Drawing& drawing) const;

private:
    struct Spot {
        double x;
        double y;
    };

    void drawVector(const tek::Mark& mark);
    void drawCharacter(const tek::Mark& mark);
    void stroke(Spot from, Spot to);
    /// Records that an area has changed, and returns the part of it that is on the canvas.
    base::PixelRect touch(base::PixelRect area);
    [[nodiscard]] Spot spotOf(tek::Point point) const;
    [[nodiscard]] Spot snapped(Spot spot) const;

    Lettering& lettering_;
    font::Bitmap ink_;
    int border_ = 0;
    tek::Viewport viewport_{{1, 1}};
    double penWidth_ = 1;
    std::uint64_t generation_ = 0;
    std::size_t drawn_ = 0;
    /// Pixels visited in this call of catchUp().
    std::size_t effort_ = 0;
    base::PixelRect damage_;
};

} // namespace glass::render
