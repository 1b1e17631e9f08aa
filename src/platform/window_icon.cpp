#include "platform/window_icon.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace glass::platform {

namespace {

// The icon is laid out on a square of side 1, each shape as the distance to its outline.

struct IconSpot {
    float x;
    float y;
};

using IconInk = std::array<float, 3>;

float distanceToPane(IconSpot spot) {
    constexpr float radius = 0.14F;
    const float x = std::abs(spot.x - 0.5F) - (0.47F - radius);
    const float y = std::abs(spot.y - 0.5F) - (0.41F - radius);
    const float outX = std::max(x, 0.0F);
    const float outY = std::max(y, 0.0F);
    return std::sqrt(outX * outX + outY * outY) + std::min(std::max(x, y), 0.0F) - radius;
}

float distanceToStroke(IconSpot spot, IconSpot from, IconSpot to) {
    constexpr float halfWidth = 0.05F;
    const IconSpot along{to.x - from.x, to.y - from.y};
    const IconSpot offset{spot.x - from.x, spot.y - from.y};
    const float part = std::clamp((offset.x * along.x + offset.y * along.y) /
                                      (along.x * along.x + along.y * along.y),
                                  0.0F, 1.0F);
    const IconSpot away{offset.x - part * along.x, offset.y - part * along.y};
    return std::sqrt(away.x * away.x + away.y * away.y) - halfWidth;
}

std::uint32_t iconPixel(IconSpot spot, float side) {
    const auto cover = [side](float distance) {
        return std::clamp(0.5F - distance * side, 0.0F, 1.0F);
    };
    IconInk ink{20, 26, 38};
    const auto paint = [&ink](IconInk over, float amount) {
        for (std::size_t i = 0; i < ink.size(); ++i) {
            ink[i] += (over[i] - ink[i]) * amount;
        }
    };
    const float pane = distanceToPane(spot);
    const float rim = std::max(0.03F, 1 / side);
    const IconSpot mirrored{spot.x, 0.5F - std::abs(spot.y - 0.5F)};
    paint({120, 170, 230}, 0.2F * cover((spot.x + spot.y - 0.85F) * 0.7F));
    paint({104, 150, 200}, 1 - cover(pane + rim));
    paint({125, 220, 255}, cover(distanceToStroke(mirrored, {0.24F, 0.33F}, {0.43F, 0.5F})));
    paint({240, 244, 250}, cover(distanceToStroke(spot, {0.55F, 0.67F}, {0.76F, 0.67F})));

    auto pixel = static_cast<std::uint32_t>(cover(pane) * 255);
    for (const float channel : ink) {
        pixel = pixel << 8 | static_cast<std::uint32_t>(channel);
    }
    return pixel;
}

} // namespace

std::vector<std::uint32_t> drawIcon(int side) {
    const auto scale = static_cast<float>(side);
    const auto middleOf = [scale](int pixel) { return (static_cast<float>(pixel) + 0.5F) / scale; };
    std::vector<std::uint32_t> pixels;
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            pixels.push_back(iconPixel({middleOf(x), middleOf(y)}, scale));
        }
    }
    return pixels;
}

} // namespace glass::platform
