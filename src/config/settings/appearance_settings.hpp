#pragma once

#include "config/setting.hpp"

#include <optional>

namespace glass::config {

/// How attributes, the cursor and the selection are shown.
struct AppearanceSettings {
    bool colourMode = true;
    bool boldColours = true;
    /// The sum of 1 for reverse, 2 for underline, 4 for bold, 8 for blink and 512 for italic.
    int veryBoldColours = 0;
    bool faintIsRelative = false;
    bool underline = true;
    bool italicForUnderline = false;
    bool showBlinkAsBold = false;
    bool showWrapMarks = false;
    bool colourInnerBorder = false;
    bool alwaysHighlight = false;
    std::optional<bool> highlightColourMode;
    bool highlightReverse = true;
    bool highlightSelection = false;

    bool operator==(const AppearanceSettings&) const = default;
};

Table tableOf(AppearanceSettings& settings);

} // namespace glass::config
