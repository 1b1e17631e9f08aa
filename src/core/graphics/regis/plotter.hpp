#pragma once

#include "base/geometry.hpp"
#include "graphics/regis/budget.hpp"
#include "graphics/regis/pen.hpp"
#include "graphics/regis/syntax.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace glass::graphics::regis {

inline constexpr std::size_t maxPositionStack = 16;
/// The most corners of a filled polygon, and the most knots of a curve.
inline constexpr std::size_t maxPolygonPoints = 16384;

/// The graphics cursor in the program's coordinates, and the P, V, C and F commands that move it.
class Plotter {
public:
    Plotter(Pen& pen, Budget& budget, base::PixelSize screen)
        : pen_(pen), budget_(budget), screen_(screen) {}

    /// Maps these corners to the screen, keeping the aspect ratio.
    void setAddressing(Vector topLeft, Vector bottomRight);
    [[nodiscard]] Vector toScreen(Vector point) const;
    /// Converts a distance in the program's coordinates to pixels.
    [[nodiscard]] Vector toPixels(Vector step) const {
        return {step.x * scale_.x, step.y * scale_.y};
    }
    /// A pixel vector in the program's coordinates; its direction is that on the screen.
    [[nodiscard]] Vector stepFor(Vector direction) const;

    [[nodiscard]] Vector position() const { return position_; }
    void moveByPixels(Vector pixels);

    /// Forgets the options of the last command.
    void beginCommand();
    /// Each takes the letter of the command that it is for: P, V or C.
    void goTo(char command, Vector target);
    void setOption(char command, const Option& option);
    /// Ends every sequence of positions that is open.
    void abandonSequences();

    /// The lines drawn between beginFill() and the end of the fill are the outline of a polygon.
    void beginFill();
    void endFill();

private:
    void drawTo(Vector target);
    void arc(Vector target);
    void endCurve();
    void trace(std::span<const Vector> points);

    Pen& pen_;
    Budget& budget_;
    base::PixelSize screen_;
    Vector origin_;
    Vector scale_{1, 1};
    Vector position_;
    /// The positions to return to. The entry of an unbounded sequence is empty.
    std::vector<std::optional<Vector>> stack_;

    int arcDegrees_ = 360;
    bool centreIsGiven_ = false;
    std::vector<Vector> knots_;
    bool closedCurve_ = false;

    std::optional<Vector> fillStart_;
    std::vector<Vector> outline_;
};

} // namespace glass::graphics::regis
