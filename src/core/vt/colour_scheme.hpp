#pragma once

#include "base/colour.hpp"

#include <array>
#include <optional>

namespace glass::vt {

/// The colours that stand for attributes, numbered as in OSC 5.
enum class AttributeColour { bold, underline, blink, inverse, italic };
inline constexpr int attributeColourCount = 5;

/// Numbered as OSC 10 to 19, less ten.
enum class DynamicColour {
    foreground,
    background,
    cursor,
    pointer,
    pointerBackground,
    tekForeground,
    tekBackground,
    highlight,
    tekCursor,
    highlightText,
};
inline constexpr int dynamicColourCount = 10;

/// xterm's 16 colours, 6x6x6 cube and grey ramp.
std::array<base::Rgb, 256> standardPalette();

/// Every colour that resources and programs can set.
struct ColourScheme {
    std::array<base::Rgb, 256> indexed = standardPalette();
    /// By DynamicColour. One that is unset follows the text's foreground or background.
    std::array<std::optional<base::Rgb>, dynamicColourCount> dynamic{base::Rgb{0, 0, 0},
                                                                     base::Rgb{255, 255, 255}};
    /// colorBD and the related colours, indexed by AttributeColour, and whether each is in use
    /// (colorBDMode).
    std::array<std::optional<base::Rgb>, attributeColourCount> attribute{};
    std::array<bool, attributeColourCount> attributeInUse{};
    /// Whether attribute colours win over a colour that the program chose (colorAttrMode).
    bool attributesOverrideAnsi = false;
    /// For the character under a block cursor, and for faint text without a colour of its own.
    std::optional<base::Rgb> cursorText;
    std::optional<base::Rgb> faint;

    [[nodiscard]] std::optional<base::Rgb>& operator[](DynamicColour which) {
        return dynamic[static_cast<int>(which)];
    }
    [[nodiscard]] const std::optional<base::Rgb>& operator[](DynamicColour which) const {
        return dynamic[static_cast<int>(which)];
    }
    /// Returns the colour, or if it is unset, the one that it defaults to.
    [[nodiscard]] base::Rgb resolve(DynamicColour which) const;
    [[nodiscard]] base::Rgb resolve(AttributeColour which) const;

    bool operator==(const ColourScheme&) const = default;
};

} // namespace glass::vt
