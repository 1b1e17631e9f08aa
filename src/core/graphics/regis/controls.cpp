// The options of the screen (S) and write (W) commands.

#include "base/colour.hpp"
#include "graphics/palette.hpp"
#include "graphics/regis/interpreter.hpp"
#include "graphics/regis/pen.hpp"
#include "graphics/regis/syntax.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace glass::graphics::regis {
namespace {

/// Reads a colour's letter, or H, L and S, or R, G and B with percentages.
std::optional<base::Rgb> parseRegisColour(std::string_view text) {
    // In the order of their red, green and blue bits.
    constexpr std::string_view letters = "DBGCRMYW";
    constexpr std::string_view components = "HLSRGB";
    std::array<int, components.size()> values{};
    std::optional<base::Rgb> colour;
    for (const Option& option : parseOptions(text)) {
        if (option.number.empty()) {
            if (const std::size_t bits = letters.find(option.name);
                bits != std::string_view::npos) {
                const auto level = [bits](unsigned bit) { return (bits & bit) != 0 ? 100 : 0; };
                colour = fromPercentages(level(4), level(2), level(1));
            }
        } else if (const std::size_t at = components.find(option.name);
                   at != std::string_view::npos) {
            values[at] = option.integer();
            colour = at < 3 ? fromHls(values[0], values[1], values[2])
                            : fromPercentages(values[3], values[4], values[5]);
        }
    }
    return colour;
}

/// One digit selects a standard pattern. Several digits are the pattern's bits, repeated to fill
/// eight.
std::uint8_t parsePattern(std::string_view digits) {
    static constexpr std::array<std::uint8_t, 10> standard{0x00, 0xff, 0xf0, 0xe4, 0xaa,
                                                           0xea, 0x88, 0x84, 0xc8, 0x86};
    if (digits.size() == 1 && digits[0] >= '0' && digits[0] <= '9') {
        return standard[digits[0] - '0'];
    }
    digits.remove_prefix(digits.size() - std::min<std::size_t>(digits.size(), 8));
    int bits = 0;
    for (std::size_t i = 0; i < 8; ++i) {
        bits = bits << 1 | (digits[i % digits.size()] == '0' ? 0 : 1);
    }
    return static_cast<std::uint8_t>(bits);
}

} // namespace

int Interpreter::registerFor(const Option& option) const {
    const auto colour = parseRegisColour(option.nested);
    return colour ? canvas_.nearestRegister(*colour)
                  : std::max(option.integer(), 0) % canvas_.registers();
}

void Interpreter::screenOption(const Option& option) {
    switch (option.name) {
    case 'A':
        if (option.positions.size() == 2) {
            plotter_.setAddressing(parsePosition(option.positions[0]),
                                   parsePosition(option.positions[1]));
        }
        break;
    case 'E':
        if (budget_.spend(canvas_.area() / 64)) {
            canvas_.erase();
        }
        pen_.controls.shading = false;
        pen_.lift();
        plotter_.abandonSequences();
        break;
    case 'I': canvas_.background = registerFor(option); break;
    case 'P':
        if (budget_.spend(canvas_.area() / 8)) {
            canvas_.showPage(option.integer() == 1 ? 1 : 0);
        }
        break;
    case 'M':
        for (const auto& [number, specification] : option.numbered) {
            if (const auto colour = parseRegisColour(specification)) {
                canvas_.setColour(std::max(number, 0), *colour);
            }
        }
        break;
    }
}

/// The screen moves over the picture, which therefore goes the other way.
void Interpreter::scroll(Vector step) {
    if (budget_.spend(canvas_.area() / 8)) {
        canvas_.shift(nearestPixel(plotter_.toPixels(step) * -1));
    }
}

void Interpreter::writeOptions(std::string_view text) {
    using enum WriteControls::Style;
    constexpr int largestMultiplier = 16;
    WriteControls& controls = pen_.controls;
    pen_.lift();
    for (const Option& option : parseOptions(text)) {
        switch (option.name) {
        case 'V': controls.style = overlay; break;
        case 'R': controls.style = replace; break;
        case 'C': controls.style = complement; break;
        case 'E': controls.style = erase; break;
        case 'I': controls.foreground = registerFor(option); break;
        case 'F': controls.planes = option.integer(); break;
        case 'N': controls.negative = option.integer() != 0; break;
        case 'M': controls.vectorLength = std::max(option.integer(), 1); break;
        case 'L': controls.lineWidth = std::clamp(option.integer(), 1, largestMultiplier); break;
        case 'S': shadingOption(option); break;
        case 'P':
            if (!option.number.empty()) {
                controls.pattern = parsePattern(option.number);
            }
            for (const Option& inner : parseOptions(option.nested)) {
                if (inner.name == 'M') {
                    controls.patternStretch = std::clamp(inner.integer(), 1, largestMultiplier);
                }
            }
            break;
        }
    }
}

void Interpreter::shadingOption(const Option& option) {
    WriteControls& controls = pen_.controls;
    controls.shading = option.number.empty() || option.integer() != 0;
    controls.shadesAcross = option.nested == "X";
    controls.shadingReference = nearestPixel(plotter_.toScreen(
        parsePosition(option.positions.empty() ? "" : option.positions[0], plotter_.position())));
    if (!option.string.empty()) {
        controls.tile = text_.tile(option.string[0]);
    } else if (!option.number.empty()) {
        controls.tile = nullptr;
    }
}

} // namespace glass::graphics::regis
