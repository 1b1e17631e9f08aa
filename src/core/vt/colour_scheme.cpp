#include "vt/colour_scheme.hpp"

#include <cstdint>

namespace glass::vt {

std::array<base::Rgb, 256> standardPalette() {
    constexpr std::array<std::uint32_t, 16> named{
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
        0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff};
    constexpr std::array<std::uint8_t, 6> cube{0, 95, 135, 175, 215, 255};
    std::array<base::Rgb, 256> palette{};
    for (int i = 0; i < 16; ++i) {
        palette[i] = base::Rgb::fromPacked(named[i]);
    }
    for (int i = 0; i < 216; ++i) {
        palette[16 + i] = {cube[i / 36], cube[i / 6 % 6], cube[i % 6]};
    }
    for (int i = 0; i < 24; ++i) {
        const auto grey = static_cast<std::uint8_t>(8 + 10 * i);
        palette[232 + i] = {grey, grey, grey};
    }
    return palette;
}

base::Rgb ColourScheme::resolve(DynamicColour which) const {
    using enum DynamicColour;
    const bool behindText =
        which == pointerBackground || which == tekBackground || which == highlightText;
    return (*this)[which].value_or(
        (*this)[behindText ? background : foreground].value_or(base::Rgb{}));
}

base::Rgb ColourScheme::resolve(AttributeColour which) const {
    return attribute[static_cast<int>(which)].value_or(resolve(DynamicColour::foreground));
}

} // namespace glass::vt
