#include "tek/beam.hpp"

#include <cmath>
#include <cstdint>
#include <numeric>

namespace glass::tek {

void Beam::erasePage() {
    const TextMetrics large = metricsOf(TextSize::large);
    page_.clear();
    secondMargin_ = false;
    moveTo({0, (large.lines - 1) * large.height});
}

void Beam::moveTo(Point point) {
    position_ = point;
    travelled_ = 0;
}

void Beam::drawTo(Point point) {
    if (point == position_) {
        page_.add({Mark::Kind::point, point, point});
        return;
    }
    const auto dashes = dashesOf(lineType);
    const int period = std::accumulate(dashes.begin(), dashes.end(), 0);
    travelled_ = period == 0 ? 0 : std::fmod(travelled_, period);
    page_.add(
        {Mark::Kind::vector, position_, point, lineType, static_cast<std::uint16_t>(travelled_)});
    travelled_ += std::hypot(point.x - position_.x, point.y - position_.y);
    position_ = point;
}

void Beam::plot(Point point) {
    moveTo(point);
    drawTo(point);
}

void Beam::print(char character) {
    if (character != ' ') {
        page_.add({.kind = Mark::Kind::character,
                   .from = position_,
                   .to = position_,
                   .textSize = textSize,
                   .character = character});
    }
    forward();
}

void Beam::forward() {
    position_.x += metricsOf(textSize).width;
    if (position_.x >= pageWidth) {
        down();
        carriageReturn();
    }
}

void Beam::back() {
    const TextMetrics metrics = metricsOf(textSize);
    position_.x -= metrics.width;
    if (position_.x < margin()) {
        up();
        position_.x = (metrics.columns - 1) * metrics.width;
    }
}

void Beam::up() {
    const TextMetrics metrics = metricsOf(textSize);
    int line = (position_.y + metrics.height - 1) / metrics.height + 1;
    if (line >= metrics.lines) {
        line = 0;
        switchMargin();
    }
    position_.y = line * metrics.height;
}

void Beam::down() {
    const TextMetrics metrics = metricsOf(textSize);
    int line = position_.y / metrics.height - 1;
    if (line < 0) {
        line = metrics.lines - 1;
        switchMargin();
    }
    position_.y = line * metrics.height;
}

void Beam::carriageReturn() {
    position_.x = margin();
}

void Beam::switchMargin() {
    secondMargin_ = !secondMargin_;
    position_.x = position_.x % (pageWidth / 2) + margin();
}

} // namespace glass::tek
