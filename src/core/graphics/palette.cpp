#include "graphics/palette.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

namespace glass::graphics {
namespace {

constexpr std::array<std::array<int, 3>, 16> vt340Percentages{{
    {0, 0, 0},
    {20, 20, 80},
    {80, 13, 13},
    {20, 80, 20},
    {80, 20, 80},
    {20, 80, 80},
    {80, 80, 20},
    {53, 53, 53},
    {26, 26, 26},
    {33, 33, 60},
    {60, 26, 26},
    {33, 60, 33},
    {60, 33, 60},
    {33, 60, 60},
    {60, 60, 33},
    {80, 80, 80},
}};

struct GraphicsTerminal {
    int id;
    base::PixelSize screen;
    int registers;
};

GraphicsTerminal graphicsTerminal(int id) {
    static constexpr std::array<GraphicsTerminal, 6> terminals{{
        {125, {768, 400}, 4},
        {240, {800, 460}, 4},
        {241, {800, 460}, 4},
        {330, {800, 480}, 4},
        {340, {800, 480}, 16},
        {382, {860, 750}, 2},
    }};
    const auto* found = std::ranges::find(terminals, id, &GraphicsTerminal::id);
    return found != terminals.end() ? *found : GraphicsTerminal{id, {800, 480}, maxColourRegisters};
}

} // namespace

Palette::Palette(int registers) : colours_(std::clamp(registers, 2, maxColourRegisters)) {
    for (int i = 0; i < size(); ++i) {
        const auto [red, green, blue] = vt340Percentages[i % vt340Percentages.size()];
        const int grey = 100 * i / (size() - 1);
        colours_[i] =
            size() <= 4 ? fromPercentages(grey, grey, grey) : fromPercentages(red, green, blue);
    }
}

base::Rgb fromPercentages(int red, int green, int blue) {
    const auto channel = [](int percent) {
        return static_cast<std::uint8_t>((std::clamp(percent, 0, 100) * 255 + 50) / 100);
    };
    return {channel(red), channel(green), channel(blue)};
}

base::Rgb fromHls(int hue, int lightness, int saturation) {
    const double light = std::clamp(lightness, 0, 100) / 100.0;
    const double swing = std::clamp(saturation, 0, 100) / 100.0 * std::min(light, 1 - light);
    // A channel is full within 60 degrees of its own hue and has faded away at 120.
    const auto channel = [&](int ownHue) {
        const double away = std::abs(std::remainder(hue - ownHue, 360.0));
        const double level = light + swing * std::clamp((90 - away) / 30, -1.0, 1.0);
        return static_cast<std::uint8_t>(std::lround(level * 255));
    };
    return {channel(120), channel(240), channel(0)};
}

base::PixelSize screenSizeOf(int graphicsId) {
    return graphicsTerminal(graphicsId).screen;
}

int registerCountOf(int graphicsId) {
    return graphicsTerminal(graphicsId).registers;
}

} // namespace glass::graphics
