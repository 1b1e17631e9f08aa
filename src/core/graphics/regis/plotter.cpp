#include "graphics/regis/plotter.hpp"

#include "graphics/regis/curves.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace glass::graphics::regis {

void Plotter::setAddressing(Vector topLeft, Vector bottomRight) {
    const Vector span = bottomRight - topLeft;
    if (std::min(std::abs(span.x), std::abs(span.y)) * largestNumber < 1) {
        return;
    }
    const double scale = std::min(std::max(screen_.width - 1, 1) / std::abs(span.x),
                                  std::max(screen_.height - 1, 1) / std::abs(span.y));
    origin_ = topLeft;
    scale_ = {std::copysign(scale, span.x), std::copysign(scale, span.y)};
}

Vector Plotter::toScreen(Vector point) const {
    return toPixels(point - origin_).clamped();
}

Vector Plotter::stepFor(Vector direction) const {
    return Vector{scale_.x < 0 ? -direction.x : direction.x,
                  scale_.y < 0 ? -direction.y : direction.y} *
           pen_.controls.vectorLength;
}

void Plotter::moveByPixels(Vector pixels) {
    position_ = (position_ + Vector{pixels.x / scale_.x, pixels.y / scale_.y}).clamped();
}

void Plotter::beginCommand() {
    arcDegrees_ = 360;
    centreIsGiven_ = false;
    knots_.clear();
}

void Plotter::abandonSequences() {
    beginCommand();
    stack_.clear();
}

void Plotter::goTo(char command, Vector target) {
    target = target.clamped();
    if (command == 'V') {
        drawTo(target);
    } else if (command == 'P') {
        position_ = target;
        pen_.lift();
    } else if (knots_.empty()) {
        arc(target);
    } else if (knots_.size() < maxPolygonPoints) {
        position_ = target;
        knots_.push_back(toScreen(target));
    }
}

void Plotter::setOption(char command, const Option& option) {
    const bool begins = option.name == 'B' || option.name == 'S';
    if (command == 'C') {
        if (option.name == 'A') {
            arcDegrees_ = std::clamp(option.integer(), -360, 360);
        } else if (option.name == 'C') {
            centreIsGiven_ = true;
        } else if (begins) {
            closedCurve_ = option.name == 'B';
            knots_ = {toScreen(position_)};
        } else if (option.name == 'E' && !knots_.empty()) {
            endCurve();
        }
    } else if (begins && stack_.size() < maxPositionStack) {
        stack_.push_back(option.name == 'B' ? std::optional(position_) : std::nullopt);
    } else if (option.name == 'E' && !stack_.empty()) {
        if (const auto saved = stack_.back()) {
            goTo(command, *saved);
        }
        stack_.pop_back();
    }
}

void Plotter::drawTo(Vector target) {
    const std::array ends{toScreen(std::exchange(position_, target)), toScreen(target)};
    if (nearestPixel(ends[0]) == nearestPixel(ends[1])) {
        pen_.lift(); // V[] draws a dot even where the last line ended.
    }
    trace(ends);
}

void Plotter::arc(Vector target) {
    const Vector here = toScreen(position_);
    const Vector there = toScreen(target);
    const auto points =
        centreIsGiven_ ? arcPoints(there, here, arcDegrees_) : arcPoints(here, there, arcDegrees_);
    trace(points);
    if (centreIsGiven_) {
        moveByPixels(points.back() - here);
    }
}

void Plotter::endCurve() {
    const std::vector<Vector> knots = std::exchange(knots_, {});
    trace(curvePoints(knots, closedCurve_));
    if (closedCurve_) {
        moveByPixels(knots.front() - knots.back());
    }
}

void Plotter::trace(std::span<const Vector> points) {
    constexpr int costOfPoint = 8;
    budget_.charge(costOfPoint * std::ssize(points));
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!fillStart_) {
            if (i > 0) {
                pen_.line(points[i - 1], points[i]);
            }
        } else if (outline_.size() < maxPolygonPoints &&
                   (outline_.empty() || nearestPixel(outline_.back()) != nearestPixel(points[i]))) {
            outline_.push_back(points[i]);
        }
    }
}

void Plotter::beginFill() {
    fillStart_ = position_;
    outline_.clear();
}

void Plotter::endFill() {
    pen_.fill(outline_);
    position_ = std::exchange(fillStart_, std::nullopt).value_or(position_);
}

} // namespace glass::graphics::regis
