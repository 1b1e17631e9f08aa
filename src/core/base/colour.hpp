#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace glass::base {

struct Rgb {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;

    /// From 0xRRGGBB.
    static constexpr Rgb fromPacked(std::uint32_t value) {
        return {static_cast<std::uint8_t>(value >> 16), static_cast<std::uint8_t>(value >> 8),
                static_cast<std::uint8_t>(value)};
    }
    [[nodiscard]] constexpr std::uint32_t packed() const {
        return std::uint32_t{red} << 16 | std::uint32_t{green} << 8 | blue;
    }
    bool operator==(const Rgb&) const = default;
};

/// Returns the colour that lies `part / whole` of the way from `from` to `to`.
constexpr Rgb blend(Rgb from, Rgb to, int part, int whole) {
    const auto mix = [=](int first, int second) {
        return static_cast<std::uint8_t>((first * (whole - part) + second * part + whole / 2) /
                                         whole);
    };
    return {mix(from.red, to.red), mix(from.green, to.green), mix(from.blue, to.blue)};
}

/// Returns the darker form of a colour that faint text is drawn in.
constexpr Rgb dimmed(Rgb colour) {
    return blend({}, colour, 2, 3);
}

/// Reads the spellings that need no display: "#rgb" to "#rrrrggggbbbb", and "rgb:r/g/b".
std::optional<Rgb> parseNumericColour(std::string_view spelling);

/// "rgb:rrrr/gggg/bbbb", as X reports colours.
std::string formatColour(Rgb colour);
/// "#rrggbb".
std::string formatHexColour(Rgb colour);

/// Knows every spelling of a colour that the window system does, such as "sky blue".
class ColourNames {
public:
    virtual ~ColourNames() = default;
    virtual std::optional<Rgb> lookUpColour(std::string_view spelling) = 0;
};

/// Reads a colour in any spelling. `names` is asked only if the spelling is not numeric.
std::optional<Rgb> readColour(std::string_view spelling, ColourNames& names);

} // namespace glass::base
