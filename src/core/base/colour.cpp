#include "base/colour.hpp"

#include "base/strings.hpp"

#include <array>
#include <cstddef>
#include <fmt/format.h>

namespace glass::base {
namespace {

enum class ShortChannel { padded, scaled };

std::optional<std::uint8_t> parseChannel(std::string_view digits, ShortChannel rule) {
    const auto value =
        digits.size() <= 4 && !digits.starts_with('-') ? parseInteger(digits, 16) : std::nullopt;
    if (!value) {
        return std::nullopt;
    }
    const int bits = static_cast<int>(digits.size()) * 4;
    const std::int64_t wide = rule == ShortChannel::padded
                                  ? *value << (16 - bits)
                                  : std::int64_t{*value} * 0xffff / ((1 << bits) - 1);
    return static_cast<std::uint8_t>(wide >> 8);
}

std::optional<Rgb> parseChannels(std::array<std::string_view, 3> digits, ShortChannel rule) {
    const auto red = parseChannel(digits[0], rule);
    const auto green = parseChannel(digits[1], rule);
    const auto blue = parseChannel(digits[2], rule);
    if (!red || !green || !blue) {
        return std::nullopt;
    }
    return Rgb{*red, *green, *blue};
}

} // namespace

std::optional<Rgb> parseNumericColour(std::string_view spelling) {
    if (spelling.starts_with('#') && spelling.size() % 3 == 1) {
        const std::size_t n = spelling.size() / 3;
        return parseChannels(
            {spelling.substr(1, n), spelling.substr(1 + n, n), spelling.substr(1 + 2 * n)},
            ShortChannel::padded);
    }
    if (equalsIgnoringCase(spelling.substr(0, 4), "rgb:")) {
        const auto parts = split(spelling.substr(4), '/');
        // Xlib ignores a fourth part, which other terminals read as the opacity.
        if (parts.size() >= 3) {
            return parseChannels({parts[0], parts[1], parts[2]}, ShortChannel::scaled);
        }
    }
    return std::nullopt;
}

std::string formatColour(Rgb colour) {
    return fmt::format("rgb:{0:02x}{0:02x}/{1:02x}{1:02x}/{2:02x}{2:02x}", colour.red, colour.green,
                       colour.blue);
}

std::string formatHexColour(Rgb colour) {
    return fmt::format("#{:06x}", colour.packed());
}

std::optional<Rgb> readColour(std::string_view spelling, ColourNames& names) {
    const std::optional<Rgb> numeric = parseNumericColour(spelling);
    return numeric || spelling.empty() ? numeric : names.lookUpColour(spelling);
}

} // namespace glass::base
